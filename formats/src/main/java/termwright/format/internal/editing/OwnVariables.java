package termwright.format.internal.editing;

import com.google.common.collect.Sets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import termwright.format.internal.writing.Names;
import termwright.problem.InputException;
import termwright.problem.Statement;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Term;
import termwright.term.Variable;

/** Gives new rules the variables of the statements around them, as far as those go. */
public final class OwnVariables {
  /** Tamarin matches constants by prefix, so six of them can bar every readable name. */
  private static final int CANDIDATES = 10_000;

  private final Set<Variable> own = new LinkedHashSet<>();
  private final Set<Variable> invented = new LinkedHashSet<>();
  private final Predicate<String> legal;

  /** The test says which names the text would read as plain variables. */
  public OwnVariables(List<Statement> statements, Predicate<String> legal) {
    this.legal = legal;
    statements.stream()
        .filter(statement -> !statement.isBuiltIn())
        .flatMap(statement -> Names.variablesOf(statement).stream())
        .filter(variable -> legal.test(variable.name()))
        .forEach(own::add);
  }

  public Rule rename(Rule rule) {
    return rename(rule, (x, candidate) -> true);
  }

  /** Renames a variable only to one that fits it, such as one of its type. */
  public Rule rename(Rule rule, BiPredicate<Variable, Variable> fits) {
    Set<Variable> used = Names.variablesOf(Statement.of(rule));
    Set<Variable> kept = Sets.filter(used, x -> own.contains(x) && fits.test(x, x));
    Set<Variable> spare = new LinkedHashSet<>(Sets.difference(own, kept));
    Set<Variable> taken = new HashSet<>(own);
    Map<Variable, Term> names = new HashMap<>();
    for (Variable x : Sets.difference(used, kept)) {
      Variable name =
          spare.stream().filter(y -> fits.test(x, y)).findFirst().orElseGet(() -> fresh(taken));
      spare.remove(name);
      names.put(x, name);
    }
    Substitution renaming = new Substitution(names);
    return new Rule(renaming.apply(rule.left()), renaming.apply(rule.right()));
  }

  /** The variables that the renamed rules have, and the statements lack. */
  public Set<Variable> invented() {
    return invented;
  }

  private Variable fresh(Set<Variable> taken) {
    Renaming readable = Renaming.readable(Set.of());
    for (int i = 0; i < CANDIDATES; i++) {
      Variable x = (Variable) readable.apply(Variable.numbered(i));
      if (legal.test(x.name()) && taken.add(x)) {
        invented.add(x);
        return x;
      }
    }
    throw new InputException("the model's own names leave none for a new variable");
  }
}
