package termwright.certificates;

import com.google.common.collect.Lists;
import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import termwright.completion.Completion;
import termwright.completion.CompletionOptions;
import termwright.completion.Derivation;
import termwright.completion.Outcome;
import termwright.completion.Presentation;
import termwright.limits.Budget;
import termwright.orientation.OrderFamily;
import termwright.orientation.SearchOptions;
import termwright.problem.Problem;
import termwright.rewriting.Rewriter;
import termwright.rewriting.Step;
import termwright.term.Axioms;
import termwright.term.Bracketing;
import termwright.term.Equation;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.termination.Termination;
import termwright.termination.TerminationOptions;
import termwright.termination.Verdict;
import termwright.termination.internal.certifiable.OrderKind;
import termwright.termination.internal.certifiable.WrittenSystem;
import termwright.termination.proof.Proof;

/** Certifies a convergent system, and whether an equation follows, by completion. */
final class EquationCertifier {
  /**
   * The work on completion before the rules so far are first tried on a goal. Each turn is half as
   * long again.
   */
  private static final long FIRST_TURN = 1 << 16;

  private static final String NO_AXIOMS = "CPF has no convergent systems modulo axioms";

  private static final String NO_TERMINATION =
      "a convergent system was found, but no proof of its termination that CPF can express";

  private final Problem problem;
  private final CompletionOptions options;
  private final Presentation presentation;
  private final Budget budget;

  EquationCertifier(Problem problem, CompletionOptions options, Budget budget) {
    this.problem = problem;
    // An axiom that is built in midway would part the derivation into several signatures.
    this.options = options.withDerivedAxioms(false);
    this.presentation = Presentation.of(problem);
    this.budget = budget;
  }

  private Optional<Symbol> special() {
    return Stream.concat(problem.symbols().stream(), presentation.problem().symbols().stream())
        .filter(f -> f.axioms() != Axioms.NONE)
        .findFirst();
  }

  Certified<Outcome> complete() {
    if (special().isPresent()) {
      return Certified.open(
          NO_AXIOMS + ", and " + special().get() + " is " + special().get().axioms());
    }
    Outcome outcome = Completion.complete(problem, options, budget);
    if (outcome instanceof Outcome.Unfinished unfinished) {
      return Certified.open(unfinished.reason(), outcome);
    }
    if (!(outcome instanceof Outcome.Convergent system)) {
      return Certified.open(
          "all terms are equal, and CPF cannot express that no convergent system exists", outcome);
    }
    EquationNodes nodes = new EquationNodes(problem, presentation, budget);
    Node rules = Node.rules("trs", system.rules());
    return convergence(system, nodes)
        .map(
            proof ->
                new Certificate(
                    nodes.equations(),
                    "completion",
                    Node.of("completedTrs", rules),
                    proof,
                    Node.of("completionInput", nodes.equations(), rules)))
        .map(certificate -> Certified.of(true, certificate, outcome))
        .orElseGet(() -> Certified.open(NO_TERMINATION, outcome));
  }

  /** CeTA itself joins the critical pairs, and the sides of each equation. */
  private Optional<Node> convergence(Outcome.Convergent system, EquationNodes nodes) {
    Derivation derivation = system.derivations().get(0);
    nodes.derive(derivation, conclusions(derivation));
    Problem rules = Problem.ofRules(system.rules());
    return termination(system, rules)
        .map(
            proof ->
                Node.of(
                    "completionProof",
                    Node.of("wcrProof", Node.of("joinAutoNF")),
                    new TerminationNodes(new WrittenSystem(rules), budget).of(proof),
                    Node.of("equivalenceProof", nodes.lemmas())));
  }

  private Optional<Proof> termination(Outcome.Convergent system, Problem rules) {
    Optional<OrderFamily> family = system.family().filter(one -> OrderKind.of(one).isPresent());
    if (family.isPresent()) {
      return Optional.of(
          TerminationCertifier.byOrder(system.rules(), family.get(), system.order()));
    }
    SearchOptions search = SearchOptions.defaults().withSolver(options.search().solver());
    TerminationOptions wanted =
        TerminationOptions.defaults()
            .withSearch(search)
            .withThreads(options.threads())
            .withCertifiable(true);
    return Termination.prove(rules, wanted, budget) instanceof Verdict.Terminating yes
        ? Optional.of(yes.proof())
        : Optional.empty();
  }

