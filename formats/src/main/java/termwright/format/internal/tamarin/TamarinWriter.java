package termwright.format.internal.tamarin;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import termwright.format.Format;
import termwright.format.internal.text.Limits;
import termwright.format.internal.writing.Names;
import termwright.format.internal.writing.Notation;
import termwright.format.internal.writing.Output;
import termwright.problem.Problem;
import termwright.problem.Provenance;
import termwright.problem.Statement;
import termwright.term.Axioms;
import termwright.term.Symbol;

/**
 * Writes a Tamarin theory. If the problem came from Tamarin and still has all rules of a built-in
 * theory, that theory is named and not spelled out, so the output can go back into the model.
 */
public final class TamarinWriter extends Notation {
  /** Tamarin refuses these as the names of a user's functions, or has given them a meaning. */
  private static final Set<String> RESERVED =
      Set.of(
          "in", "let", "rule", "diff", "mun", "one", "exp", "mult", "inv", "pmult", "em", "zero",
          "xor", "pair", "fst", "snd");

  /** These can name a function in prefix form, but alone they would start a part of the theory. */
  private static final Set<String> KEYWORDS =
      Set.of(
          "end",
          "begin",
          "theory",
          "lemma",
          "restriction",
          "axiom",
          "functions",
          "function",
          "equations",
          "builtins");

  private final Provenance provenance;

  private TamarinWriter(Names names, Provenance provenance) {
    super(names);
    this.provenance = provenance;
  }

  public static void write(Problem problem, Output output) {
    output.warnIfEquations(problem);
    Set<TamarinBuiltIn> builtIns = builtIns(problem);
    List<Statement> given = rulesOf(builtIns);
    Set<Symbol> givenSymbols = new HashSet<>();
    builtIns.forEach(builtIn -> givenSymbols.addAll(builtIn.theory().symbols()));
    if (isFromTamarin(problem)) {
      problem.symbols().stream().filter(TamarinSort::isTag).forEach(givenSymbols::add);
      problem.statements().forEach(statement -> requireWellSorted(statement, output));
    }
    List<Symbol> symbols =
        problem.symbols().stream().filter(symbol -> !givenSymbols.contains(symbol)).toList();
    for (Symbol symbol : symbols) {
      if (symbol.axioms() == Axioms.A || symbol.axioms() == Axioms.C) {
        throw output.refusal(
            Limits.quote(symbol.name())
                + " is only "
                + (symbol.axioms() == Axioms.A ? "associative" : "commutative")
                + ", and Tamarin has no attribute but AC");
      }
    }
    List<Statement> rules = new ArrayList<>(without(given, problem.statements()));
    output.requireWellFormed(rules);
    rules.addAll(
        output.extensions(
            Stream.concat(given.stream(), rules.stream()).toList(), problem.symbols()));

    Names names =
        new Names(
            problem.symbols(),
            (name, symbol) ->
                givenSymbols.contains(symbol) ? name.equals(symbol.name()) : isLegal(name, symbol),
            output);
    // Tamarin takes a variable that starts with the name of a constant for that constant.
    Set<String> constants = new HashSet<>(Set.of("DH_neutral"));
    problem.symbols().stream()
        .filter(symbol -> symbol.arity() == 0)
        .forEach(symbol -> constants.add(names.of(symbol)));
    names.withVariables(
        rules,
        name ->
            isWord(name)
                && !KEYWORDS.contains(name)
                && !name.equals("XOR")
                && constants.stream().noneMatch(name::startsWith));
    new TamarinWriter(names, problem.provenance()).theory(builtIns, symbols, rules, output);
  }

  /** Finds the built-in theories that can stand for a part of the problem. */
  private static Set<TamarinBuiltIn> builtIns(Problem problem) {
    Set<TamarinBuiltIn> found = EnumSet.noneOf(TamarinBuiltIn.class);
    for (TamarinBuiltIn builtIn :
        isFromTamarin(problem)
            ? EnumSet.allOf(TamarinBuiltIn.class)
            : EnumSet.of(TamarinBuiltIn.PAIRING)) {
      List<Symbol> symbols = builtIn.theory().symbols();
      if (!symbols.isEmpty()
          && problem.symbols().containsAll(symbols)
          && hasAttributesOf(builtIn, problem.provenance())
          && without(problem.statements(), builtIn.properRules()).isEmpty()) {
        found.add(builtIn);
      }
    }
    boolean changed;
    do {
      Set<Symbol> used = new HashSet<>();
      for (Statement rule : without(rulesOf(found), problem.statements())) {
        used.addAll(rule.left().symbols());
        used.addAll(rule.right().symbols());
      }
      changed =
          found.removeIf(
              builtIn ->
                  builtIn.isSealed() && !Collections.disjoint(used, builtIn.theory().symbols()));
      changed |=
          !found.contains(TamarinBuiltIn.DIFFIE_HELLMAN)
              && found.remove(TamarinBuiltIn.BILINEAR_PAIRING);
    } while (changed);
    return found;
  }

