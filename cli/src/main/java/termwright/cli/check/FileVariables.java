package termwright.cli.check;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Sets;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import termwright.format.Format;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * Gives new rules variables that the user's file reads as variables. Where a file lists them, or
 * knows them by their case, any other name would silently be a constant.
 */
final class FileVariables {
  /** The formats in which a name is a variable only if the file says so. */
  private static final Set<Format> LISTING = Set.of(Format.TW, Format.WST, Format.MAUDE);

  private final Set<Variable> own = new LinkedHashSet<>();
  private final Set<Variable> added = new LinkedHashSet<>();
  private final boolean listed;
  private final boolean declares;
  private final boolean upperCase;

  FileVariables(Problem problem) {
    Format format = Format.named(problem.provenance().format()).orElse(Format.TW);
    // A variable of Maude can be written with its sort, and keeps its name if that matters.
    listed = LISTING.contains(format) && !problem.sorts().restrict();
    declares = format != Format.MAUDE;
    upperCase = format == Format.TPTP;
    for (Statement statement : problem.statements()) {
      own.addAll(Sets.union(statement.left().variables(), statement.right().variables()));
    }
  }

  /** A well-formed rule with the file's variables, as far as those go. */
  Rule rename(Rule rule) {
    if (!listed && !upperCase) {
      return rule;
    }
    Set<Variable> used = rule.left().variables();
    Iterator<Variable> spare = Sets.difference(own, used).iterator();
    Map<Variable, Term> names = new HashMap<>();
    for (Variable x : Sets.difference(used, own)) {
      names.put(x, spare.hasNext() ? spare.next() : fresh(x, names.values()));
    }
    Substitution renaming = new Substitution(names);
    return new Rule(renaming.apply(rule.left()), renaming.apply(rule.right()));
  }

  private Variable fresh(Variable x, Collection<Term> taken) {
    Variable fresh = upperCase ? Variable.named(x.name().toUpperCase(Locale.ROOT)) : x;
    while (own.contains(fresh) || taken.contains(fresh)) {
      fresh = Variable.named(fresh.name() + "0");
    }
    added.add(fresh);
    return fresh;
  }

  /** The line of advice that lists all variables, if the renamed rules have needed new ones. */
  Optional<String> declaration() {
    String names = Sets.union(own, added).stream().map(Variable::name).collect(joining(" "));
    return listed && declares && !added.isEmpty()
        ? Optional.of("  vars    " + names + "    must all be declared as variables")
        : Optional.empty();
  }
}
