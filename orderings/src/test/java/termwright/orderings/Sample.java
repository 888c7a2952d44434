package termwright.orderings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.testing.RandomTerms;

/**
 * Random admissible parameters for a family, and terms for them. Independent random terms seldom
 * weigh the same, so they never reach the interesting cases; these are rearrangements of one
 * another.
 */
final class Sample {
  /** The families, by the constraints on their parameters. */
  enum Family {
    KBO,
    LPO,
    STEINBACH,
    KV,
    KV_PRIME,
    ACKBO,
    ACKBO_SC,
    ACRPO,
    COUNTING
  }

  static final List<Variable> VARIABLES = List.of(Variable.named("x"), Variable.named("y"));

  private static final List<Symbol> FREE =
      List.of(
          Symbol.free("f", 1),
          Symbol.free("g", 1),
          Symbol.free("h", 2),
          Symbol.free("a", 0),
          Symbol.free("b", 0));
  private static final Symbol PLUS = Symbol.ac("+");

  final Family family;
  final Random random;
  final List<Symbol> symbols = new ArrayList<>(FREE);
  final Precedence precedence;
  final Weights weights;
  final Coefficients coefficients;
  final Statuses statuses;

  /** With {@code groundTotal}, the parameters are those for which the paper proves totality. */
  Sample(Family family, long seed, boolean groundTotal) {
    this.family = family;
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    if (family != Family.KBO && family != Family.LPO) {
      symbols.addAll(List.of(PLUS, Symbol.of("k", 2, Axioms.C)));
      if (!(groundTotal && family == Family.STEINBACH)) {
        symbols.add(Symbol.ac("*"));
      }
    }
    Collections.shuffle(symbols, random);
    if (family == Family.STEINBACH) {
      symbols.sort((f, g) -> Boolean.compare(f.isAc(), g.isAc()));
    }
    boolean weightless = symbols.get(0).arity() == 1 && random.nextInt(4) > 0;
    boolean total = groundTotal || family == Family.ACRPO || family == Family.COUNTING;
    precedence = precedence(total, weightless);
    Map<Symbol, Long> weight = new LinkedHashMap<>();
    Map<Symbol, List<Integer>> coefficient = new LinkedHashMap<>();
    Map<Symbol, Status> status = new LinkedHashMap<>();
    for (Symbol f : symbols) {
      weight.put(f, (f.arity() == 2 ? 0L : 1L) + (random.nextInt(4) == 0 ? 1 : 0));
      if (family == Family.ACKBO_SC && !f.isAc() && random.nextInt(3) == 0) {
        coefficient.put(
            f, f.name().equals("h") ? List.of(1, 2) : Collections.nCopies(f.arity(), 2));
      }
      if (family == Family.ACRPO && !groundTotal && random.nextBoolean()) {
        status.put(f, Status.MUL);
      }
    }
    if (weightless) {
      weight.put(symbols.get(0), 0L);
    }
    weights = Weights.of(1, weight);
    coefficients = new Coefficients(coefficient);
    statuses = new Statuses(status);
  }

  private Precedence precedence(boolean total, boolean firstIsGreatest) {
    List<Precedence.Pair> pairs = new ArrayList<>();
    for (int i = 0; i < symbols.size(); i++) {
      for (int j = i + 1; j < symbols.size(); j++) {
        boolean wanted = total || (i == 0 && firstIsGreatest) || random.nextBoolean();
        if (wanted && !(family == Family.STEINBACH && symbols.get(i).isAc())) {
          pairs.add(new Precedence.Pair(symbols.get(i), symbols.get(j)));
        }
      }
    }
    return Precedence.of(symbols, pairs);
  }

  ReductionOrder order() {
    return switch (family) {
      case KBO -> Orders.kbo(precedence, weights);
      case LPO -> Orders.lpo(precedence);
      case STEINBACH -> Orders.steinbach(precedence, weights);
      case KV -> Orders.kv(precedence, weights);
      case KV_PRIME -> Orders.kvPrime(precedence, weights);
      case ACKBO -> Orders.acKbo(precedence, weights);
      case ACKBO_SC -> Orders.acKbo(precedence, weights, coefficients);
      case ACRPO -> Orders.acRpo(precedence, statuses);
      case COUNTING -> Orders.countingThen(Orders.acRpo(precedence, statuses));
    };
  }

  Term term(int size, boolean ground) {
    return new RandomTerms(random, symbols, ground ? List.of() : VARIABLES).upTo(size);
  }

  /** Terms made of the same symbols, often sums. Some have a leaf exchanged, or one symbol more. */
  List<Term> ties(int count, boolean ground) {
    Term first = term(7, ground);
    boolean sums = symbols.contains(PLUS) && random.nextInt(4) > 0;
    List<Term> leaves = new ArrayList<>();
    List<Symbol> inner = new ArrayList<>();
    takeApart(first, leaves, inner);
    if (sums) {
      takeApart(term(3, ground), leaves, inner);
    }
    List<Term> terms = new ArrayList<>();
    while (terms.size() < count) {
      List<Term> parts = new ArrayList<>(leaves);
      List<Symbol> roots = new ArrayList<>(inner);
      if (random.nextInt(4) == 0) {
        parts.set(random.nextInt(parts.size()), term(2, ground));
      }
      Collections.shuffle(roots, random);
      if (sums) {
        roots.add(PLUS);
      }
      terms.add(assemble(parts, roots));
    }
    return terms;
  }

  private static void takeApart(Term term, List<Term> leaves, List<Symbol> inner) {
    if (term instanceof Application application && application.count() > 0) {
      int copies = application.symbol().isAc() ? application.width() - 1 : 1;
      inner.addAll(Collections.nCopies(copies, application.symbol()));
      application.arguments().forEach(argument -> takeApart(argument, leaves, inner));
    } else {
      leaves.add(term);
    }
  }

  private Term assemble(List<Term> parts, List<Symbol> roots) {
    for (Symbol root : roots) {
      Collections.shuffle(parts, random);
      List<Term> arguments = parts.subList(0, root.arity());
      Term built = Application.of(root, arguments);
      arguments.clear();
      parts.add(built);
    }
    return parts.get(0);
  }

  Substitution substitution() {
    return new Substitution(
        Map.of(VARIABLES.get(0), term(4, false), VARIABLES.get(1), term(4, false)));
  }
}
