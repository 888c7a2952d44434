package termwright.term;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimap;
import com.google.common.collect.SetMultimap;
import com.google.common.graph.ElementOrder;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import termwright.limits.Budget;
import termwright.limits.DeepStack;

/**
 * An order-sorted signature, after Goguen and Meseguer, <i>Order-sorted algebra I</i>: sorts,
 * subsorts, the declarations of symbols, and identity elements. It is immutable, and knows a symbol
 * by its name. All declarations of a name must agree in their kinds, and those of an associative
 * symbol must give a sum the same sorts under all parentheses.
 *
 * <p>Terms stay unsorted. Only a {@link Variable} may have a {@link Sort}, and matching,
 * unification and rewriting then bind it to terms of that sort alone. A variable without a sort
 * ranges over a whole kind.
 */
public final class Sorts {
  /** The signature of an unsorted problem. */
  public static final Sorts NONE = new Builder().build();

  /** One way to apply a symbol. A symbol with several is overloaded. */
  public record Declaration(List<Sort> domain, Sort range) {
    /** Copies the list. */
    public Declaration {
      domain = List.copyOf(domain);
    }

    /** Whether this one applies wherever the other does. */
    public boolean covers(Declaration other) {
      return IntStream.range(0, domain.size())
          .allMatch(i -> other.domain.get(i).isWithin(domain.get(i)));
    }
  }

  /** Collects a signature by the names of its sorts, where {@code [S]} is the kind of S. */
  public static final class Builder {
    private final MutableGraph<String> subsorts =
        GraphBuilder.directed().incidentEdgeOrder(ElementOrder.stable()).build();

    /** By symbol: the domain, and then the range. */
    private final SetMultimap<String, List<String>> declarations = LinkedHashMultimap.create();

    private final Map<String, Identity> identities = new LinkedHashMap<>();
    private final Set<String> withErrors = new HashSet<>();

    /** A builder without sorts. */
    public Builder() {}

    /** Adds a sort, unless it is there. */
    public Builder sort(String name) {
      subsorts.addNode(name);
      return this;
    }

    /** Whether {@link #subsort} would accept these sorts: it must not close a cycle. */
    public boolean allowsSubsort(String lower, String upper) {
      return !lower.equals(upper)
          && !(subsorts.nodes().contains(upper)
              && Graphs.reachableNodes(subsorts, upper).contains(lower));
    }

    /** Adds both sorts, and puts the first below the second. */
    public Builder subsort(String lower, String upper) {
      checkArgument(allowsSubsort(lower, upper), "%s < %s closes a cycle", lower, upper);
      subsorts.putEdge(lower, upper);
      return this;
    }

    /** Adds a declaration over sorts that are added too. */
    public Builder declare(String symbol, List<String> domain, String range) {
      declarations.put(symbol, ImmutableList.<String>builder().addAll(domain).add(range).build());
      return this;
    }

    /** Gives a declared symbol its identity element. */
    public Builder identity(Identity identity) {
      identities.put(identity.symbol().name(), identity);
      return this;
    }

    /** Lets variables of a sort's kind stand for error terms, even if none can be built. */
    public Builder allowErrorsIn(String sort) {
      withErrors.add(sort);
      return this;
    }

    /** The signature. */
    public Sorts build() {
      return new Sorts(this);
    }
  }

  final SortOrder order;
  private final ImmutableListMultimap<String, Declaration> declarations;

  /** The declarations, and for a binary symbol their mirror images. */
  private final ImmutableListMultimap<String, Declaration> symmetric;

  private final ImmutableMap<String, Identity> identities;
  private final BitSet total;

  private Sorts(Builder builder) {
    order = new SortOrder(this, builder.subsorts);
    SetMultimap<String, Declaration> found = LinkedHashMultimap.create();
    builder.declarations.forEach(
        (symbol, names) -> {
          List<Sort> sorts = names.stream().map(order::named).toList();
          int arity = sorts.size() - 1;
          found.put(symbol, new Declaration(sorts.subList(0, arity), sorts.get(arity)));
        });
    declarations = ImmutableListMultimap.copyOf(found);
    declarations.forEach(
        (symbol, one) -> found.put(symbol, new Declaration(Lists.reverse(one.domain), one.range)));
    symmetric = ImmutableListMultimap.copyOf(found);
    identities = ImmutableMap.copyOf(builder.identities);
    total = totalSorts(order, declarations, builder.withErrors);
  }

  private Sorts(Sorts other) {
    order = other.order;
    declarations = other.declarations;
    symmetric = other.symmetric;
    identities = ImmutableMap.of();
    total = other.total;
  }

