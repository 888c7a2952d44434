package termwright.termination.loop;

import static termwright.rewriting.Step.HOLE;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import termwright.rewriting.Step;
import termwright.term.Application;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.termination.proof.Loop;
import termwright.termination.proof.Signatures;

/** A step on numbered variables to narrow with: a rule, or its extension to a larger sum. */
record Move(Step step, Term source, Term target) {
  static List<Move> of(Rule rule) {
    Map<Variable, Term> numbers = new LinkedHashMap<>();
    rule.left().variables().forEach(x -> numbers.put(x, x.renumbered(numbers.size())));
    List<Move> moves = new ArrayList<>();
    for (Term frame : frames(Signatures.root(rule.left()), numbers.size())) {
      moves.add(of(new Step(frame, rule, new Substitution(numbers))));
    }
    return moves;
  }

  private static Move of(Step step) {
    return new Move(step, step.source(), step.target());
  }

  /**
   * The contexts that a term with this root can merge with. Their variables start at {@code fresh}.
   */
  static List<Term> frames(Symbol root, int fresh) {
    Term y = Variable.numbered(fresh);
    Term z = Variable.numbered(fresh + 1);
    return switch (root.axioms()) {
      case NONE, C -> List.of(HOLE);
      case AC -> List.of(HOLE, Application.of(root, HOLE, y));
      case A ->
          List.of(
              HOLE,
              Application.of(root, HOLE, y),
              Application.of(root, y, HOLE),
              Application.of(root, y, HOLE, z));
    };
  }

  /** This move with its variables numbered from {@code offset}. */
  Move shifted(int offset) {
    return of(map(step, term -> Renaming.shift(term, offset)));
  }

  /** The step within a context. */
  Step within(Term context) {
    return new Step(Loop.fill(context, step.context()), step.rule(), step.substitution());
  }

  /** The instance of a step that binds all variables of its rule. */
  static Step map(Step step, UnaryOperator<Term> instance) {
    return new Step(
        instance.apply(step.context()),
        step.rule(),
        new Substitution(Maps.transformValues(step.substitution().bindings(), instance::apply)));
  }
}
