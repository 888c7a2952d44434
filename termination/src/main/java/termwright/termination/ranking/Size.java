package termwright.termination.ranking;

import com.google.common.collect.Streams;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The natural numbers that a term may have as its size, given the sizes of its arguments. Argument
 * i is the variable i.
 */
public sealed interface Size {
  /** Any number. */
  static Size any() {
    return new Range(Affine.of(0), Optional.empty());
  }

  /** One number. */
  static Size of(Affine value) {
    return new Range(value, Optional.of(value));
  }

  /** The ranges, whatever their conditions. */
  Stream<Range> ranges();

  /** The conditions and bounds. */
  Stream<Affine> parts();

  /** Whether the arguments fix the number. */
  default boolean isExact() {
    return ranges().allMatch(range -> range.greatest.equals(Optional.of(range.least)));
  }

  /** The natural numbers between two bounds, both included. */
  record Range(Affine least, Optional<Affine> greatest) implements Size {
    @Override
    public Stream<Range> ranges() {
      return Stream.of(this);
    }

    @Override
    public Stream<Affine> parts() {
      return Stream.concat(Stream.of(least), greatest.stream());
    }

    @Override
    public String toString() {
      return isExact()
          ? least.show(Size::name)
          : "from "
              + least.show(Size::name)
              + greatest.map(bound -> " to " + bound.show(Size::name)).orElse(" up");
    }
  }

  /** One size if a fact holds, and else another. */
  record Split(Affine fact, Size then, Size otherwise) implements Size {
    @Override
    public Stream<Range> ranges() {
      return Stream.concat(then.ranges(), otherwise.ranges());
    }

    @Override
    public Stream<Affine> parts() {
      return Streams.concat(Stream.of(fact), then.parts(), otherwise.parts());
    }

    @Override
    public String toString() {
      return "if "
          + fact.showFact(Size::name)
          + " then "
          + (then instanceof Split ? "(" + then + ")" : then)
          + " else "
          + otherwise;
    }
  }

  private static String name(int argument) {
    return "x" + (argument + 1);
  }
}
