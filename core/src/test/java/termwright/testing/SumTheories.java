package termwright.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import termwright.term.Application;
import termwright.term.Equation;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * Random theories where overlaps modulo AC are hardest to get right: they have units and other
 * rules whose variable absorbs the extension, and repeated variables below sums.
 */
public final class SumTheories {
  private static final Symbol PLUS = Symbol.ac("+");
  private static final Symbol F = Symbol.free("f", 1);
  private static final Term ZERO = Application.of(Symbol.free("0", 0));
  private static final Term A = Application.of(Symbol.free("a", 0));
  private static final Term X = Variable.named("x");
  private static final Term Y = Variable.named("y");

  /** The signature of every theory, in an order that suits a precedence. */
  public static final List<Symbol> SYMBOLS =
      List.of(F, PLUS, Symbol.free("a", 0), Symbol.free("0", 0));

  private final Random random;

  private SumTheories(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  /** The theory of a seed. */
  public static List<Equation> of(long seed) {
    SumTheories maker = new SumTheories(seed);
    List<Equation> equations = new ArrayList<>();
    if (seed % 3 != 0) {
      equations.add(new Equation(Application.of(PLUS, X, ZERO), X));
    }
    Stream.generate(maker::equation)
        .filter(equation -> equation.asRule().isWellFormed() && !equation.isTrivial())
        .limit(seed % 4 == 0 ? 2 : 1)
        .forEach(equations::add);
    return equations;
  }

  private Equation equation() {
    Term left = sum(2 + random.nextInt(3), X, X, Y, Y, A, ZERO, Application.of(F, X));
    Term right = sum(1 + random.nextInt(2), X, X, Y, A, ZERO, Application.of(F, X));
    return new Equation(random.nextBoolean() ? Application.of(F, left) : left, right);
  }

  private Term sum(int width, Term... summands) {
    List<Term> chosen = random.ints(width, 0, summands.length).mapToObj(i -> summands[i]).toList();
    return width == 1 ? chosen.get(0) : Application.of(PLUS, chosen);
  }
}
