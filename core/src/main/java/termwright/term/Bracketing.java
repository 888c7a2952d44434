package termwright.term;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import termwright.limits.DeepStack;

/**
 * Canonical terms beside terms <em>as written</em>, in which sums have brackets and arguments have
 * an order. A written term is over the {@link #twin twins} of the symbols, which have no axioms. An
 * instance remembers what it has converted, and belongs to one thread.
 */
public final class Bracketing {
  private final Map<Symbol, Symbol> byTwin = new HashMap<>();
  private final Map<Term, Term> canonical = new HashMap<>();
  private final Map<Term, Term> written = new HashMap<>();

  /** For these symbols. Any other keeps its twin. */
  public Bracketing(Collection<Symbol> symbols) {
    symbols.stream().filter(f -> f.axioms() != Axioms.NONE).forEach(f -> byTwin.put(twin(f), f));
  }

  /** The symbol of this name and arity that has no axioms. */
  public static Symbol twin(Symbol symbol) {
    return symbol.axioms() == Axioms.NONE ? symbol : Symbol.free(symbol.name(), symbol.arity());
  }

  /**
   * The twin applied to some arguments. More than two of an associative symbol nest to the left.
   */
  public static Term apply(Symbol symbol, List<Term> arguments) {
    Symbol twin = twin(symbol);
    return symbol.axioms().isAssociative()
        ? arguments.stream()
            .reduce((left, right) -> Application.of(twin, left, right))
            .orElseThrow()
        : Application.of(twin, arguments);
  }

  /** The axioms of a twin. */
  public Axioms axioms(Symbol twin) {
    return byTwin.getOrDefault(twin, twin).axioms();
  }

  /** The canonical term that a written one stands for. */
  public Term canonical(Term term) {
    return byTwin.isEmpty()
        ? term
        : convert(
            term,
            canonical,
            this::summands,
            (f, arguments) -> Application.of(byTwin.getOrDefault(f, f), arguments));
  }

  /**
   * The arguments, with nested sums opened, since building each inner sum would take quadratic
   * time.
   */
  private List<Term> summands(Application term) {
    if (!axioms(term.symbol()).isAssociative()) {
      return term.arguments();
    }
    List<Term> summands = new ArrayList<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(term));
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      if (next instanceof Application sum && sum.hasRoot(term.symbol())) {
        Lists.reverse(sum.arguments()).forEach(pending::push);
      } else {
        summands.add(next);
      }
    }
    return summands;
  }

  /** The canonical rule that a written one stands for. */
  public Rule canonical(Rule rule) {
    return new Rule(canonical(rule.left()), canonical(rule.right()));
  }

  /** One way to write a canonical term. */
  public Term written(Term term) {
    return byTwin.isEmpty()
        ? term
        : convert(term, written, TermPrinter::readableArguments, Bracketing::apply);
  }

  /** One way to write a canonical rule. */
  public Rule written(Rule rule) {
    return new Rule(written(rule.left()), written(rule.right()));
  }

  private static Term convert(
      Term term,
      Map<Term, Term> known,
      Function<Application, List<Term>> arguments,
      BiFunction<Symbol, List<Term>, Term> builder) {
    if (!(term instanceof Application application)) {
      return term;
    }
    Term converted = known.get(term);
    if (converted == null) {
      List<Term> below =
          DeepStack.call(
              term.depth(),
              () ->
                  arguments.apply(application).stream()
                      .map(one -> convert(one, known, arguments, builder))
                      .toList());
      converted = builder.apply(application.symbol(), below);
      known.put(term, converted);
    }
    return converted;
  }
}
