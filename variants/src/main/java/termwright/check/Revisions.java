package termwright.check;

import static java.util.stream.Collectors.toCollection;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import termwright.format.Revision;
import termwright.format.internal.proverif.ProverifModel;
import termwright.problem.Answer;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.rewriting.Coherence;
import termwright.term.Rule;
import termwright.term.Symbol;

/** Words the advice of a diagnosis as changes to a text, one for each part that it touches. */
final class Revisions {
  private Revisions() {}

  /** The changes, or none if no repair is known. */
  static List<Revision> of(Problem problem, Diagnosis diagnosis) {
    if (diagnosis.repair().orElse(null) instanceof Repair.Convergent repair) {
      return changed(whole(problem.statements(), repair));
    }
    if (diagnosis.properties() != Answer.YES) {
      return List.of();
    }
    List<Rule> extensions =
        diagnosis.missingExtensions().stream().map(Coherence.Missing::extension).toList();
    return changed(
        new Revision(problem.statements(), List.of(), List.of(), List.of(), extensions, true));
  }

  /**
   * The changes to a ProVerif model, or none if no repair is known.
   *
   * @param marked whether the repaired blocks get {@code [convergent]} too, and not only those that
   *     lack nothing else
   */
  static List<Revision> of(ProverifModel model, Diagnosis diagnosis, boolean marked) {
    List<Statement> equations =
        model.declarations().stream().flatMap(d -> d.equations().stream()).toList();
    Revision whole =
        diagnosis.repair().orElse(null) instanceof Repair.Convergent repair
            ? whole(equations, repair)
            : new Revision(equations, List.of(), List.of(), List.of(), List.of(), false);
    List<ProverifVerdict.Block> blocks = diagnosis.proverif().orElseThrow().blocks();
    List<List<Statement>> claimed =
        model.declarations().stream()
            .filter(declaration -> declaration.claim() != ProverifModel.Claim.NONE)
            .map(ProverifModel.Declaration::equations)
            .toList();
    List<Revision> revisions = new ArrayList<>();
    for (Revision part : parts(whole, claimed)) {
      boolean gathered = needsGathering(part, blocks);
      if (gathered || changes(part)) {
        revisions.add(
            new Revision(
                part.part(),
                part.declared(),
                part.turned(),
                part.removed(),
                part.added(),
                marked || gathered));
      }
    }
    return revisions;
  }

  /** Whether the part lacks its attribute, or is several blocks that must be one. */
  private static boolean needsGathering(Revision part, List<ProverifVerdict.Block> blocks) {
    List<ProverifVerdict.Block> own =
        blocks.stream().filter(b -> !Collections.disjoint(b.equations(), part.part())).toList();
    return own.stream()
        .anyMatch(b -> b.needsAttribute() || (own.size() > 1 && b.answer() == Answer.NO));
  }

  private static Revision whole(List<Statement> statements, Repair.Convergent repair) {
    return new Revision(
        statements,
        repair.axioms().stream().map(repair::declaredFor).distinct().toList(),
        repair.turned(),
        Stream.concat(repair.axioms().stream().filter(s -> s.line() > 0), repair.removed().stream())
            .toList(),
        repair.added(),
        repair.finiteVariants());
  }

  private static List<Revision> changed(Revision whole) {
    return parts(whole, List.of()).stream().filter(Revisions::changes).toList();
  }

  private static boolean changes(Revision part) {
    return !Stream.of(part.declared(), part.turned(), part.removed(), part.added())
        .allMatch(List::isEmpty);
  }

  /**
   * Parts are joined by names, since a symbol that gets axioms is no longer the same.
   *
   * @param together statements that stay in one part even if they share no name
   */
  private static List<Revision> parts(Revision whole, List<List<Statement>> together) {
    List<Set<String>> links = new ArrayList<>();
    whole.part().forEach(statement -> links.add(names(statement.asRule())));
    whole.added().forEach(rule -> links.add(names(rule)));
    for (List<Statement> group : together) {
      links.add(
          group.stream()
              .flatMap(s -> names(s.asRule()).stream())
              .collect(toCollection(HashSet::new)));
    }
    List<Set<String>> parts = new ArrayList<>();
    for (Set<String> names : links) {
      List<Set<String>> met =
          parts.stream().filter(part -> !Collections.disjoint(part, names)).toList();
      parts.removeAll(met);
      met.forEach(names::addAll);
      parts.add(names);
    }
    return parts.stream().distinct().map(names -> within(names, whole)).toList();
  }

  private static Revision within(Set<String> names, Revision whole) {
    // A statement without symbols, such as x = x, has the part without names.
    Predicate<Rule> inside =
        rule -> names.containsAll(names(rule)) && names.isEmpty() == names(rule).isEmpty();
    Predicate<Statement> stated = statement -> inside.test(statement.asRule());
    return new Revision(
        whole.part().stream().filter(stated).toList(),
        whole.declared().stream().filter(symbol -> names.contains(symbol.name())).toList(),
        whole.turned().stream().filter(stated).toList(),
        whole.removed().stream().filter(stated).toList(),
        whole.added().stream().filter(inside).toList(),
        whole.convergent());
  }

  private static Set<String> names(Rule rule) {
    return Sets.union(rule.left().symbols(), rule.right().symbols()).stream()
        .map(Symbol::name)
        .collect(toCollection(HashSet::new));
  }
}