  /** This signature with no identity built in. */
  public Sorts withoutIdentities() {
    return new Sorts(this);
  }

  /** The greatest set such that each symbol takes total sorts to a proper sort. */
  private static BitSet totalSorts(
      SortOrder order, Multimap<String, Declaration> declarations, Set<String> withErrors) {
    BitSet total = new BitSet();
    Set<Sort> open = withErrors.stream().map(name -> order.named(name).kind()).collect(toSet());
    for (Sort kind : order.all().stream().filter(Sort::isKind).toList()) {
      List<Sort> greatest = order.greatestIn(kind);
      total.set(kind.index);
      total.set(greatest.get(0).index, greatest.size() == 1 && !open.contains(kind));
    }
    for (int before = -1; before != total.cardinality(); ) {
      before = total.cardinality();
      for (Collection<Declaration> own : declarations.asMap().values()) {
        if (own.stream()
            .noneMatch(
                one ->
                    !one.range.isKind()
                        && one.domain.stream().allMatch(sort -> total.get(sort.index)))) {
          order.greatestIn(own.iterator().next().range.kind()).forEach(s -> total.clear(s.index));
        }
      }
    }
    return total;
  }

  /** The proper sorts, in the order in which they were added. */
  public List<Sort> all() {
    return order.all().stream().filter(sort -> !sort.isKind()).toList();
  }

  /** The sort of this name; {@code [S]} names the kind of S. */
  public Optional<Sort> named(String name) {
    return order.find(name);
  }

  /** The declarations of a symbol as they were given. */
  public List<Declaration> declared(Symbol symbol) {
    return declarations.get(symbol.name());
  }

  /** The declarations that apply: for a commutative symbol, in either order of its arguments. */
  public List<Declaration> declarations(Symbol symbol) {
    return (symbol.axioms().isCommutative() ? symmetric : declarations).get(symbol.name());
  }

  /** The identity elements. */
  public List<Identity> identities() {
    return identities.values().asList();
  }

  /** The identity element of a symbol, if it has one. */
  public Optional<Identity> identityOf(Symbol symbol) {
    return Optional.ofNullable(identities.get(symbol.name()));
  }

  /**
   * Whether some sort holds less than its kind. If none does, the signature is many-sorted, and its
   * variables need no sorts: the place of each tells its kind.
   */
  public boolean restrict() {
    return total.cardinality() < order.all().size();
  }

  /** Whether there is at most one sort, and it restricts nothing. */
  public boolean areUniform() {
    return all().size() <= 1 && !restrict();
  }

  /** The greatest sorts that lie within both. */
  public List<Sort> greatestWithin(Sort first, Sort second) {
    return order.greatest(SortOrder.meet(order.below(first), order.below(second)));
  }

  /** The kind of a term, unless it is a variable without a sort or has an undeclared root. */
  public Optional<Sort> kindOf(Term term) {
    return term instanceof Application root
        ? declared(root.symbol()).stream().findFirst().map(one -> one.range.kind())
        : ((Variable) term).sort().map(Sort::kind);
  }

  /**
   * The minimal sorts of a term. An error term has its kind. In a <em>preregular</em> signature, no
   * term has more than one.
   */
  public List<Sort> leastSorts(Term term) {
    BitSet sorts = (BitSet) sortsOf(term).clone();
    kindOf(term).ifPresent(kind -> sorts.or(order.above(kind.top())));
    return order.least(sorts);
  }

  /** Whether a term is an error term: it has a kind, but no sort. */
  public boolean isError(Term term) {
    return restrict() && leastSorts(term).stream().anyMatch(Sort::isKind);
  }

  /**
   * The signature on whose well-sorted terms one may reason about these. It is this one, or else
   * {@link #NONE}, which stands for all terms: if one of them is an error term, or if a term with a
   * sort can have an error term in it.
   */
  public Sorts scopeOf(Collection<? extends Term> terms) {
    boolean hidesErrors =
        declarations.values().stream()
            .anyMatch(
                one ->
                    !one.range.isKind()
                        && one.domain.stream()
                            .anyMatch(place -> place.isKind() && place.top().isKind()));
    return restrict() && !hidesErrors && terms.stream().noneMatch(this::isError) ? this : NONE;
  }

  /** Whether sorts or identities can change what matches, rewrites or unifies. */
  public boolean matter() {
    return restrict() || !identities.isEmpty();
  }

