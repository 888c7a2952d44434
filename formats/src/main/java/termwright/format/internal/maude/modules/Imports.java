package termwright.format.internal.maude.modules;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;
import static termwright.format.internal.text.Limits.quote;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import termwright.format.internal.maude.modules.MaudeStatement.Kind;
import termwright.format.internal.text.Place;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;

/** Reads the declarations of a module and of those that it imports, and no others. */
public final class Imports {
  private static final String BOOL = "Bool";
  private static final List<String> TRUTH_VALUES = List.of("true", "false");

  /** The sort of the rational numerals of Maude's interface to SMT solvers, such as 0/1. */
  private static final String REAL = "Real";

  private final MaudeFile file;
  private final Map<String, FlatModule> flattened = new HashMap<>();

  private final Set<String> open = new HashSet<>();

  Imports(MaudeFile file) {
    this.file = file;
  }

  /** A module of the file, with all that it imports. */
  public FlatModule flatten(String name) {
    return flatten(file.module(name).orElseThrow());
  }

  private FlatModule flatten(MaudeModule module) {
    FlatModule flat = flattened.get(module.name());
    if (flat != null) {
      return flat;
    }
    if (module.fault().isPresent()) {
      throw module.fault().get();
    }
    if (module.parameterized()) {
      throw module.place().unsupported("parameterized modules");
    }
    if (!open.add(module.name())) {
      throw module.place().error("the module " + quote(module.name()) + " imports itself");
    }
    flat = new FlatModule();
    for (String name : module.implicitImports()) {
      if (!open.contains(name)) {
        flat.add(named(name, module.place()));
      }
    }
    for (Kind kind : Kind.values()) {
      for (MaudeStatement statement : module.all(kind)) {
        read(statement, module, flat);
      }
    }
    addBuiltInConstants(module, flat);
    open.remove(module.name());
    flattened.put(module.name(), flat);
    return flat;
  }

  private void read(MaudeStatement statement, MaudeModule module, FlatModule flat) {
    Tokens tokens = statement.tokens();
    switch (statement.kind()) {
      case IMPORT -> {
        flat.add(sum(tokens));
        MaudeStatement.requireEnd(tokens);
      }
      case SORT -> {
        for (String sort : sorts(tokens)) {
          flat.sorts.add(sort);
          flat.undeclared.remove(sort);
        }
        MaudeStatement.requireEnd(tokens);
      }
      case SUBSORT -> subsorts(tokens, statement.place(), flat);
      case OPERATOR -> {
        for (OperatorDeclaration declaration : OperatorDeclaration.read(statement)) {
          declaration.sorts().forEach(sort -> flat.use(sort, declaration.place()));
          flat.operators.add(declaration);
        }
      }
      case EQUATION, CONDITIONAL_EQUATION, MEMBERSHIP ->
          flat.axioms.add(new FlatModule.Axiom(statement, module.name(), List.of()));
      case RULE -> flat.rules.add(statement);
      case VARIABLE -> variables(tokens, flat);
      case OTHER -> {}
      case UNKNOWN ->
          throw statement
              .place()
              .unsupported("this statement (" + statement.keyword().quoted() + ")");
    }
  }

  private static List<String> sorts(Tokens tokens) {
    List<String> sorts = new ArrayList<>();
    while (!tokens.atEnd()
        && !tokens.at(".")
        && !tokens.at("<")
        && Set.of(Kind.UNKNOWN, Kind.OTHER).contains(Kind.of(tokens.peek().text()))) {
      if (tokens.at("[")) {
        throw tokens.expected("a sort");
      }
      sorts.add(MaudeStatement.sort(tokens));
    }
    return sorts;
  }

  private static void subsorts(Tokens tokens, Place place, FlatModule flat) {
    List<List<String>> levels = new ArrayList<>();
    do {
      levels.add(sorts(tokens));
      if (levels.get(levels.size() - 1).isEmpty()) {
        throw tokens.expected("a sort");
      }
    } while (tokens.accept("<"));
    if (levels.size() < 2) {
      throw tokens.expected("'<' with spaces around it");
    }
    MaudeStatement.requireEnd(tokens);
    levels.forEach(level -> level.forEach(sort -> flat.use(sort, place)));
    for (int i = 1; i < levels.size(); i++) {
      for (List<String> pair : Lists.cartesianProduct(levels.get(i - 1), levels.get(i))) {
        flat.subsorts.add(new FlatModule.Subsort(pair.get(0), pair.get(1), place));
      }
    }
  }

