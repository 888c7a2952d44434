package termwright.term;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import termwright.limits.DeepStack;

/**
 * A symbol applied to arguments, in canonical form.
 *
 * <p>The arguments are stored as {@link #count()} entries. Under an AC symbol the entries are
 * distinct and sorted, and each has a {@link #multiplicity}; under any other symbol there is one
 * entry for each argument.
 */
public final class Application extends Term {
  private final Symbol symbol;
  private final Term[] entries;
  private final int width;

  /** Null if every multiplicity is 1. */
  private final int @Nullable [] multiplicities;

  private Application(
      Symbol symbol,
      Term[] entries,
      int @Nullable [] multiplicities,
      int width,
      long hash,
      long symbolMask,
      int size,
      int depth,
      int variableBound) {
    super(hash, symbolMask, size, depth, variableBound);
    this.symbol = symbol;
    this.entries = entries;
    this.width = width;
    this.multiplicities = multiplicities;
  }

  /**
   * The canonical form of {@code symbol(arguments)}. An associative symbol takes two or more
   * arguments, and a variadic one any number.
   */
  public static Application of(Symbol symbol, Term... arguments) {
    return adopt(symbol, arguments.clone());
  }

  /** See {@link #of(Symbol, Term...)}. */
  public static Application of(Symbol symbol, List<? extends Term> arguments) {
    return adopt(symbol, arguments.toArray(new Term[0]));
  }

  private static Application adopt(Symbol symbol, Term[] arguments) {
    checkArgument(
        symbol.isVariadic()
            || arguments.length == symbol.arity()
            || (symbol.axioms().isAssociative() && arguments.length > 2),
        "%s cannot take %s arguments",
        symbol,
        arguments.length);
    return canonical(symbol, arguments, null);
  }

  /** Takes over {@code arguments}, and may reorder it. */
  private static Application canonical(
      Symbol symbol, Term[] arguments, int @Nullable [] multiplicities) {
    Axioms axioms = symbol.axioms();
    if (axioms == Axioms.AC) {
      if (arguments.length == 2 && multiplicities == null && isFlat(symbol, arguments)) {
        return sumOfTwo(symbol, arguments);
      }
      Summands sum = new Summands(symbol, arguments.length + 2);
      for (int i = 0; i < arguments.length; i++) {
        sum.add(arguments[i], multiplicities == null ? 1 : multiplicities[i]);
      }
      return sum.application();
    }
    if (axioms == Axioms.C) {
      Arrays.sort(arguments);
    }
    return create(symbol, axioms == Axioms.A ? flatten(symbol, arguments) : arguments, null);
  }

  private static boolean isFlat(Symbol symbol, Term[] two) {
    return !two[0].hasRoot(symbol) && !two[1].hasRoot(symbol);
  }

  /** Most sums that rewriting builds have two arguments, and need no {@link Summands}. */
  private static Application sumOfTwo(Symbol symbol, Term[] two) {
    Term first = two[0];
    int order = first.compareTo(two[1]);
    if (order == 0) {
      return create(symbol, new Term[] {first}, new int[] {2});
    }
    if (order > 0) {
      two[0] = two[1];
      two[1] = first;
    }
    return create(symbol, two, null);
  }

  private static Term[] flatten(Symbol symbol, Term[] arguments) {
    List<Term> flat = new ArrayList<>();
    for (Term argument : arguments) {
      if (argument instanceof Application inner && inner.flattensInto(symbol)) {
        Collections.addAll(flat, inner.entries);
      } else {
        flat.add(argument);
      }
    }
    return flat.toArray(new Term[0]);
  }

  boolean flattensInto(Symbol associative) {
    return entries.length > 0 && symbol.equals(associative);
  }

  /** Takes over arrays that are canonical already. */
  static Application create(Symbol symbol, Term[] entries, int @Nullable [] multiplicities) {
    long hash = symbol.hash();
    long mask = symbol.mask();
    long size = 0;
    long width = 0;
    int depth = 0;
    int bound = -1;
    for (int i = 0; i < entries.length; i++) {
      Term entry = entries[i];
      long multiplicity = multiplicities == null ? 1 : multiplicities[i];
      hash = Hashes.combine(hash, entry.hash + multiplicity);
      mask |= entry.symbolMask();
      size = Math.min(size + multiplicity * entry.size(), Integer.MAX_VALUE);
      width += multiplicity;
      depth = Math.max(depth, entry.depth());
      bound = entry.isGround() ? bound : Math.max(bound, entry.variableBound());
    }
    size += symbol.arity() == 2 ? width - 1 : 1;
    int bounded = (int) Math.min(size, Integer.MAX_VALUE);
    return new Application(
        symbol, entries, multiplicities, (int) width, hash, mask, bounded, depth + 1, bound);
  }

