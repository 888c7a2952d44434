package termwright.bench.peers;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import termwright.bench.work.Workloads;
import termwright.format.Format;
import termwright.format.Problems;
import termwright.format.TermReader;
import termwright.limits.Budget;
import termwright.problem.OrderHints;
import termwright.problem.Problem;
import termwright.rewriting.Rewriter;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.unification.Unifier;
import termwright.variants.evaluation.Evaluator;
import termwright.variants.evaluation.Reasoner;
import termwright.variants.narrowing.VariantNarrowing;
import termwright.variants.theory.RewriteTheory;

/** The contests with Maude. It prints every answer, so our warm side makes the text of each too. */
record AgainstMaude(Processes processes) {
  /**
   * Maude is given the convergent system. Our warm side narrows it; our process starts from the
   * axioms.
   */
  Contest variants(String theoryName, String text) {
    RewriteTheory theory = Workloads.rewriteTheory(theoryName);
    Term term = TermReader.of(Workloads.example(theoryName)).read(text);
    String module = module(term.symbols(), theory.normalizing());
    return contest(
        "Variants of `" + text + "` in " + theoryName,
        module,
        "get irredundant variants " + text.replaceAll("\\b[u-z]\\b", "$0:S") + " .",
        counting("Variant "),
        Side.of(
            () -> {
              new VariantNarrowing(theory.normalizing()).advance(Budget.unlimited());
              return new Evaluator(theory)
                  .variants(term, Reasoner.ALL, Budget.unlimited()).stream()
                      .map(Object::toString)
                      .toList()
                      .size();
            }),
        processes
            .termwright(List.of("variants", "-t", Workloads.file(theoryName), text))
            .reading(AgainstMaude::total));
  }

  /** Maude and our warm side take the variant step alone; our process does the whole of fvp. */
  Contest rewriteTheory(String theoryName) {
    RewriteTheory theory = Workloads.rewriteTheory(theoryName);
    List<Symbol> symbols = theory.symbols();
    return contest(
        "`fvp` of " + theoryName,
        module(symbols, theory.normalizing()),
        symbols.stream()
            .map(f -> "get irredundant variants " + generic(f) + " .")
            .collect(joining("\n")),
        counting("Variant "),
        Side.of(
            () -> {
              var finite =
                  (VariantNarrowing.Finite)
                      new VariantNarrowing(theory.normalizing()).advance(Budget.unlimited());
              return symbols.size() + finite.rules().stream().map(Object::toString).toList().size();
            }),
        processes
            .termwright(List.of("fvp", Workloads.file(theoryName), "--json"))
            .reading(json -> "" + (json.split("\"symbol\":", -1).length - 1)));
  }

  Contest unifiers(int variables) {
    Term s = Workloads.sumOfVariables("x", variables);
    Term t = Workloads.sumOfVariables("y", variables);
    return contest(
        "Unifiers of two sums of " + variables + " variables",
        module(List.of(Workloads.PLUS), List.of()),
        ("unify " + s + " =? " + t + " .").replaceAll("[xy]\\d+", "$0:S"),
        counting("Unifier "),
        Side.of(
            () -> {
              List<Integer> lengths = new ArrayList<>();
              new Unifier()
                  .of(s, t)
                  .forEachMostGeneral(
                      Long.MAX_VALUE,
                      Budget.unlimited(),
                      unifier -> lengths.add(unifier.toString().length()));
              return lengths.size();
            }),
        processes.termwright(List.of("unify", "--ac", "+", s, t)).reading(AgainstMaude::total));
  }

  Contest product(int factors) {
    List<Rule> rules = Workloads.example("binary-arithmetic").rules();
    Term product = Workloads.product(factors);
    List<?> call =
        List.of(
            "normalize",
            "-t",
            Workloads.file("binary-arithmetic"),
            "@" + processes.file(product.toString()));
    return contest(
        "Product of " + factors + " numerals",
        // Maude reduces with extensions by itself, and would be slowed by the rules that variants
        // need.
        module(List.of(), rules).replaceAll("(?m)^ *eq \\[extension].*\n", ""),
        "set show command off .\nred " + product + " .",
        output ->
            output
                .substring(output.indexOf("result S: ") + "result S: ".length())
                .lines()
                .findFirst()
                .orElse(""),
        Side.of(() -> Rewriter.of(rules).normalize(product, Budget.unlimited()).toString()),
        processes.termwright(call).reading(output -> output.lines().toList().get(1)));
  }

  private Contest contest(
      String work,
      String module,
      String commands,
      UnaryOperator<String> answer,
      Side warm,
      Side process) {
    return Contest.of(
        work,
        "Maude",
        processes.maude(module + commands).reading(answer),
        processes.maude(module),
        warm,
        process);
  }

  private static String module(Iterable<Symbol> symbols, List<Rule> rules) {
    List<Symbol> signature = new ArrayList<>();
    symbols.forEach(signature::add);
    Problem declarations = new Problem(signature, List.of(), OrderHints.NONE, List.of());
    return Problems.write(declarations.withConvergentRules(rules), Format.MAUDE);
  }

  private static String generic(Symbol f) {
    String name = Character.isLetterOrDigit(f.name().charAt(0)) ? f.name() : "_" + f.name() + "_";
    return f.arity() == 0
        ? name
        : IntStream.range(0, f.arity())
            .mapToObj(i -> "X" + i + ":S")
            .collect(joining(", ", name + "(", ")"));
  }

  private static UnaryOperator<String> counting(String prefix) {
    return output -> "" + output.lines().filter(line -> line.startsWith(prefix)).count();
  }

  /** The number of answers that a listing has printed between its first line and its last. */
  private static String total(String listing) {
    return "" + (listing.lines().filter(line -> !line.startsWith("warning: ")).count() - 2);
  }
}