  private static List<Rule> conclusions(Derivation derivation) {
    return derivation.lines().stream()
        .filter(Derivation.Line::conclusion)
        .map(EquationNodes::statement)
        .toList();
  }

  Certified<Equation> equal(Rule goal) {
    Bracketing declared = new Bracketing(problem.symbols());
    Term s = declared.canonical(goal.left());
    Term t = declared.canonical(goal.right());
    if (presentation.lift(s).equals(presentation.lift(t))) {
      return proved(goal, new Derivation(List.of()), List.of(), s);
    }
    Completion completion = new Completion(problem, options.withBindingHints(false));
    for (long turn = FIRST_TURN; ; turn = LongMath.saturatedAdd(turn, turn / 2)) {
      Outcome outcome = completion.advance(turn, budget).orElse(null);
      if (outcome instanceof Outcome.Convergent system) {
        Equation forms = new Equation(system.normalize(s, budget), system.normalize(t, budget));
        return forms.isTrivial()
            ? joined(goal, join(system, s, t), s)
            : refuted(goal, system, forms);
      }
      if (outcome instanceof Outcome.Trivial trivial) {
        return collapsed(goal, trivial.derivations().get(0), s, t);
      }
      Optional<Completion.Join> joining =
          budget.attempt(turn, slice -> completion.join(s, t, slice)).flatMap(found -> found);
      if (joining.isPresent()) {
        return joined(goal, joining.get(), s);
      }
      if (outcome instanceof Outcome.Unfinished unfinished) {
        return Certified.open(unfinished.reason());
      }
    }
  }

  private Completion.Join join(Outcome.Convergent system, Term s, Term t) {
    Derivation derivation = system.derivations().get(0);
    Rewriter rules = Rewriter.of(conclusions(derivation));
    return new Completion.Join(
        derivation,
        rules.derivation(presentation.lift(s), budget),
        rules.derivation(presentation.lift(t), budget));
  }

  private Certified<Equation> joined(Rule goal, Completion.Join join, Term s) {
    List<Step> steps = new ArrayList<>(join.left());
    Term reduct = steps.isEmpty() ? s : steps.get(steps.size() - 1).target();
    Lists.reverse(join.right()).forEach(step -> steps.add(step.backwards()));
    return proved(goal, join.derivation(), steps, reduct);
  }

  /** A variable equals a term that lacks it, and so each side equals that term. */
  private Certified<Equation> collapsed(Rule goal, Derivation derivation, Term s, Term t) {
    Rule collapse = conclusions(derivation).get(0);
    Function<Term, Step> from =
        side ->
            new Step(
                Step.HOLE,
                collapse,
                Substitution.of((Variable) collapse.left(), presentation.lift(side)));
    return proved(goal, derivation, List.of(from.apply(s), from.apply(t).backwards()), s);
  }

  private Certified<Equation> proved(
      Rule goal, Derivation derivation, List<Step> steps, Term reduct) {
    EquationNodes nodes = new EquationNodes(problem, presentation, budget);
    nodes.derive(derivation, Lists.transform(steps, Step::rule));
    nodes.conclude(goal, steps);
    return Certified.of(
        true,
        entailment(nodes, goal, true, Node.of("equationalProof", nodes.lemmas())),
        new Equation(reduct, reduct));
  }

  private Certified<Equation> refuted(Rule goal, Outcome.Convergent system, Equation forms) {
    if (special().isPresent()) {
      return Certified.open("the normal forms differ, but " + NO_AXIOMS, forms);
    }
    EquationNodes nodes = new EquationNodes(problem, presentation, budget);
    return convergence(system, nodes)
        .map(
            proof ->
                Node.of(
                    "equationalDisproof",
                    Node.of(
                        "completionAndNormalization", Node.rules("trs", system.rules()), proof)))
        .map(proof -> Certified.of(false, entailment(nodes, goal, false, proof), forms))
        .orElseGet(() -> Certified.open(NO_TERMINATION, forms));
  }

  private static Certificate entailment(EquationNodes nodes, Rule goal, boolean holds, Node proof) {
    Node equation = Node.of("equation", Node.term(goal.left()), Node.term(goal.right()));
    return new Certificate(
        Node.of("equationalReasoningInput", nodes.equations(), equation),
        "entailment",
        holds,
        proof);
  }
}
