package termwright.certificates;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import termwright.completion.Derivation;
import termwright.completion.Presentation;
import termwright.limits.Budget;
import termwright.matching.Pattern;
import termwright.problem.Problem;
import termwright.rewriting.Step;
import termwright.term.Axioms;
import termwright.term.Bracketing;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * Writes equational proofs. The equations are the problem's as they are written, and then the laws
 * of its declared axioms. Each lemma is derived from those and from the lemmas before it.
 */
final class EquationNodes {
  private final Problem problem;
  private final Budget budget;

  /** With the axioms that completion has built in, and those that it has spelled out. */
  private final Bracketing bracketing;

  private final List<Rule> equations = new ArrayList<>();

  /** The written form of each equation that a step may use. */
  private final Map<Rule, Rule> known = new HashMap<>();

  private final List<Node> lemmas = new ArrayList<>();

  EquationNodes(Problem problem, Presentation presentation, Budget budget) {
    this.problem = problem;
    this.budget = budget;
    List<Symbol> lifted = presentation.problem().symbols();
    this.bracketing =
        new Bracketing(Stream.concat(problem.symbols().stream(), lifted.stream()).toList());
    equations.addAll(problem.writtenRules());
    for (Symbol f : problem.symbols()) {
      for (Axioms law : List.of(Axioms.C, Axioms.A)) {
        if (f.axioms() == law || f.isAc()) {
          equations.add(Walk.law(f, law));
        }
      }
    }
    Bracketing declared = new Bracketing(problem.symbols());
    for (Rule written : equations) {
      Rule canonical = declared.canonical(written);
      known.putIfAbsent(
          new Rule(presentation.lift(canonical.left()), presentation.lift(canonical.right())),
          written);
    }
    lifted.stream()
        .filter(f -> f.isAc() && !declared.axioms(Bracketing.twin(f)).isAssociative())
        .forEach(this::deriveAssociativity);
  }

  /**
   * Completion knows associativity by any regrouping of three variables under a commutative symbol.
   */
  private void deriveAssociativity(Symbol sum) {
    Bracketing commutative = new Bracketing(List.of(Symbol.of(sum.name(), 2, Axioms.C)));
    Rule law = Walk.law(sum, Axioms.A);
    Rule wanted = commutative.canonical(law);
    for (Rule written : equations) {
      Rule given = commutative.canonical(written);
      Optional<Substitution> renaming =
          given.left().size() == wanted.left().size()
                  && given.right().size() == wanted.right().size()
              ? Pattern.compile(List.of(given.left(), given.right()))
                  .first(List.of(wanted.left(), wanted.right()), budget)
              : Optional.empty();
      if (renaming.isPresent()) {
        Walk walk = new Walk(law.left(), commutative, budget);
        walk.follow(new Step(Step.HOLE, given, renaming.get()), written, true);
        add(law, walk.endingIn(law.right()));
        return;
      }
    }
    throw new IllegalStateException("no equation makes " + sum + " associative");
  }

  Node equations() {
    return Node.rules("equations", equations);
  }

  /** The rule of a line as its steps, and those of later lines, have it. */
  static Rule statement(Derivation.Line line) {
    return statement(line.steps(), Renaming.numberingFrom(0));
  }

  private static Rule statement(List<Step> steps, Renaming numbering) {
    return numbering.apply(new Rule(steps.get(0).source(), steps.get(steps.size() - 1).target()));
  }

  /** Adds the lines that are needed for these rules, or for their reverses. */
  void derive(Derivation derivation, Collection<Rule> wanted) {
    Set<Rule> needed = new HashSet<>(wanted);
    Map<Rule, Derivation.Line> first = new LinkedHashMap<>();
    derivation.lines().forEach(line -> first.putIfAbsent(statement(line), line));
    Deque<Derivation.Line> lines = new ArrayDeque<>();
    for (Map.Entry<Rule, Derivation.Line> entry : Lists.reverse(List.copyOf(first.entrySet()))) {
      if (needed.contains(entry.getKey()) || needed.contains(entry.getKey().reversed())) {
        lines.push(entry.getValue());
        entry.getValue().steps().forEach(step -> needed.add(step.rule()));
      }
    }
    lines.forEach(this::derive);
  }

  private void derive(Derivation.Line line) {
    List<Step> steps = line.steps();
    Renaming numbering = Renaming.numberingFrom(0);
    Rule statement = statement(steps, numbering);
    Rule written = bracketing.written(statement);
    add(written, conversion(written, steps, numbering));
    known.putIfAbsent(statement, written);
  }

  /**
   * Adds an equation between written terms, from whose canonical left side these steps lead to the
   * right.
   */
  void conclude(Rule goal, List<Step> steps) {
    Renaming others = Renaming.ofFresh(List.of(goal.left(), goal.right()), problem.symbols());
    lemmas.add(
        Node.of("ruleSubsumptionProof", new Node.RuleNode(goal), conversion(goal, steps, others)));
  }

  private Node.Conversion conversion(Rule written, List<Step> steps, Renaming renaming) {
    Walk walk = new Walk(written.left(), bracketing, budget);
    UnaryOperator<Term> rename =
        term -> term.replaceVariables(x -> x.equals(Step.HOLE) ? x : renaming.apply(x));
    for (Step step : steps) {
      Rule rule = step.rule();
      Map<Variable, Term> bindings =
          Maps.toMap(
              Sets.union(rule.left().variables(), rule.right().variables()),
              x -> rename.apply(step.substitution().get(x)));
      boolean forwards = known.containsKey(rule);
      Rule equation = known.get(forwards ? rule : rule.reversed());
      // The law of a symbol that is only associative is a step for completion, and here a
      // rearrangement.
      if (equation != null) {
        walk.follow(
            new Step(rename.apply(step.context()), rule, new Substitution(bindings)),
            equation,
            forwards);
      }
    }
    return walk.endingIn(written.right());
  }

  /** Adds a lemma with variables that people can read. */
  private void add(Rule lemma, Node.Conversion proof) {
    Renaming names = readable();
    Rule shown = names.apply(lemma);
    List<Move> moves =
        proof.moves().stream()
            .map(
                move ->
                    new Move(
                        move.position(),
                        move.equation(),
                        move.forwards(),
                        names.apply(move.result())))
            .toList();
    lemmas.add(
        Node.of(
            "ruleSubsumptionProof",
            new Node.RuleNode(shown),
            new Node.Conversion(shown.left(), moves)));
  }

  private Renaming readable() {
    return Renaming.readable(problem.symbols().stream().map(Symbol::name).collect(toSet()));
  }

  Node lemmas() {
    return Node.of("subsumptionProof", lemmas.stream());
  }
}
