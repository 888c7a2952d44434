package termwright.termination.proof;

import static java.util.Objects.requireNonNull;
import static termwright.termination.proof.InvalidProofException.check;
import static termwright.termination.proof.Signatures.root;

import com.google.common.collect.ImmutableBiMap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.termination.description.Description;
import termwright.termination.description.Description.Sentence;

/**
 * The AC dependency pairs of Yamada, Sternagel, Thiemann and Kusakari: rules terminate if neither
 * their dependency pairs nor the pairs of their extensions have a minimal chain.
 *
 * <p>The definition is for binary terms, and any bracketing of a rule gives the same relation; a
 * sum is read as its first argument plus the rest. The mark of a commutative symbol is commutative,
 * which stands for the pair F(x, y) → F(y, x) and for the mirror images of the other pairs of Q.
 *
 * @param written the rules in the bracketing to use instead, with all pairs of Q spelled out; or
 *     none
 */
public record DependencyPairs(List<Rule> written) implements ProofStep {
  /** Copies the rules. */
  public DependencyPairs {
    written = List.copyOf(written);
  }

  /** The pairs of the canonical rules. */
  public DependencyPairs() {
    this(List.of());
  }

  @Override
  public List<Obligation> premises(Obligation goal, Budget budget) {
    List<Rule> rules = InvalidProofException.expect(Obligation.Rules.class, goal).rules();
    rules.forEach(rule -> check(rule.isWellFormed(), "%s is not well formed", rule));
    Set<Symbol> symbols = Signatures.symbols(rules);
    symbols.forEach(f -> check(f.axioms() != Axioms.A, "%s is associative only", f));

    ImmutableBiMap<Symbol, Symbol> marks = marks(Signatures.byRoot(rules).keySet(), symbols);
    if (!written.isEmpty()) {
      WrittenPairs exact = new WrittenPairs(written, symbols, marks.inverse());
      UnaryOperator<List<Rule>> canonical =
          some -> some.stream().map(exact.bracketing()::canonical).distinct().toList();
      check(
          Set.copyOf(canonical.apply(written)).equals(Set.copyOf(rules)),
          "other rules are written");
      return premises(
          canonical.apply(exact.ofRules()),
          canonical.apply(exact.ofExtensions()),
          canonical.apply(exact.ofEquations()),
          rules,
          marks);
    }
    Set<Rule> pairs = new LinkedHashSet<>();
    Set<Rule> extensions = new LinkedHashSet<>();
    for (Rule rule : rules) {
      pairs.addAll(pairs(rule, marks, budget));
      Symbol root = root(rule.left());
      if (root.isAc()) {
        extensions.add(extension(rule, mark(root, marks)));
      }
    }
    List<Rule> axiomPairs = new ArrayList<>();
    marks.forEach((f, mark) -> axiomPairs.addAll(f.isAc() ? axiomPairs(f, mark) : List.of()));

    return premises(List.copyOf(pairs), List.copyOf(extensions), axiomPairs, rules, marks);
  }

  private static List<Obligation> premises(
      List<Rule> pairs,
      List<Rule> extensions,
      List<Rule> axiomPairs,
      List<Rule> rules,
      ImmutableBiMap<Symbol, Symbol> marks) {
    return Stream.of(pairs, extensions)
        .filter(p -> !p.isEmpty())
        .<Obligation>map(p -> new Obligation.Pairs(p, axiomPairs, rules, marks.inverse()))
        .toList();
  }

  @Override
  public Description describe(Obligation goal, List<Obligation> premises) {
    String text =
        premises.isEmpty() ? "There are no dependency pairs." : "Dependency pairs are taken.";
    return new Description(
        "dependency-pairs", Map.of(), List.of(new Sentence(text)), /* splits= */ true);
  }

  /** l# → t# for each subterm t of r with a defined root, unless it is a proper subterm of l. */
  private static List<Rule> pairs(Rule rule, Map<Symbol, Symbol> marks, Budget budget) {
    Application left = (Application) rule.left();
    Set<Term> seen = new HashSet<>();
    halves(left).forEach(argument -> addNewSubterms(argument, seen, new ArrayList<>(), budget));
    List<Application> calls = new ArrayList<>();
    addNewSubterms(rule.right(), seen, calls, budget);
    return calls.stream()
        .filter(call -> marks.containsKey(call.symbol()))
        .map(call -> new Rule(marked(left, marks), marked(call, marks)))
        .toList();
  }

  private static void addNewSubterms(
      Term term, Set<Term> seen, List<Application> found, Budget budget) {
    if (term instanceof Application application && seen.add(term)) {
      budget.spend(application.width());
      found.add(application);
      halves(application).forEach(argument -> addNewSubterms(argument, seen, found, budget));
    }
  }

  /** F(l, z) → F(r, z). */
  private static Rule extension(Rule rule, Symbol mark) {
    Term rest = rest(rule);
    return new Rule(
        Application.of(mark, rule.left(), rest), Application.of(mark, rule.right(), rest));
  }

  /** The new variable of a rule's extension. */
  static Term rest(Rule rule) {
    Set<String> taken = new HashSet<>();
    rule.left().variables().forEach(variable -> taken.add(variable.name()));
    return Renaming.readable(taken).apply(Variable.numbered(0));
  }

  /** F(f(x, y), z) → F(x, f(y, z)) and F(f(x, y), z) → F(y, z). */
  private static List<Rule> axiomPairs(Symbol f, Symbol mark) {
    Term x = Variable.named("x");
    Term y = Variable.named("y");
    Term z = Variable.named("z");
    Term left = Application.of(mark, Application.of(f, x, y), z);
    return List.of(
        new Rule(left, Application.of(mark, x, Application.of(f, y, z))),
        new Rule(left, Application.of(mark, y, z)));
  }

  /** The arguments of the binary term. */
  private static List<Term> halves(Application term) {
    List<Term> arguments = term.arguments();
    if (arguments.size() == term.symbol().arity()) {
      return arguments;
    }
    Term rest = Application.of(term.symbol(), arguments.subList(1, arguments.size()));
    return List.of(arguments.get(0), rest);
  }

  private static Term marked(Application term, Map<Symbol, Symbol> marks) {
    return Application.of(mark(term.symbol(), marks), halves(term));
  }

  private static Symbol mark(Symbol defined, Map<Symbol, Symbol> marks) {
    return requireNonNull(marks.get(defined));
  }

  /** For each mark that the pairs of these rules have, the symbol that it marks. */
  public static Map<Symbol, Symbol> marks(List<Rule> rules) {
    return marks(Signatures.byRoot(rules).keySet(), Signatures.symbols(rules)).inverse();
  }

  /** A new symbol for each defined one: its name with # added until no other has that name. */
  private static ImmutableBiMap<Symbol, Symbol> marks(Set<Symbol> defined, Set<Symbol> symbols) {
    Set<String> taken = new HashSet<>();
    symbols.forEach(symbol -> taken.add(symbol.name()));
    ImmutableBiMap.Builder<Symbol, Symbol> marks = ImmutableBiMap.builder();
    for (Symbol f : defined) {
      String name = f.name();
      while (!taken.add(name)) {
        name += "#";
      }
      marks.put(f, Symbol.of(name, f.arity(), Axioms.of(false, f.axioms().isCommutative())));
    }
    return marks.buildOrThrow();
  }
}
