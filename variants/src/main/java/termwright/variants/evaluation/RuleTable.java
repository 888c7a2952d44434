package termwright.variants.evaluation;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import termwright.matching.Pattern;
import termwright.orderings.ReductionOrder;
import termwright.rewriting.Rewriter;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.variants.theory.RewriteTheory;
import termwright.variants.theory.RootRule;

/** A rewrite theory, compiled for evaluation. */
final class RuleTable {
  /** A proper rule, with its variables numbered from 0 and its arguments compiled. */
  record Entry(RootRule rule, Pattern arguments) {}

  /** The rules other than the identity rules. */
  final List<RootRule> proper;

  /** Null for a table of variants that comes without an order. */
  private final @Nullable RewriteTheory theory;

  /** Whether evaluation may rely on R↓ being convergent. */
  final boolean convergent;

  /** R↓. No normal form is reducible by it (Lemma 1, N1). */
  final Rewriter normalizing;

  /** The rules' variables are numbered below this. */
  final int variableBound;

  private final ImmutableListMultimap<Symbol, Entry> entries;

  private final long definedMask;

  /** The symbols that {@link #order} was made for. */
  private Set<Symbol> ordered = Set.of();

  private @Nullable ReductionOrder order;

  RuleTable(RewriteTheory theory, boolean convergent) {
    this(theory, convergent, theory.properRules(), Rewriter.of(theory.normalizing()));
  }

  /** The table of a convergent system with these variants, whose evaluation needs no order. */
  RuleTable(List<RootRule> proper, Rewriter system) {
    this(null, true, proper, system);
  }

  private RuleTable(
      @Nullable RewriteTheory theory,
      boolean convergent,
      List<RootRule> proper,
      Rewriter normalizing) {
    this.theory = theory;
    this.convergent = convergent;
    this.proper = proper;
    this.normalizing = normalizing;
    ImmutableListMultimap.Builder<Symbol, Entry> builder = ImmutableListMultimap.builder();
    int bound = 0;
    for (RootRule given : proper) {
      RootRule rule = given.canonical();
      builder.put(rule.symbol(), new Entry(rule, Pattern.compile(rule.arguments())));
      bound = Math.max(bound, variableBound(rule.arguments()));
    }
    entries = builder.build();
    variableBound = bound;
    definedMask = entries.keySet().stream().mapToLong(Symbol::mask).reduce(0, (a, b) -> a | b);
  }

  static int variableBound(List<Term> terms) {
    int bound = 0;
    for (Term term : terms) {
      bound = Math.max(bound, term.variableBound());
    }
    return bound;
  }

  /** The theory's order, extended to the symbols of this term. The latest one is kept. */
  ReductionOrder orderFor(Term term) {
    Set<Symbol> symbols = term.symbols();
    if (order == null || !ordered.containsAll(symbols)) {
      order = requireNonNull(theory).orderWith(symbols);
      ordered = ImmutableSet.copyOf(Iterables.concat(theory.symbols(), symbols));
    }
    return order;
  }

  List<Entry> properRules(Symbol symbol) {
    return entries.get(symbol);
  }

  /** False only if the term is made of constructors and variables. */
  boolean mayHaveDefinedSymbol(Term term) {
    return (term.symbolMask() & definedMask) != 0;
  }

  /** Whether the symbol has no proper rule, so that it stays at the root of normal arguments. */
  boolean isConstructor(Symbol symbol) {
    return !entries.containsKey(symbol);
  }
}
