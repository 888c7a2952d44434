package termwright.variadic.internal;

import com.google.common.collect.FluentIterable;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.variadic.Associativity;
import termwright.variadic.PatternVariable;
import termwright.variadic.PatternVariable.Kind;
import termwright.variadic.VariadicPattern;
import termwright.variadic.VariadicPattern.Ground;
import termwright.variadic.VariadicPattern.UnderSymbol;
import termwright.variadic.VariadicPattern.UnderVariable;
import termwright.variadic.internal.enumeration.Arguments;
import termwright.variadic.internal.enumeration.Chain;

/**
 * The arguments of a pattern that are still to be matched, flattened, with bounds on how many
 * arguments of the subject they take. The bounds spare the rules the choices that must fail.
 */
public final class Patterns {
  /** What all the lists of one pattern have in common. */
  public record Context(Associativity associativity, Set<PatternVariable> repeated) {
    Flattening flattening() {
      return new Flattening(associativity);
    }
  }

  /** A pattern, with sums over it and all later ones. */
  private record Entry(VariadicPattern pattern, int least, int elastic, int repeated) {}

  private static final Entry NOTHING = new Entry(new PatternVariable("", Kind.SEQUENCE), 0, 0, 0);

  private final Context context;
  private final Symbol head;
  private final Chain<Entry> entries;

  private Patterns(Context context, Symbol head, Chain<Entry> entries) {
    this.context = context;
    this.head = head;
    this.entries = entries;
  }

  static Patterns of(Context context, Symbol head, List<VariadicPattern> arguments) {
    return new Patterns(context, head, Chain.empty()).prepend(arguments);
  }

  public static boolean isSequenceVariable(VariadicPattern pattern) {
    return pattern instanceof PatternVariable variable
        && (variable.kind() == Kind.SEQUENCE || variable.kind() == Kind.NONEMPTY_SEQUENCE);
  }

  /** Whether the instance of these arguments is empty under some substitution. */
  static boolean mayBeEmpty(List<VariadicPattern> arguments) {
    return arguments.stream().allMatch(Patterns::isOptional);
  }

  /** Whether this is a variable {@code xs___}. */
  static boolean isOptional(VariadicPattern pattern) {
    return pattern instanceof PatternVariable variable && variable.kind() == Kind.SEQUENCE;
  }

  /** These arguments and then this list. Under a commutative head, the most selective go first. */
  Patterns prepend(List<VariadicPattern> arguments) {
    List<VariadicPattern> flat = flatten(arguments);
    if (!head.axioms().isCommutative()) {
      return pushAll(entries, flat);
    }
    flat.addAll(toList());
    flat.sort(Comparator.comparingInt(this::freedom));
    return pushAll(Chain.empty(), flat);
  }

  /** This list with one occurrence of a pattern moved to the front. */
  Patterns startingWith(PatternVariable variable) {
    List<VariadicPattern> moved = new ArrayList<>(toList());
    moved.remove(variable);
    moved.add(0, variable);
    return pushAll(Chain.empty(), moved);
  }

  Symbol head() {
    return head;
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  VariadicPattern first() {
    return entries.top().pattern();
  }

  Patterns rest() {
    return new Patterns(context, head, entries.pop());
  }

  List<VariadicPattern> toList() {
    return Lists.transform(ImmutableList.copyOf(entries), Entry::pattern);
  }

  /** The arguments that are variables with several occurrences in the whole pattern. */
  Stream<PatternVariable> repeatedVariables() {
    return sums(entries).repeated() == 0
        ? Stream.of()
        : toList().stream().filter(this::isRepeated).map(PatternVariable.class::cast);
  }

  /** Whether the patterns could take exactly this many arguments. */
  boolean admits(int count) {
    Entry sums = sums(entries);
    return sums.elastic() > 0 ? count >= sums.least() : count == sums.least();
  }

  /** Whether several patterns can take any number of arguments. */
  boolean hasRivals() {
    return sums(entries).elastic() > 1;
  }

  /** Each part that the first pattern could take, if it takes {@code least} to {@code most}. */
  FluentIterable<Arguments.Split> shares(Arguments subjects, int least, int most) {
    VariadicPattern first = first();
    int times = isRepeated(first) ? (int) repeatedVariables().filter(first::equals).count() : 1;
    Entry sums = sums(entries);
    int room = (subjects.size() - sums.least()) / times + least(first);
    boolean takesTheSlack = isElastic(first) && sums.elastic() == times;
    return subjects.splits(
        Math.max(least, takesTheSlack ? room : least(first)), Math.min(most, room), times);
  }

  private Patterns pushAll(Chain<Entry> later, List<VariadicPattern> patterns) {
    Chain<Entry> chain = later;
    for (VariadicPattern pattern : Lists.reverse(patterns)) {
      Entry sums = sums(chain);
      chain =
          chain.push(
              new Entry(
                  pattern,
                  sums.least() + least(pattern),
                  sums.elastic() + (isElastic(pattern) ? 1 : 0),
                  sums.repeated() + (isRepeated(pattern) ? 1 : 0)));
    }
    return new Patterns(context, head, chain);
  }

  private static Entry sums(Chain<Entry> entries) {
    return entries.isEmpty() ? NOTHING : entries.top();
  }

  /** Dissolves the inner applications that the head flattens under every substitution. */
  private List<VariadicPattern> flatten(List<VariadicPattern> arguments) {
    List<VariadicPattern> flat = new ArrayList<>();
    Deque<VariadicPattern> pending = new ArrayDeque<>(arguments);
    while (!pending.isEmpty()) {
      VariadicPattern next = pending.pop();
      if (next instanceof Ground ground) {
        for (Term term : context.flattening().flatten(List.of(ground.term()), head)) {
          flat.add(new Ground(term));
        }
      } else if (next instanceof UnderSymbol inner && alwaysFlattens(inner)) {
        Lists.reverse(inner.arguments()).forEach(pending::push);
      } else {
        flat.add(next);
      }
    }
    return flat;
  }

  private boolean alwaysFlattens(UnderSymbol inner) {
    return head.axioms().isAssociative()
        && inner.head().equals(head)
        && (context.associativity() == Associativity.LAX || !mayBeEmpty(inner.arguments()));
  }

  private int least(VariadicPattern pattern) {
    boolean mayVanish =
        context.associativity() == Associativity.LAX && head.axioms().isAssociative();
    return isOptional(pattern) || (mayVanish && isElastic(pattern)) ? 0 : 1;
  }

  /** Whether the number of arguments that a pattern takes depends on the substitution. */
  private boolean isElastic(VariadicPattern pattern) {
    if (isSequenceVariable(pattern)) {
      return true;
    }
    if (pattern instanceof Ground || !head.axioms().isAssociative()) {
      return false;
    }
    return !(pattern instanceof UnderSymbol inner)
        || inner.head().equals(head)
        || (context.associativity() == Associativity.CLASSICAL
            && Collapse.mayGiveGroup(inner, head));
  }

  private boolean isRepeated(VariadicPattern pattern) {
    return pattern instanceof PatternVariable variable && context.repeated().contains(variable);
  }

  private int freedom(VariadicPattern pattern) {
    if (pattern instanceof PatternVariable) {
      return (isSequenceVariable(pattern) ? 6 : 4) + (isRepeated(pattern) ? 0 : 1);
    }
    if (pattern instanceof UnderVariable) {
      return 3;
    }
    return pattern instanceof Ground ? 0 : isElastic(pattern) ? 2 : 1;
  }
}
