package termwright.term;

import com.google.common.math.IntMath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import termwright.limits.DeepStack;

/**
 * An immutable term in canonical form, so that equality modulo A, C and AC is {@link #equals}:
 * associative symbols are flattened, and the arguments of commutative ones are sorted.
 *
 * <p>{@link #compareTo} is the order of that sorting. Variables come first, then applications
 * grouped by root symbol. It is the same in every run, and otherwise arbitrary.
 */
public abstract sealed class Term implements Comparable<Term> permits Variable, Application {
  /**
   * A term of more symbols most likely shares subterms, as unifiers do, and may be exponentially
   * larger than it is in memory. A walk over it remembers where it has been.
   */
  private static final int SHARING_SIZE = 1 << 20;

  final long hash;
  private final long symbolMask;
  private final int size;
  private final int depth;
  private final int variableBound;

  /** The {@code variableBound} is -1 for a ground term. */
  Term(long hash, long symbolMask, int size, int depth, int variableBound) {
    this.hash = hash;
    this.symbolMask = symbolMask;
    this.size = size;
    this.depth = depth;
    this.variableBound = variableBound;
  }

  /**
   * The number of symbol and variable occurrences, or {@link Integer#MAX_VALUE} if there are more.
   * A sum of n arguments counts its symbol n - 1 times, so instantiation never lowers the size.
   */
  public final int size() {
    return size;
  }

  /** The depth of the flattened term: 1 for a variable or a constant. */
  public final int depth() {
    return depth;
  }

  /** The union of the {@link Symbol#mask()} of every symbol that occurs. */
  public final long symbolMask() {
    return symbolMask;
  }

  /** Whether no variable occurs. */
  public final boolean isGround() {
    return variableBound < 0;
  }

  /** One more than the greatest {@link Variable#number()} that occurs, or 0 if none does. */
  public final int variableBound() {
    return Math.max(variableBound, 0);
  }

  /** Whether this is an application of {@code symbol}. */
  public final boolean hasRoot(Symbol symbol) {
    return this instanceof Application application && application.symbol().equals(symbol);
  }

  /** The distinct subterms of the flattened term, this one first, in pre-order. */
  public final List<Term> subterms() {
    List<Term> subterms = new ArrayList<>();
    Set<Term> seen = new HashSet<>();
    Deque<Term> pending = new ArrayDeque<>();
    pending.push(this);
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      if (seen.add(next)) {
        subterms.add(next);
        if (next instanceof Application application) {
          for (int i = application.count() - 1; i >= 0; i--) {
            pending.push(application.argument(i));
          }
        }
      }
    }
    return subterms;
  }

  /** The variables, in the order of their first occurrence. */
  public final Set<Variable> variables() {
    Set<Variable> variables = new LinkedHashSet<>();
    if (!isGround()) {
      for (Term subterm : subterms()) {
        if (subterm instanceof Variable variable) {
          variables.add(variable);
        }
      }
    }
    return variables;
  }

  /**
   * How often each variable occurs, up to {@link Integer#MAX_VALUE}. A subterm that has several
   * occurrences is visited once.
   */
  public final Map<Variable, Integer> occurrences() {
    List<Term> parentsFirst = subterms();
    parentsFirst.sort(Comparator.comparingInt(term -> -term.depth));
    Map<Term, Integer> counts = new HashMap<>(Map.of(this, 1));
    Map<Variable, Integer> occurrences = new LinkedHashMap<>();
    for (Term subterm : parentsFirst) {
      int count = counts.getOrDefault(subterm, 0);
      if (subterm instanceof Variable variable) {
        occurrences.put(variable, count);
      } else if (subterm instanceof Application parent && !parent.isGround()) {
        for (int i = 0; i < parent.count(); i++) {
          int here = IntMath.saturatedMultiply(count, parent.multiplicity(i));
          counts.merge(parent.argument(i), here, IntMath::saturatedAdd);
        }
      }
    }
    return occurrences;
  }

  /** Whether no variable occurs twice. */
  public final boolean isLinear() {
    return occurrences().values().stream().allMatch(count -> count == 1);
  }

  /** The symbols, in the order of their first occurrence. */
  public final Set<Symbol> symbols() {
    Set<Symbol> symbols = new LinkedHashSet<>();
    for (Term subterm : subterms()) {
      if (subterm instanceof Application application) {
        symbols.add(application.symbol());
      }
    }
    return symbols;
  }

  /** This term with each variable occurrence replaced by its image. */
  public final Term replaceVariables(Function<Variable, Term> image) {
    if (isGround()) {
      return this;
    }
    if (this instanceof Variable variable) {
      return image.apply(variable);
    }
    if (!DeepStack.holds(depth)) {
      return DeepStack.call(() -> replaceVariables(image));
    }
    return size > SHARING_SIZE
        ? replaceShared(image, new IdentityHashMap<>())
        : ((Application) this).mapArguments(argument -> argument.replaceVariables(image));
  }

  private Term replaceShared(Function<Variable, Term> image, IdentityHashMap<Term, Term> done) {
    if (isGround() || !(this instanceof Application application)) {
      return replaceVariables(image);
    }
    Term replaced = done.get(this);
    if (replaced == null) {
      replaced = application.mapArguments(argument -> argument.replaceShared(image, done));
      done.put(this, replaced);
    }
    return replaced;
  }

  @Override
  public final int compareTo(Term other) {
    if (this instanceof Variable variable) {
      return other instanceof Variable that ? variable.compareVariables(that) : -1;
    }
    return other instanceof Application that ? ((Application) this).compareApplications(that) : 1;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Term that && hash == that.hash && compareTo(that) == 0);
  }

  @Override
  public final int hashCode() {
    return Long.hashCode(hash);
  }

  /** The term as a {@code .tw} file has it, with the arguments of sums in a readable order. */
  @Override
  public final String toString() {
    return TermPrinter.print(this);
  }
}
