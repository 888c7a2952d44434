package termwright.orderings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import termwright.orderings.Sample.Family;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * The definitions of the paper word for word, with no thought of speed: the oracle for the orders.
 */
final class Definitions {
  private static final BiPredicate<Term, Term> EQUAL = Term::equals;

  private final Sample sample;
  private final boolean rubio;
  private final Map<List<Term>, Boolean> known = new HashMap<>();

  /** With {@code rubio}, AC-RPO has case 4' of Definition 7.4. */
  Definitions(Sample sample, boolean rubio) {
    this.sample = sample;
    this.rubio = rubio;
  }

  boolean greater(Term s, Term t) {
    Boolean result = known.get(List.of(s, t));
    if (result == null) {
      boolean path = sample.family == Family.LPO || sample.family == Family.ACRPO;
      result = path ? s instanceof Application left && rpo(left, t) : kbo(s, t);
      known.put(List.of(s, t), result);
    }
    return result;
  }

  /** Definition 2.1, by trying every way to pair the first element on the right. */
  static <T> boolean mul(
      List<T> left,
      List<T> right,
      BiPredicate<T, T> weak,
      BiPredicate<T, T> strict,
      boolean strictly) {
    if (right.stream().allMatch(t -> left.stream().anyMatch(s -> strict.test(s, t)))
        && !(strictly && left.isEmpty())) {
      return true;
    }
    return right.stream()
        .distinct()
        .anyMatch(
            t ->
                left.stream()
                    .distinct()
                    .filter(s -> weak.test(s, t))
                    .anyMatch(
                        s ->
                            mul(
                                minus(left, List.of(s)),
                                minus(right, List.of(t)),
                                weak,
                                strict,
                                strictly)));
  }

  private boolean mul(List<Term> left, List<Term> right) {
    return mul(left, right, EQUAL, this::greater, true);
  }

  private static <T> List<T> minus(List<T> left, List<T> right) {
    List<T> rest = new ArrayList<>(left);
    right.forEach(rest::remove);
    return rest;
  }

  private static List<Term> plus(List<Term> left, List<Term> right) {
    List<Term> all = new ArrayList<>(left);
    all.addAll(right);
    return all;
  }

  private boolean lex(List<Term> left, List<Term> right) {
    return OrderPair.<Term>withEquality(this::greater).lexicographic().greater(left, right);
  }

  private boolean kbo(Term s, Term t) {
    if (!covers(s, t) || weight(s) != weight(t)) {
      return covers(s, t) && weight(s) > weight(t);
    }
    if (!(s instanceof Application left)) {
      return false;
    }
    Symbol f = left.symbol();
    if (!(t instanceof Application right)) {
      return f.arity() == 1 && s.symbols().size() == 1;
    }
    if (!t.hasRoot(f)) {
      return above(s, t);
    }
    List<Term> ss = left.arguments();
    List<Term> ts = right.arguments();
    if (f.axioms() == Axioms.NONE) {
      return lex(ss, ts);
    }
    if (!f.isAc() || sample.family == Family.STEINBACH) {
      return mul(ss, ts);
    }
    return sample.family == Family.KV || sample.family == Family.KV_PRIME
        ? kvSums(f, ss, ts)
        : sums(f, ss, ts);
  }

  private boolean sums(Symbol f, List<Term> ss, List<Term> ts) {
    List<Term> left = notBelow(f, ss);
    List<Term> right = plus(notBelow(f, ts), minus(variables(ts), variables(ss)));
    boolean equal = mul(left, right, EQUAL, (s, t) -> false, false) && left.size() == right.size();
    return mul(left, right)
        || (equal && ss.size() > ts.size())
        || (equal && ss.size() == ts.size() && mul(below(f, ss), below(f, ts)));
  }

