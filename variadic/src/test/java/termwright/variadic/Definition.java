package termwright.variadic;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.variadic.PatternVariable.Kind;
import termwright.variadic.Value.Sequences;
import termwright.variadic.VariadicPattern.Compound;
import termwright.variadic.VariadicPattern.Ground;
import termwright.variadic.VariadicPattern.UnderSymbol;
import termwright.variadic.VariadicPattern.UnderVariable;
import termwright.variadic.internal.Patterns;
import termwright.variadic.internal.enumeration.Search;

/** Matchers by their definition: try every small substitution, and normalise. */
final class Definition {
  /** The most {@code f()} that a lax substitution may have, to keep their number finite. */
  static final int FILLERS = 1;

  private final Example example;
  private final Term subject;
  private final Set<PatternVariable> variables = new LinkedHashSet<>();
  private final Set<Symbol> symbols = new LinkedHashSet<>();
  private final Set<Term> terms = new LinkedHashSet<>();
  private final Map<Term, List<Symbol>> rigid = new HashMap<>();
  private boolean regrouped;

  Definition(Example example) {
    this.example = example;
    this.subject = normalize(example.subject());
    symbols.addAll(example.subject().symbols());
    collect(example.pattern());
    subject.subterms().forEach(subterm -> addWithGroups((Application) subterm));
    for (Symbol symbol : symbols) {
      if (symbol.axioms().isAssociative()) {
        terms.add(Application.of(symbol));
      }
    }
  }

  Set<Map<PatternVariable, Value>> matchers() {
    Set<Map<PatternVariable, Value>> found = new HashSet<>();
    assign(List.copyOf(variables), new HashMap<>(), List.of(), found);
    return found;
  }

  boolean isMatcher(Map<PatternVariable, Value> substitution) {
    regrouped = false;
    Term instance = instance(example.pattern(), substitution).get(0);
    return normalize(instance).equals(subject)
        && !(regrouped && example.associativity() == Associativity.CLASSICAL)
        && variables.stream()
            .filter(variable -> variable.kind() == Kind.NONEMPTY_SEQUENCE)
            .noneMatch(variable -> instance(variable, substitution).isEmpty());
  }

  private void assign(
      List<PatternVariable> open,
      Map<PatternVariable, Value> values,
      List<Term> used,
      Set<Map<PatternVariable, Value>> found) {
    if (open.isEmpty()) {
      if (isMatcher(values)) {
        found.add(Map.copyOf(values));
      }
      return;
    }
    Map<Value, List<Term>> candidates = new HashMap<>();
    switch (open.get(0).kind()) {
      case FUNCTION -> symbols.forEach(symbol -> candidates.put(new Value.Head(symbol), used));
      case INDIVIDUAL ->
          terms.forEach(term -> candidates.put(new Value.Individual(term), append(used, term)));
      default -> addSequences(used, used.size(), candidates);
    }
    candidates.forEach(
        (value, more) -> {
          if (fits(more)) {
            values.put(open.get(0), value);
            assign(open.subList(1, open.size()), values, more, found);
          }
        });
  }

  private void addSequences(List<Term> used, int start, Map<Value, List<Term>> sequences) {
    if (fits(used)) {
      sequences.put(Sequences.exactly(used.subList(start, used.size())), used);
      terms.forEach(term -> addSequences(append(used, term), start, sequences));
    }
  }

  /** Normalising removes only associative symbols, so the others must all be in the subject. */
  private boolean fits(List<Term> used) {
    boolean lax = example.associativity() == Associativity.LAX;
    List<Symbol> available =
        new ArrayList<>(rigid.computeIfAbsent(subject, Definition::rigidSymbols));
    int leaves = leaves(subject) + (lax ? FILLERS : 0);
    int fillers = 0;
    for (Term term : used) {
      leaves -= leaves(term);
      fillers += lax && isFiller(term) ? 1 : 0;
      if (leaves < 0 || fillers > FILLERS || !take(term, available)) {
        return false;
      }
    }
    return true;
  }

  private boolean isFiller(Term term) {
    return term.depth() == 1 && ((Application) term).symbol().axioms().isAssociative();
  }

  private boolean take(Term term, List<Symbol> available) {
    for (Symbol symbol : rigid.computeIfAbsent(term, Definition::rigidSymbols)) {
      if (!available.remove(symbol)) {
        return false;
      }
    }
    return true;
  }

  private static List<Symbol> rigidSymbols(Term term) {
    Application application = (Application) term;
    return Stream.concat(
            Stream.of(application.symbol()).filter(root -> !root.axioms().isAssociative()),
            application.arguments().stream().flatMap(argument -> rigidSymbols(argument).stream()))
        .toList();
  }

  private static List<Term> append(List<Term> terms, Term last) {
    return ImmutableList.<Term>builder().addAll(terms).add(last).build();
  }

  private void addWithGroups(Application subterm) {
    terms.add(subterm);
    if (subterm.symbol().axioms().isAssociative()) {
      List<Term> arguments = subterm.arguments();
      for (Set<Integer> places :
          Sets.powerSet(Sets.newLinkedHashSet(Search.range(0, arguments.size() - 1)))) {
        terms.add(
            normalize(
                Application.of(subterm.symbol(), places.stream().map(arguments::get).toList())));
      }
    }
  }

  private void collect(VariadicPattern pattern) {
    if (pattern instanceof Ground ground) {
      symbols.addAll(ground.term().symbols());
    } else if (pattern instanceof PatternVariable variable) {
      variables.add(variable);
    } else {
      if (pattern instanceof UnderSymbol fixed) {
        symbols.add(fixed.head());
      } else {
        variables.add(((UnderVariable) pattern).head());
      }
      ((Compound) pattern).arguments().forEach(this::collect);
    }
  }

  private List<Term> instance(VariadicPattern pattern, Map<PatternVariable, Value> values) {
    if (pattern instanceof Ground ground) {
      return List.of(ground.term());
    }
    if (!(pattern instanceof Compound compound)) {
      return values.get(pattern) instanceof Value.Individual one
          ? List.of(one.term())
          : ((Sequences) values.get(pattern)).terms();
    }
    Symbol head =
        compound instanceof UnderVariable open
            ? ((Value.Head) values.get(open.head())).symbol()
            : ((UnderSymbol) compound).head();
    List<Term> arguments = new ArrayList<>();
    for (VariadicPattern argument : compound.arguments()) {
      List<Term> part = instance(argument, values);
      if (argument instanceof PatternVariable variable
          && Patterns.isSequenceVariable(variable)
          && head.axioms().isAssociative()) {
        regrouped |= part.stream().anyMatch(term -> term.hasRoot(head) && term.depth() > 1);
      }
      arguments.addAll(part);
    }
    return List.of(Application.of(head, arguments));
  }

  private Term normalize(Term term) {
    Symbol head = ((Application) term).symbol();
    boolean associative = head.axioms().isAssociative();
    List<Term> arguments = new ArrayList<>();
    ((Application) term).arguments().forEach(argument -> arguments.add(normalize(argument)));
    if (associative && example.associativity() == Associativity.LAX) {
      arguments.removeIf(Application.of(head)::equals);
    }
    boolean collapses =
        associative && example.associativity() == Associativity.CLASSICAL && arguments.size() == 1;
    return collapses ? arguments.get(0) : Application.of(head, arguments);
  }

  private static int leaves(Term term) {
    int leaves = 0;
    for (Term argument : ((Application) term).arguments()) {
      leaves += leaves(argument);
    }
    return Math.max(1, leaves);
  }
}