  /** The root symbol. */
  public Symbol symbol() {
    return symbol;
  }

  /**
   * The number of entries: of distinct arguments under an AC symbol, and of arguments otherwise.
   */
  public int count() {
    return entries.length;
  }

  /** The term of an entry. */
  public Term argument(int entry) {
    return entries[entry];
  }

  /** The entry of this sum that is equal to a term, or -1. The symbol must be commutative. */
  public int entryOf(Term argument) {
    if (entries.length > 8) {
      return Math.max(-1, Arrays.binarySearch(entries, argument));
    }
    int entry = entries.length - 1;
    while (entry >= 0 && !entries[entry].equals(argument)) {
      entry--;
    }
    return entry;
  }

  /** How often an entry occurs: always 1 unless the symbol is AC. */
  public int multiplicity(int entry) {
    return multiplicities == null ? 1 : multiplicities[entry];
  }

  /** The number of flattened arguments, repeats included. */
  public int width() {
    return width;
  }

  /** The flattened arguments, each as often as it occurs. */
  public List<Term> arguments() {
    if (multiplicities == null) {
      return Collections.unmodifiableList(Arrays.asList(entries));
    }
    List<Term> arguments = new ArrayList<>();
    for (int i = 0; i < entries.length; i++) {
      arguments.addAll(Collections.nCopies(multiplicities[i], entries[i]));
    }
    return Collections.unmodifiableList(arguments);
  }

  /** This term with each entry replaced by its image; this very object if none changes. */
  @SuppressWarnings("ReferenceEquality") // Identity is the cheap sign that nothing changed.
  public Application mapArguments(UnaryOperator<Term> image) {
    Term[] mapped = null;
    for (int i = 0; i < entries.length; i++) {
      Term next = image.apply(entries[i]);
      if (next != entries[i]) {
        mapped = mapped == null ? entries.clone() : mapped;
        mapped[i] = next;
      }
    }
    return mapped == null ? this : canonical(symbol, mapped, multiplicities);
  }

  /** This term with a replacement for each entry; this very object if none differs. */
  @SuppressWarnings("ReferenceEquality") // Identity is the cheap sign that nothing changed.
  public Application withEntries(Term[] replacements) {
    checkArgument(replacements.length == entries.length, "one replacement for each entry");
    for (int i = 0; i < entries.length; i++) {
      if (replacements[i] != entries[i]) {
        return canonical(symbol, replacements.clone(), multiplicities);
      }
    }
    return this;
  }

  /** Like {@link #withEntries}, for a term of one or two entries, with no array to copy. */
  @SuppressWarnings("ReferenceEquality") // Identity is the cheap sign that nothing changed.
  public Application withEnds(Term first, Term last) {
    checkArgument(entries.length == 1 || entries.length == 2, "one or two entries");
    if (first == entries[0] && last == entries[entries.length - 1]) {
      return this;
    }
    Term[] replaced = entries.length == 1 ? new Term[] {last} : new Term[] {first, last};
    return symbol.axioms() == Axioms.NONE
        ? create(symbol, replaced, null)
        : canonical(symbol, replaced, multiplicities);
  }

  /** This term with one occurrence of an entry replaced. */
  public Application withArgument(int entry, Term replacement) {
    if (symbol.isAc()) {
      Summands sum = new Summands(symbol, entries.length + 1);
      for (int i = 0; i < entries.length; i++) {
        sum.add(entries[i], multiplicity(i) - (i == entry ? 1 : 0));
      }
      return sum.add(replacement).application();
    }
    Term[] changed = entries.clone();
    changed[entry] = replacement;
    return canonical(symbol, changed, null);
  }

  @SuppressWarnings("ReferenceEquality") // Shared subterms need no walk.
  int compareApplications(Application other) {
    if (this == other) {
      return 0;
    }
    int order = symbol == other.symbol ? 0 : symbol.compareTo(other.symbol);
    if (order != 0 || hash != other.hash) {
      return order != 0 ? order : Long.compare(hash, other.hash);
    }
    if (!DeepStack.holds(depth())) {
      return DeepStack.call(() -> compareApplications(other));
    }
    order = Integer.compare(entries.length, other.entries.length);
    for (int i = 0; order == 0 && i < entries.length; i++) {
      order = Integer.compare(multiplicity(i), other.multiplicity(i));
      order = order != 0 ? order : entries[i].compareTo(other.entries[i]);
    }
    return order;
  }
}
