package termwright.termination;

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
import termwright.termination.poly.Shape.Form;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.Signatures;

/** Guesses which symbols need more than a sum. Fewer unknowns make a much easier search. */
final class Forms {
  private Forms() {}

  /** The same form for all. */
  static Function<Symbol, Form> all(Form form) {
    return symbol -> form;
  }

  /** This form for the defined and the marked symbols, and sums for the constructors. */
  static Function<Symbol, Form> forDefined(Form form, Obligation goal) {
    Set<Symbol> defined = new HashSet<>(Signatures.byRoot(goal.rules()).keySet());
    defined.addAll(Signatures.byRoot(goal.allPairs()).keySet());
    return symbol -> defined.contains(symbol) ? form : Form.SUM;
  }

  /** Maxima for the symbols under which a right side copies a variable, and sums for the rest. */
  static Function<Symbol, Form> maximaWhereCopied(Obligation goal) {
    Set<Symbol> copying = new HashSet<>();
    Map<Term, Set<Term>> known = new HashMap<>();
    for (Rule rule : Iterables.concat(goal.allPairs(), goal.rules())) {
      variables(rule.right(), known, copying);
    }
    return symbol -> copying.contains(symbol) ? Form.MAXIMUM : Form.SUM;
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