  private static boolean isFromTamarin(Problem problem) {
    return problem.provenance().format().equals(Format.TAMARIN.id());
  }

  /** Whether naming the theory would keep what the attacker can do with its symbols. */
  private static boolean hasAttributesOf(TamarinBuiltIn builtIn, Provenance provenance) {
    Set<String> names = builtIn.theory().symbols().stream().map(Symbol::name).collect(toSet());
    Set<String> destructors = Sets.intersection(names, provenance.destructors());
    return Sets.intersection(names, provenance.privateNames()).equals(builtIn.privateNames())
        && (destructors.equals(builtIn.destructors())
            || (builtIn.hasDestructorForm() && destructors.equals(Set.copyOf(builtIn.heads())))
            // Tamarin ignores the attributes of a declaration that repeats fst or snd.
            || builtIn == TamarinBuiltIn.PAIRING);
  }

  private static void requireWellSorted(Statement rule, Output output) {
    if (!TamarinSort.isWritable(rule.asRule())) {
      throw output.refusal(Output.cite(rule) + " rewrites a name, which Tamarin does not allow");
    }
  }

  private static List<Statement> rulesOf(Set<TamarinBuiltIn> builtIns) {
    return builtIns.stream().flatMap(builtIn -> builtIn.theory().statements().stream()).toList();
  }

  private static List<Statement> without(List<Statement> dropped, List<Statement> rules) {
    return rules.stream().filter(rule -> !TamarinBuiltIn.isAmong(rule, dropped)).toList();
  }

  private static boolean isLegal(String name, Symbol symbol) {
    // Constants and infix AC symbols are matched by prefix, and must not swallow what else is
    // written.
    boolean swallows =
        symbol.arity() == 0
            ? name.matches(Names.VARIABLE_STEM + "\\d*")
            : symbol.isAc() && ("end".startsWith(name) || KEYWORDS.contains(name));
    return isWord(name) && !swallows;
  }

  private static boolean isWord(String name) {
    return name.matches("[A-Za-z][A-Za-z0-9_]*")
        && !RESERVED.contains(name)
        && !name.startsWith("DH_neutral");
  }

  private void theory(
      Set<TamarinBuiltIn> builtIns, List<Symbol> symbols, List<Statement> rules, Output output) {
    output.line("theory Equations\nbegin");
    List<String> named =
        builtIns.stream()
            .map(this::builtInName)
            .filter(name -> !name.equals(TamarinBuiltIn.PAIRING.id()))
            .toList();
    if (!named.isEmpty()) {
      output.line("\nbuiltins: " + String.join(", ", named));
    }
    if (!symbols.isEmpty()) {
      output.line("");
      if (symbols.stream().anyMatch(Symbol::isAc)) {
        output.line("// [AC] needs a Tamarin later than 1.12.0.");
      }
      output.line("functions: " + symbols.stream().map(this::declaration).collect(joining(", ")));
    }
    if (!rules.isEmpty()) {
      // Tamarin takes the attribute as a claim of finite variants too, and then gives no warning.
      output.line(
          provenance.provedFiniteVariants()
              ? "\n// [convergent] needs Tamarin 1.10 or later.\nequations [convergent]:"
              : "\nequations:");
      output.line(
          rules.stream()
              .map(rule -> "  " + print(rule.left()) + " = " + print(rule.right()))
              .collect(joining(",\n")));
    }
    output.line("\nend");
  }

  private String builtInName(TamarinBuiltIn builtIn) {
    boolean destructors =
        builtIn.hasDestructorForm() && provenance.destructors().containsAll(builtIn.heads());
    return (destructors ? TamarinBuiltIn.WITH_DESTRUCTORS : "") + builtIn.id();
  }

  private String declaration(Symbol symbol) {
    List<String> attributes = new ArrayList<>();
    if (symbol.isAc()) {
      attributes.add("AC");
    }
    if (provenance.privateNames().contains(symbol.name())) {
      attributes.add("private");
    }
    if (provenance.destructors().contains(symbol.name())) {
      attributes.add("destructor");
    }
    return name(symbol) + "/" + symbol.arity() + (attributes.isEmpty() ? "" : " " + attributes);
  }

  @Override
  protected Brackets brackets(Symbol symbol) {
    if (TamarinSort.ofSign(name(symbol)).isPresent()) {
      return new Brackets(name(symbol), "", "");
    }
    return name(symbol).equals("pair") ? new Brackets("<", ", ", ">") : super.brackets(symbol);
  }

  @Override
  protected String constant(Symbol symbol) {
    return name(symbol) + "()";
  }
}
