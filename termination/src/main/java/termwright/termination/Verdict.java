package termwright.termination;

import termwright.problem.Answer;
import termwright.term.Term;
import termwright.termination.proof.Automaton;
import termwright.termination.proof.Loop;
import termwright.termination.proof.Proof;

/** Whether rules terminate, with the evidence. The checker has replayed every YES and NO. */
public sealed interface Verdict {
  /** YES, NO or MAYBE. */
  Answer answer();

  /** YES, with a proof that has no open leaf. */
  record Terminating(Proof proof) implements Verdict {
    @Override
    public Answer answer() {
      return Answer.YES;
    }
  }

  /** NO, with a loop whose steps name the problem's own rules. */
  record Looping(Loop loop) implements Verdict {
    @Override
    public Answer answer() {
      return Answer.NO;
    }
  }

  /**
   * NO, with an automaton whose terms rewrite for ever. It comes only from options that have been
   * given {@link Techniques}.
   *
   * @param start one of those terms
   */
  record Endless(Automaton automaton, Term start) implements Verdict {
    @Override
    public Answer answer() {
      return Answer.NO;
    }
  }

  /** MAYBE, with a phrase for the user and the proof as far as it came. */
  record Unknown(String reason, Proof attempt) implements Verdict {
    @Override
    public Answer answer() {
      return Answer.MAYBE;
    }
  }
}
