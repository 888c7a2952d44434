package termwright.variants.evaluation;

import java.util.HashMap;
import java.util.Map;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/** Reads variables as new names, as Definition 3 does, and turns those names back. */
final class Closure {
  /** No reader accepts this character in a name. It sorts last, so these are the greatest names. */
  private static final String NAMED = "\uFFFF";

  private final Map<Term, Variable> variables = new HashMap<>();

  /** The ground term with a name for each variable. */
  Term close(Term term) {
    return term.replaceVariables(
        variable -> {
          String kind = variable.number() < 0 ? NAMED : NAMED + NAMED;
          Term name = Application.of(Symbol.free(kind + variable.name(), 0));
          variables.put(name, variable);
          return name;
        });
  }

  /** The term with the variables that {@link #close} took out. */
  Term open(Term term) {
    Variable variable = variables.get(term);
    if (variable != null) {
      return variable;
    }
    return term instanceof Application application ? application.mapArguments(this::open) : term;
  }
}
