package termwright.bench.peers;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** One way to do the work of a contest. */
@FunctionalInterface
interface Side {
  /** The answer in the form in which it is compared, and how long it took. */
  record Timed(String answer, double seconds) {}

  Timed run();

  /** Work in this process. */
  static Side of(Supplier<?> work) {
    return () -> {
      long start = System.nanoTime();
      Object answer = work.get();
      return new Timed(String.valueOf(answer), (System.nanoTime() - start) / 1e9);
    };
  }

  /** This side, with its answer read out of its output once the clock has stopped. */
  default Side reading(UnaryOperator<String> answer) {
    return () -> {
      Timed timed = run();
      return new Timed(answer.apply(timed.answer()), timed.seconds());
    };
  }
}
