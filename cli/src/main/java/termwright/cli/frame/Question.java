package termwright.cli.frame;

import java.util.Map;
import termwright.limits.Budget;
import termwright.problem.Problem;

/** What a command asks about each problem. */
@FunctionalInterface
public interface Question {
  /** Answers on at most this many threads. It may let {@code LimitReached} pass. */
  Report answer(Problem problem, Budget budget, int threads);

  /** This question about the file that the user named so, for an answer that mentions the file. */
  default Question about(String file) {
    return this;
  }

  /** JSON fields that tell this question from the command's others, such as {@code order}. */
  default Map<String, String> labels() {
    return Map.of();
  }
}
