package termwright.check;

import static java.util.stream.Collectors.toCollection;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import termwright.format.Revision;
import termwright.problem.Answer;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.rewriting.Coherence;
import termwright.term.Rule;
import termwright.term.Symbol;

/** Words the advice of a diagnosis as changes to a text, one for each part that it touches. */
final class Revisions {
  private Revisions() {}

  /** The changes, or none if no repair is known. */
  static List<Revision> of(Problem problem, Diagnosis diagnosis) {
    if (diagnosis.repair().orElse(null) instanceof Repair.Convergent repair) {
      return split(whole(problem.statements(), repair));
    }
    if (diagnosis.properties() != Answer.YES) {
      return List.of();
    }
    List<Rule> extensions =
        diagnosis.missingExtensions().stream().map(Coherence.Missing::extension).toList();
    return split(new Revision(problem.statements(), List.of(), List.of(), List.of(), extensions, true));
  }

  private static Revision whole(List<Statement> statements, Repair.Convergent repair) {
    return new Revision(
        statements,
        repair.axioms().stream().map(repair::declaredFor).distinct().toList(),
        repair.turned(),
        Stream.concat(repair.axioms().stream().filter(s -> s.line() > 0), repair.removed().stream()).toList(),
        repair.added(),
        repair.finiteVariants());
  }

  /** Parts are joined by names, since a symbol that gets axioms is no longer the same. */
  private static List<Revision> split(Revision whole) {
    List<Set<String>> parts = new ArrayList<>();
    for (Rule rule : Iterables.concat(whole.part().stream().map(Statement::asRule).toList(), whole.added())) {
      Set<String> names = names(rule);
      List<Set<String>> met = parts.stream().filter(part -> !Collections.disjoint(part, names)).toList();
      parts.removeAll(met);
      met.forEach(names::addAll);
      parts.add(names);
    }
    return parts.stream().distinct()
        .map(names -> within(names, whole))
        .filter(part -> !Stream.of(part.declared(), part.turned(), part.removed(), part.added()).allMatch(List::isEmpty))
        .toList();
  }

  private static Revision within(Set<String> names, Revision whole) {
    // A statement without symbols, such as x = x, has the part without names.
    Predicate<Rule> inside = rule -> names.containsAll(names(rule)) && names.isEmpty() == names(rule).isEmpty();
    Predicate<Statement> stated = statement -> inside.test(statement.asRule());
    return new Revision(
        whole.part().stream().filter(stated).toList(),
        whole.declared().stream().filter(symbol -> names.contains(symbol.name())).toList(),
        whole.turned().stream().filter(stated).toList(),
        whole.removed().stream().filter(stated).toList(),
        whole.added().stream().filter(inside).toList(),
        whole.convergent());
  }

  private static Set<String> names(Rule rule) {
    return Sets.union(rule.left().symbols(), rule.right().symbols()).stream()
        .map(Symbol::name)
        .collect(toCollection(HashSet::new));
  }
}
