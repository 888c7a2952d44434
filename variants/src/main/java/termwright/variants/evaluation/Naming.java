package termwright.variants.evaluation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import termwright.term.Renaming;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * Turns images of a question's variables into an idempotent substitution. A variable that is only
 * renamed keeps its name and gets no binding; new variables get names that are not in use.
 */
final class Naming {
  /** The variables of the question, in the order in which images are given. */
  final List<Variable> variables;

  private final Set<String> taken = new HashSet<>();

  Naming(List<Term> question, List<Symbol> signature) {
    variables = OpenEvaluation.variablesOf(question).stream().sorted().toList();
    variables.forEach(variable -> taken.add(variable.name()));
    signature.forEach(symbol -> taken.add(symbol.name()));
    question.forEach(term -> term.symbols().forEach(symbol -> taken.add(symbol.name())));
  }

  Substitution unifier(List<Term> images) {
    return substitution(images, naming(images));
  }

  /** The terms are the images, and then the value. */
  Variant variant(List<Term> terms) {
    UnaryOperator<Term> naming = naming(terms);
    Substitution substitution = substitution(terms, naming);
    return new Variant(naming.apply(terms.get(variables.size())), substitution);
  }

  private UnaryOperator<Term> naming(List<Term> images) {
    Map<Variable, Term> names = new HashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      if (images.get(i) instanceof Variable image && isAsWide(image, variables.get(i))) {
        names.putIfAbsent(image, variables.get(i));
      }
    }
    Renaming fresh = Renaming.readable(taken);
    return term -> term.replaceVariables(x -> names.computeIfAbsent(x, fresh::apply));
  }

  private static boolean isAsWide(Variable image, Variable x) {
    return !image.isRestricted() || image.sort().equals(x.sort());
  }

  private Substitution substitution(List<Term> images, UnaryOperator<Term> naming) {
    Map<Variable, Term> bindings = new LinkedHashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      Term image = naming.apply(images.get(i));
      if (!image.equals(variables.get(i))) {
        bindings.put(variables.get(i), image);
      }
    }
    return new Substitution(bindings);
  }
}