  private boolean kvSums(Symbol f, List<Term> ss, List<Term> ts) {
    List<Term> left = notBelow(f, ss);
    List<Term> right = plus(notBelow(f, ts), minus(variables(ts), variables(ss)));
    BiPredicate<Term, Term> strict =
        (s, t) ->
            covers(s, t) && (weight(s) > weight(t) || (weight(s) == weight(t) && above(s, t)));
    BiPredicate<Term, Term> equal =
        (s, t) -> covers(s, t) && covers(t, s) && weight(s) == weight(t) && sameRoot(s, t);
    BiPredicate<Term, Term> atLeast =
        (s, t) ->
            strict.test(s, t)
                || (covers(s, t)
                    && weight(s) == weight(t)
                    && (sameRoot(s, t) || t instanceof Variable));
    boolean primed = sample.family == Family.KV_PRIME;
    boolean weakly =
        primed
            ? mul(left, right, atLeast, strict, false)
            : left.size() == right.size() && mul(left, right, equal, (s, t) -> false, false);
    return mul(left, right, primed ? atLeast : equal, strict, true)
        || (weakly && ss.size() > ts.size())
        || (weakly && ss.size() == ts.size() && mul(ss, ts));
  }

  private boolean rpo(Application s, Term t) {
    Symbol f = s.symbol();
    if (s.arguments().stream().anyMatch(argument -> argument.equals(t) || greater(argument, t))) {
      return true;
    }
    if (!(t instanceof Application right) || !(above(s, t) || t.hasRoot(f))) {
      return false;
    }
    List<Term> ss = s.arguments();
    List<Term> ts = right.arguments();
    if (!t.hasRoot(f) || !f.isAc()) {
      return ts.stream().allMatch(argument -> greater(s, argument))
          && (above(s, t) || (sample.statuses.status(f) == Status.LEX ? lex(ss, ts) : mul(ss, ts)));
    }
    return embeddings(s).stream().anyMatch(u -> u.equals(t) || greater(u, t))
        || (embeddings(right).stream().allMatch(u -> greater(s, u))
            && (rubio ? rubioSums(f, ss, ts) : sums(f, ss, ts)));
  }

  /** Over the positive integers, #(S) - #(T) is least when every variable is 1. */
  private boolean rubioSums(Symbol f, List<Term> ss, List<Term> ts) {
    boolean bounded = minus(variables(ts), variables(ss)).isEmpty();
    return mul(minus(ss, below(f, ss)), minus(ts, below(f, ts)), EQUAL, this::greater, false)
        && (mul(notBelow(f, ss), notBelow(f, ts))
            || (bounded && ss.size() > ts.size())
            || (bounded && ss.size() >= ts.size() && mul(ss, ts)));
  }

  private List<Term> embeddings(Application sum) {
    List<Term> embeddings = new ArrayList<>();
    for (Term small : below(sum.symbol(), sum.arguments())) {
      for (Term inner : ((Application) small).arguments()) {
        List<Term> arguments = plus(minus(sum.arguments(), List.of(small)), List.of(inner));
        embeddings.add(Application.of(sum.symbol(), arguments));
      }
    }
    return embeddings;
  }

  private List<Term> below(Symbol f, List<Term> terms) {
    return terms.stream()
        .filter(t -> t instanceof Application g && sample.precedence.greater(f, g.symbol()))
        .toList();
  }

  private List<Term> notBelow(Symbol f, List<Term> terms) {
    return minus(minus(terms, below(f, terms)), variables(terms));
  }

  private static List<Term> variables(List<Term> terms) {
    return terms.stream().filter(Variable.class::isInstance).toList();
  }

  private boolean above(Term s, Term t) {
    return s instanceof Application f
        && t instanceof Application g
        && sample.precedence.greater(f.symbol(), g.symbol());
  }

  private static boolean sameRoot(Term s, Term t) {
    return s.equals(t) || (s instanceof Application f && t.hasRoot(f.symbol()));
  }

  private boolean covers(Term s, Term t) {
    return t.variables().stream().allMatch(x -> count(x, s) >= count(x, t));
  }

  private long count(Variable x, Term term) {
    return term instanceof Application application
        ? weightedSum(application, argument -> count(x, argument))
        : term.equals(x) ? 1 : 0;
  }

  private long weight(Term term) {
    if (!(term instanceof Application application)) {
      return sample.weights.w0().longValueExact();
    }
    long root = sample.weights.weight(application.symbol()).longValueExact();
    return root * (application.symbol().isAc() ? application.width() - 1 : 1)
        + weightedSum(application, this::weight);
  }

  private long weightedSum(Application term, ToLongFunction<Term> value) {
    List<Term> arguments = term.arguments();
    return IntStream.range(0, arguments.size())
        .mapToLong(
            i ->
                sample.coefficients.coefficient(term.symbol(), i)
                    * value.applyAsLong(arguments.get(i)))
        .sum();
  }
}