  private static void variables(Tokens tokens, FlatModule flat) {
    List<String> names = new ArrayList<>();
    while (!tokens.accept(":")) {
      names.add(tokens.name("a variable or ':'").text());
    }
    String sort = MaudeStatement.sort(tokens);
    MaudeStatement.requireEnd(tokens);
    // As in Maude, the first declaration stands.
    names.forEach(name -> flat.variables.putIfAbsent(name, sort));
  }

  private FlatModule sum(Tokens tokens) {
    FlatModule sum = new FlatModule();
    do {
      sum.add(renamed(tokens));
    } while (tokens.accept("+"));
    return sum;
  }

  private FlatModule renamed(Tokens tokens) {
    Token first = tokens.peek();
    FlatModule module;
    if (first.is("(")) {
      tokens.open("(");
      module = sum(tokens);
      tokens.close(first, ")");
    } else {
      module = named(tokens.name("a module").text(), tokens.place(first));
    }
    module = instance(module, tokens);
    while (tokens.accept("*")) {
      module =
          instance(module.renamed(new MaudeRenaming(tokens, module.signature().build())), tokens);
    }
    return module;
  }

  /** An instance imports the targets of its views. */
  private FlatModule instance(FlatModule module, Tokens tokens) {
    Place place = tokens.place(tokens.peek());
    FlatModule instance = new FlatModule();
    instance.add(module);
    Splitter.onPattern("[{},]")
        .splitToStream(MaudeStatement.parameters(tokens))
        .flatMap(view -> file.targetOf(view).stream())
        .forEach(target -> instance.add(named(target, place)));
    return instance;
  }

  private FlatModule named(String name, Place place) {
    Optional<MaudeModule> found = file.module(name);
    if (found.isPresent() && !found.get().parameterized()) {
      return flatten(found.get());
    }
    FlatModule flat = new FlatModule();
    if (found.isPresent()) {
      if (found.get().hasVariantEquations()) {
        throw place.unsupported(
            "parameterized modules: " + quote(name) + " has [variant] equations");
      }
      flat.gaps.add(new FlatModule.Gap(name, true, place));
      if (open.add(name)) {
        found.get().all(Kind.IMPORT).forEach(one -> flat.add(sum(one.tokens())));
        open.remove(name);
      }
    } else if (Prelude.has(name)) {
      flat.builtInModules.add(name);
      for (List<String> chain : Prelude.sorts(name)) {
        flat.sorts.addAll(chain);
        flat.builtInSorts.addAll(chain);
        for (int i = 1; i < chain.size(); i++) {
          flat.subsorts.add(new FlatModule.Subsort(chain.get(i - 1), chain.get(i), place));
        }
      }
    } else {
      flat.gaps.add(new FlatModule.Gap(name, Prelude.isParameterized(name), place));
    }
    return flat;
  }

  /**
   * Truth values and the numerals of SMT are constants like any others, and come where they are
   * used.
   */
  private static void addBuiltInConstants(MaudeModule module, FlatModule flat) {
    Set<String> declared = flat.operators.stream().map(OperatorDeclaration::name).collect(toSet());
    Set<String> words =
        module.all(Kind.EQUATION).stream()
            .map(MaudeEquation::of)
            .filter(MaudeEquation::counts)
            .flatMap(equation -> equation.sides().stream().map(Token::text))
            .filter(word -> !declared.contains(word))
            .collect(toCollection(LinkedHashSet::new));
    if (flat.undeclared.containsKey(REAL) && !flat.gaps.isEmpty()) {
      words.stream()
          .filter(word -> word.matches("-?[0-9]+/[1-9][0-9]*"))
          .forEach(
              word ->
                  flat.operators.add(OperatorDeclaration.ofConstant(word, REAL, module.place())));
    }
    boolean mentioned = !Collections.disjoint(words, TRUTH_VALUES);
    if (flat.builtInModules.isEmpty() || !(mentioned || flat.undeclared.containsKey(BOOL))) {
      return;
    }
    if (flat.sorts.add(BOOL) || flat.undeclared.remove(BOOL) != null) {
      flat.builtInSorts.add(BOOL);
    }
    for (String value : TRUTH_VALUES) {
      if (flat.operators.stream()
          .noneMatch(one -> one.name().equals(value) && one.sorts().equals(List.of(BOOL)))) {
        flat.operators.add(OperatorDeclaration.ofConstant(value, BOOL, module.place()));
      }
    }
  }
}
