package termwright.termination.proof;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Bracketing;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * The dependency pairs of rules as they are written, exactly as Yamada, Sternagel, Thiemann and
 * Kusakari define them on binary terms. All rules and pairs here are over the twins of a {@link
 * Bracketing}.
 */
public final class WrittenPairs {
  private final List<Rule> rules;
  private final Map<Symbol, Symbol> marks = new LinkedHashMap<>();
  private final Bracketing bracketing;

  /**
   * The pairs of written rules over these symbols.
   *
   * @param marks for each marked symbol, the symbol that it marks
   */
  public WrittenPairs(List<Rule> rules, Collection<Symbol> symbols, Map<Symbol, Symbol> marks) {
    this.rules = rules;
    this.bracketing =
        new Bracketing(Stream.concat(symbols.stream(), marks.keySet().stream()).toList());
    marks.forEach((mark, f) -> this.marks.put(Bracketing.twin(f), Bracketing.twin(mark)));
  }

  /** The equations of a symbol: commutativity, and associativity in both directions. */
  public static List<Rule> equations(Symbol symbol) {
    Term x = Variable.named("x");
    Term y = Variable.named("y");
    Term z = Variable.named("z");
    BinaryOperator<Term> f = (s, t) -> Application.of(Bracketing.twin(symbol), s, t);
    List<Rule> equations = new ArrayList<>();
    if (symbol.axioms().isCommutative()) {
      equations.add(new Rule(f.apply(x, y), f.apply(y, x)));
    }
    if (symbol.axioms().isAssociative()) {
      Rule rightwards = new Rule(f.apply(f.apply(x, y), z), f.apply(x, f.apply(y, z)));
      equations.addAll(List.of(rightwards, rightwards.reversed()));
    }
    return equations;
  }

  /** What makes these rules and pairs canonical. */
  public Bracketing bracketing() {
    return bracketing;
  }

  /** The pairs of the rules. */
  public List<Rule> ofRules() {
    return rules.stream().flatMap(this::pairs).distinct().toList();
  }

  /** Q: the pairs of the equations of the defined symbols. */
  public List<Rule> ofEquations() {
    return marks.keySet().stream()
        .filter(f -> bracketing.axioms(f) != Axioms.NONE)
        .flatMap(f -> equations(Symbol.of(f.name(), 2, bracketing.axioms(f))).stream())
        .flatMap(this::pairs)
        .toList();
  }

  /** f(l, z) → f(r, z), for each rule whose root f is AC. */
  public List<Rule> extensions() {
    List<Rule> extensions = new ArrayList<>();
    for (Rule rule : rules) {
      Symbol f = Signatures.root(rule.left());
      if (bracketing.axioms(f) == Axioms.AC) {
        Term rest = DependencyPairs.rest(rule);
        extensions.add(
            new Rule(Application.of(f, rule.left(), rest), Application.of(f, rule.right(), rest)));
      }
    }
    return extensions;
  }

  /** The extensions with their roots marked. */
  public List<Rule> ofExtensions() {
    return extensions().stream()
        .map(one -> new Rule(marked(one.left()), marked(one.right())))
        .toList();
  }

  /** The written forms of each canonical rule and pair. */
  public ListMultimap<Rule, Rule> byCanonical() {
    return Multimaps.index(
        ImmutableSet.copyOf(Iterables.concat(rules, ofRules(), ofEquations(), ofExtensions())),
        bracketing::canonical);
  }

  private Stream<Rule> pairs(Rule rule) {
    Set<Term> inside = new HashSet<>(rule.left().subterms());
    inside.remove(rule.left());
    return rule.right().subterms().stream()
        .filter(
            call ->
                call instanceof Application root
                    && marks.containsKey(root.symbol())
                    && !inside.contains(call))
        .map(call -> new Rule(marked(rule.left()), marked(call)));
  }

  private Term marked(Term term) {
    return Application.of(
        requireNonNull(marks.get(Signatures.root(term))), ((Application) term).arguments());
  }
}
