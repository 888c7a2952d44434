package termwright.termination.internal.certifiable;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import termwright.problem.Problem;
import termwright.term.Axioms;
import termwright.term.Bracketing;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.termination.proof.DependencyPairs;
import termwright.termination.proof.Signatures;
import termwright.termination.proof.WrittenPairs;

/** A problem as a certificate states it, and the written forms of what its proof speaks of. */
public final class WrittenSystem {
  private final List<Symbol> symbols;
  private final List<Rule> rules;
  private final boolean plain;
  private final ListMultimap<Rule, Rule> byCanonical;

  /** A proof takes pairs once, and the techniques that read them may run on other threads. */
  private volatile ListMultimap<Rule, Rule> pairs = ImmutableListMultimap.of();

  public WrittenSystem(Problem problem) {
    this.symbols = problem.symbols();
    this.rules = problem.writtenRules();
    this.plain = symbols.stream().allMatch(f -> f.axioms() == Axioms.NONE);
    // A proof reads a symbol that is only associative as commutative too.
    Bracketing commuted =
        new Bracketing(
            symbols.stream().map(f -> f.axioms() == Axioms.A ? Symbol.ac(f.name()) : f).toList());
    this.byCanonical = Multimaps.index(rules, commuted::canonical);
  }

  public List<Rule> rules() {
    return rules;
  }

  /** The symbols that have axioms. */
  public List<Symbol> special() {
    return symbols.stream().filter(f -> f.axioms() != Axioms.NONE).toList();
  }

  /** Whether no symbol has axioms, so that each rule and pair is its own written form. */
  public boolean isPlain() {
    return plain;
  }

  public boolean has(Axioms axioms) {
    return symbols.stream().anyMatch(f -> f.axioms() == axioms);
  }

  /** The axioms as rules. */
  public List<Rule> equations() {
    return special().stream().flatMap(f -> WrittenPairs.equations(f).stream()).toList();
  }

  /** The written forms of canonical rules. */
  public List<Rule> rules(Collection<Rule> canonical) {
    return written(canonical, byCanonical);
  }

  /** The pairs of some canonical rules. From now on, {@link #pairs} knows their written forms. */
  public WrittenPairs takePairs(List<Rule> canonical) {
    Set<Symbol> present = Signatures.symbols(canonical);
    WrittenPairs taken =
        new WrittenPairs(rules(canonical), present, DependencyPairs.marks(canonical));
    pairs = taken.byCanonical();
    return taken;
  }

  /** The written forms of canonical pairs. */
  public List<Rule> pairs(Collection<Rule> canonical) {
    return written(canonical, pairs);
  }

  private List<Rule> written(Collection<Rule> canonical, ListMultimap<Rule, Rule> forms) {
    return canonical.stream()
        .distinct()
        .flatMap(one -> plain ? Stream.of(one) : forms.get(one).stream())
        .toList();
  }
}
