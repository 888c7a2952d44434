package termwright.termination.internal.sizes;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import termwright.termination.ranking.Affine;
import termwright.termination.ranking.Size;
import termwright.termination.ranking.Size.Range;
import termwright.termination.ranking.Size.Split;

/** The sizes that the functions of small programs tend to have, the most telling first. */
final class Guesses {
  private static final Affine ZERO = Affine.of(0);

  private Guesses() {}

  /**
   * For a function whose values are a few constants, with the sizes from 0 on: a comparison of one
   * or two arguments.
   */
  static Stream<Size> ofTest(int arity, int values) {
    List<Size> exact = new ArrayList<>();
    List<Size> loose = new ArrayList<>();
    List<Size> constants = IntStream.range(0, values).mapToObj(c -> Size.of(Affine.of(c))).toList();
    for (List<Size> two : Lists.cartesianProduct(constants, constants)) {
      Size yes = two.get(0);
      Size no = two.get(1);
      for (int i = 0; i < arity && !yes.equals(no); i++) {
        exact.add(new Split(Affine.variable(i).plus(-1), yes, no));
        for (int j = 0; j < arity; j++) {
          Affine gap = Affine.variable(i).minus(Affine.variable(j));
          if (i != j) {
            exact.add(new Split(gap, yes, no));
          }
          if (i < j) {
            exact.add(ifZero(gap, yes, no));
            loose.add(ifZero(gap, new Range(ZERO, Optional.of(Affine.of(values - 1L))), no));
          }
        }
      }
    }
    return Stream.of(exact, constants, loose).flatMap(List::stream);
  }

  private static Size ifZero(Affine value, Size yes, Size no) {
    return new Split(value, new Split(value.plus(-1), no, yes), no);
  }

  /** For any other function: a sum, a difference, a maximum or a minimum; or else a bound. */
  static Stream<Size> ofNumber(int arity) {
    List<Affine> xs = IntStream.range(0, arity).mapToObj(Affine::variable).toList();
    List<Affine> sums = new ArrayList<>(xs);
    List<Size> pieces = new ArrayList<>();
    for (int i = 0; i < arity; i++) {
      Affine x = xs.get(i);
      pieces.add(new Split(x.plus(-1), Size.of(x.plus(-1)), Size.of(ZERO)));
      for (Affine y : xs.subList(0, i + 1)) {
        sums.add(x.plus(y));
      }
      for (Affine y : xs.stream().filter(other -> !other.equals(x)).toList()) {
        Affine gap = x.minus(y);
        pieces.addAll(
            List.of(
                new Split(gap, Size.of(gap), Size.of(ZERO)),
                new Split(gap, Size.of(x), Size.of(y)),
                new Split(gap, Size.of(y), Size.of(x)),
                new Split(gap, Size.of(gap), Size.of(y.minus(x)))));
      }
    }
    return Streams.concat(
        sums.stream().flatMap(sum -> Stream.of(Size.of(sum), Size.of(sum.plus(1)))),
        pieces.stream(),
        Stream.of(Size.of(ZERO)),
        xs.stream().map(x -> new Split(x.plus(-1), atMost(x.plus(-1)), Size.of(ZERO))),
        sums.stream().map(Guesses::atMost),
        xs.stream().map(x -> new Range(x, Optional.empty())));
  }

  static Size atMost(Affine bound) {
    return new Range(ZERO, Optional.of(bound));
  }
}
