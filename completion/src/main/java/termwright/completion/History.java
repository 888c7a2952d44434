package termwright.completion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import termwright.completion.internal.lemma.Lemma;
import termwright.problem.Problem;

/** What the scheduler can tell about a run from the lemmas that it has made. */
final class History {
  /** The weight of the latest lemma in the running mean of sizes. */
  private static final double RECENCY = 0.125;

  private int nextMilestone = 16;

  private final long axiomSize;
  private final List<Long> milestones = new ArrayList<>();
  private double recentSize;
  private long fingerprint;
  private int lemmas;
  private int rules;

  History(Problem problem) {
    this.axiomSize = problem.rules().stream().mapToLong(Lemma::size).max().orElse(1);
  }

  void record(Lemma lemma) {
    lemmas++;
    rules += lemma.isOriented() ? 1 : 0;
    recentSize += RECENCY * (lemma.size() - recentSize);
    fingerprint =
        1_000_003 * fingerprint
            + 31L * lemma.statement().left().hashCode()
            + lemma.statement().right().hashCode();
    if (lemmas == nextMilestone) {
      nextMilestone += nextMilestone / 4;
      milestones.add(fingerprint);
    }
  }

  /** How many rules it has made, retired ones included. */
  int rules() {
    return rules;
  }

  /** How many times larger the latest lemmas are than the largest axiom; at least 1. */
  double growth() {
    return Math.max(1, recentSize / (axiomSize + 4));
  }

  /** Hashes of the first 16, 20, 25 and so on lemmas. Runs that go the same way share them. */
  List<Long> milestones() {
    return Collections.unmodifiableList(milestones);
  }
}