  /**
   * Gives each variable that has no sort the {@link Sort#top() top} of the kind that its places
   * demand. It is empty unless all arguments of declared symbols are of the right kind.
   */
  public Optional<Substitution> inferKinds(Collection<? extends Term> terms) {
    Map<Variable, Term> sorted = new HashMap<>();
    for (Term subterm : terms.stream().flatMap(term -> term.subterms().stream()).toList()) {
      if (subterm instanceof Application parent && !declared(parent.symbol()).isEmpty()) {
        List<Sort> domain = declared(parent.symbol()).get(0).domain;
        for (int i = 0; i < parent.count(); i++) {
          Sort place = domain.get(Math.min(i, domain.size() - 1));
          Term argument = parent.argument(i);
          if (argument instanceof Variable x && x.sort().isEmpty()) {
            argument = sorted.computeIfAbsent(x, unused -> x.withSort(place.top()));
          }
          if (!kindOf(argument).orElse(place.kind()).equals(place.kind())) {
            return Optional.empty();
          }
        }
      }
    }
    return Optional.of(new Substitution(sorted));
  }

  /**
   * The most general ways to lower the sorts of a term's variables so that it is no error term.
   * Each instance that has a sort is an instance of one of them.
   */
  public List<Substitution> sortings(Term term, Budget budget) {
    return isError(term)
        ? Sortings.ofAny(term, order.greatestIn(kindOf(term).orElseThrow()), budget)
        : List.of(Substitution.EMPTY);
  }

  /** Whether each instance of the right side has every sort of that of the left side. */
  public boolean isDecreasing(Rule rule, Budget budget) {
    return increasingInstance(rule, budget).isEmpty();
  }

  /** The rule with its variables lowered so that the left side has a sort that the right lacks. */
  public Optional<Rule> increasingInstance(Rule rule, Budget budget) {
    Optional<Sort> kind = kindOf(rule.left()).or(() -> kindOf(rule.right()));
    if (!restrict() || kind.isEmpty()) {
      return Optional.empty();
    }
    return order.sortsIn(order.below(kind.get())).stream()
        .flatMap(
            sort ->
                Sortings.ofAny(rule.left(), List.of(sort), budget).stream()
                    .map(lowering -> lowering.apply(rule))
                    .filter(instance -> !sort.admits(instance.right())))
        .findFirst();
  }

  boolean isTotal(Sort sort) {
    return total.get(sort.index);
  }

  /** The sorts that the declarations give to a term. The caller must not change the set. */
  BitSet sortsOf(Term term) {
    if (!(term instanceof Application application)) {
      return ((Variable) term).sort().map(order::above).orElseGet(BitSet::new);
    }
    if (!DeepStack.holds(term.depth())) {
      return DeepStack.call(() -> sortsOf(term));
    }
    List<Declaration> own = declarations(application.symbol());
    if (own.stream().allMatch(one -> one.domain.stream().allMatch(this::isTotal))) {
      return range(own, one -> true);
    }
    List<BitSet> arguments = new ArrayList<>();
    for (int i = 0; i < application.count(); i++) {
      arguments.add(sortsOf(application.argument(i)));
    }
    return application.symbol().axioms().isAssociative()
        ? sortsOfSum(application, arguments)
        : apply(own, arguments);
  }

  private BitSet sortsOfSum(Application sum, List<BitSet> arguments) {
    List<Declaration> own = declarations(sum.symbol());
    BitSet sorts = arguments.get(0);
    for (int i = 0; i < sum.count(); i++) {
      for (int copy = i == 0 ? 1 : 0; copy < sum.multiplicity(i); copy++) {
        BitSet before = sorts;
        sorts = apply(own, List.of(before, arguments.get(i)));
        if (sorts.equals(before)) {
          break;
        }
      }
    }
    return sorts;
  }

  private BitSet apply(List<Declaration> own, List<BitSet> arguments) {
    return range(
        own,
        one ->
            IntStream.range(0, arguments.size())
                .allMatch(
                    i ->
                        isTotal(one.domain.get(i))
                            || arguments.get(i).get(one.domain.get(i).index)));
  }

  private BitSet range(List<Declaration> own, Predicate<Declaration> applies) {
    BitSet sorts = new BitSet();
    own.stream().filter(applies).forEach(one -> sorts.or(order.above(one.range)));
    return sorts;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sorts that
        && order.equals(that.order)
        && declarations.equals(that.declarations)
        && identities.equals(that.identities)
        && total.equals(that.total);
  }

  @Override
  public int hashCode() {
    return Objects.hash(order, declarations, identities);
  }

  @Override
  public String toString() {
    return all().toString();
  }
}
