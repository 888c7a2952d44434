package termwright.termination.internal.strategy;

import com.google.common.math.LongMath;
import termwright.termination.Processor;
import termwright.termination.internal.Tuning;

/**
 * A technique with its work in a goal's present round. It sits out the rounds in which that is too
 * little to start with.
 */
record Turn(Processor processor, long work) {
  boolean isDue() {
    return work >= Tuning.FIRST_ROUND_WORK;
  }

  Turn next() {
    return new Turn(
        processor,
        LongMath.saturatedMultiply(
            work, Role.of(processor) == Role.LOOP ? Tuning.LOOP_GROWTH : Tuning.ROUND_GROWTH));
  }

  boolean seeksOrder() {
    return Role.of(processor) == Role.ORDER;
  }

  boolean suits(Goal goal) {
    return switch (Role.of(processor)) {
      case SPLIT -> !goal.isComponent;
      case LOOP, FINISH -> goal.guesses == 0;
      case ORDER, OTHER -> goal.guesses < Tuning.MAX_GUESSES || !processor.isSpeculative();
    };
  }
}
