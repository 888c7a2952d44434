package termwright.termination.internal.technique;

import com.google.common.collect.Iterables;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.termination.internal.Tuning;
import termwright.termination.internal.Tuning.Bounds;
import termwright.termination.poly.Shape;
import termwright.termination.poly.Shape.Form;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.Signatures;

/** Guesses which symbols need more than a sum. Fewer unknowns make a much easier search. */
public final class Shapes {
  private Shapes() {}

  /** The same form for all. */
  public static Shape all(Form form, Bounds bounds) {
    return of(symbol -> form, bounds);
  }

  /** Linear functions of vectors for all. */
  public static Shape matrices(Bounds bounds) {
    return all(Form.SUM, bounds).withDimension(Tuning.MATRIX_DIMENSION);
  }

  /** This form for the defined and the marked symbols, and sums for the constructors. */
  public static Shape forDefined(Form form, Bounds bounds, Obligation goal) {
    Set<Symbol> defined = new HashSet<>(Signatures.byRoot(goal.rules()).keySet());
    defined.addAll(Signatures.byRoot(goal.allPairs()).keySet());
    return of(symbol -> defined.contains(symbol) ? form : Form.SUM, bounds);
  }

  /** Maxima for the symbols under which a right side copies a variable, and sums for the rest. */
  public static Shape maximaWhereCopied(Bounds bounds, Obligation goal) {
    Set<Symbol> copying = new HashSet<>();
    Map<Term, Set<Term>> known = new HashMap<>();
    for (Rule rule : Iterables.concat(goal.allPairs(), goal.rules())) {
      variables(rule.right(), known, copying);
    }
    return of(symbol -> copying.contains(symbol) ? Form.MAXIMUM : Form.SUM, bounds);
  }

  private static Shape of(Function<Symbol, Form> forms, Bounds bounds) {
    return Shape.of(forms, bounds.coefficient(), bounds.constant(), bounds.ceiling());
  }

  /** The variables of a term. Adds the symbols that have one of them in two arguments. */
  private static Set<Term> variables(Term term, Map<Term, Set<Term>> known, Set<Symbol> copying) {
    if (term instanceof Variable) {
      return Set.of(term);
    }
    if (known.containsKey(term)) {
      return known.get(term);
    }
    Application application = (Application) term;
    Set<Term> variables = new HashSet<>();
    for (Term argument : application.arguments()) {
      for (Term variable : variables(argument, known, copying)) {
        if (!variables.add(variable)) {
          copying.add(application.symbol());
        }
      }
    }
    known.put(term, variables);
    return variables;
  }
}
