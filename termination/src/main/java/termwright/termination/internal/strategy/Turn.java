package termwright.termination.internal.strategy;

import com.google.common.math.LongMath;
import termwright.termination.Processor;
import termwright.termination.internal.Tuning;
import termwright.termination.internal.technique.InterpretationProcessor;
import termwright.termination.internal.technique.LoopProcessor;
import termwright.termination.internal.technique.OrderProcessor;

/**
 * A technique with its work in a goal's present round. It sits out the rounds in which that is less
 * than a first round's.
 */
record Turn(Processor processor, long work) {
  /**
   * The work of a step that needs no search, which is worth finishing before any other is tried.
   */
  static final long PROMPT = 100 * Tuning.FIRST_ROUND_WORK;

  boolean isDue() {
    return work >= Tuning.FIRST_ROUND_WORK;
  }

  Turn next() {
    return new Turn(
        processor,
        LongMath.saturatedMultiply(
            work, processor instanceof LoopProcessor ? Tuning.LOOP_GROWTH : Tuning.ROUND_GROWTH));
  }

  boolean seeksOrder() {
    return processor instanceof InterpretationProcessor || processor instanceof OrderProcessor;
  }
}
