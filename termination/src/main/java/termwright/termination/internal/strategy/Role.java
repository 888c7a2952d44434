package termwright.termination.internal.strategy;

import termwright.termination.Processor;
import termwright.termination.internal.automaton.AutomatonProcessor;
import termwright.termination.internal.sizes.RankingProcessor;
import termwright.termination.internal.technique.GraphProcessor;
import termwright.termination.internal.technique.InterpretationProcessor;
import termwright.termination.internal.technique.LoopProcessor;
import termwright.termination.internal.technique.OrderProcessor;

/** What the schedule needs to know of a technique. */
enum Role {
  /** It splits a goal into components, and finds nothing more in those. */
  SPLIT,
  /** It looks for an order. One that has succeeded often does so again. */
  ORDER,
  /** It looks for a loop, which never ends where there is none. */
  LOOP,
  /**
   * What it could find below a speculative step, it finds at less cost above it. So does {@link
   * #LOOP}.
   */
  FINISH,
  OTHER;

  static Role of(Processor processor) {
    if (processor instanceof InterpretationProcessor || processor instanceof OrderProcessor) {
      return ORDER;
    }
    if (processor instanceof AutomatonProcessor || processor instanceof RankingProcessor) {
      return FINISH;
    }
    return processor instanceof LoopProcessor
        ? LOOP
        : processor instanceof GraphProcessor ? SPLIT : OTHER;
  }
}
