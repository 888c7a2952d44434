package termwright.format.internal.maude.modules;

import static termwright.format.internal.text.Limits.quote;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import termwright.format.internal.text.Place;
import termwright.term.Sorts;

/** All that a module declares and imports, under the names that it has there. */
public final class FlatModule {
  /** A sort directly below another. */
  public record Subsort(String lower, String upper, Place place) {}

  /**
   * An equation or a membership, which must be parsed with the names of the module that has it.
   *
   * @param renamings lead from those names to the present ones
   */
  public record Axiom(MaudeStatement statement, String module, List<MaudeRenaming> renamings) {
    public String rename(String sort) {
      return renamings.stream().reduce(sort, (name, next) -> next.apply(name), (a, b) -> b);
    }

    public OperatorDeclaration rename(OperatorDeclaration declaration) {
      return renamings.stream().reduce(declaration, (old, next) -> next.apply(old), (a, b) -> b);
    }
  }

  /** An import whose text is not read: it is missing, or has parameters. */
  public record Gap(String module, boolean parameterized, Place place) {}

  public final Set<String> sorts = new LinkedHashSet<>();
  public final Set<Subsort> subsorts = new LinkedHashSet<>();
  public final Set<OperatorDeclaration> operators = new LinkedHashSet<>();
  public final Set<Axiom> axioms = new LinkedHashSet<>();
  public final Set<MaudeStatement> rules = new LinkedHashSet<>();
  public final Set<Gap> gaps = new LinkedHashSet<>();

  /** The modules of the {@link Prelude} that it imports, and their sorts. */
  public final Set<String> builtInModules = new LinkedHashSet<>();

  public final Set<String> builtInSorts = new HashSet<>();

  /** The sorts of its own variables, which no other module sees. */
  public final Map<String, String> variables = new LinkedHashMap<>();

  /** The sorts that are used but not declared, with their first use. */
  public final Map<String, Place> undeclared = new LinkedHashMap<>();

  void add(FlatModule other) {
    sorts.addAll(other.sorts);
    subsorts.addAll(other.subsorts);
    operators.addAll(other.operators);
    axioms.addAll(other.axioms);
    builtInSorts.addAll(other.builtInSorts);
    other.undeclared.forEach(undeclared::putIfAbsent);
    addUnnamed(other);
  }

  private void addUnnamed(FlatModule other) {
    rules.addAll(other.rules);
    gaps.addAll(other.gaps);
    builtInModules.addAll(other.builtInModules);
  }

  FlatModule renamed(MaudeRenaming renaming) {
    FlatModule copy = new FlatModule();
    sorts.forEach(sort -> copy.sorts.add(renaming.apply(sort)));
    subsorts.forEach(
        one ->
            copy.subsorts.add(
                new Subsort(renaming.apply(one.lower), renaming.apply(one.upper), one.place)));
    operators.forEach(one -> copy.operators.add(renaming.apply(one)));
    for (Axiom axiom : axioms) {
      List<MaudeRenaming> chain =
          Stream.concat(axiom.renamings.stream(), Stream.of(renaming)).toList();
      copy.axioms.add(new Axiom(axiom.statement, axiom.module, chain));
    }
    builtInSorts.forEach(sort -> copy.builtInSorts.add(renaming.apply(sort)));
    undeclared.forEach((sort, place) -> copy.undeclared.put(renaming.apply(sort), place));
    copy.addUnnamed(this);
    return copy;
  }

  /** Adds a sort that a declaration mentions. */
  void use(String sortOrKind, Place place) {
    String sort = MaudeStatement.member(sortOrKind);
    if (sorts.add(sort)) {
      undeclared.put(sort, place);
    }
  }

  /** A signature with the sorts and subsorts so far. */
  public Sorts.Builder signature() {
    Sorts.Builder signature = new Sorts.Builder();
    sorts.forEach(signature::sort);
    for (Subsort one : subsorts) {
      if (!signature.allowsSubsort(one.lower, one.upper)) {
        throw one.place.error(
            "%s < %s closes a cycle of subsorts".formatted(quote(one.lower), quote(one.upper)));
      }
      signature.subsort(one.lower, one.upper);
    }
    return signature;
  }
}
