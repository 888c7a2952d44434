package termwright.completion.internal.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import termwright.completion.internal.Tuning;
import termwright.completion.internal.lemma.Lemma;
import termwright.problem.Problem;

/** What the portfolio can tell about a run from the lemmas that it has made. */
public final class History {
  private int nextFingerprintAt = Tuning.FIRST_FINGERPRINT;

  private final long axiomSize;
  private final List<Long> fingerprints = new ArrayList<>();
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
    recentSize += Tuning.RECENCY * (lemma.size() - recentSize);
    fingerprint =
        1_000_003 * fingerprint
            + 31L * lemma.statement().left().hashCode()
            + lemma.statement().right().hashCode();
    if (lemmas == nextFingerprintAt) {
      nextFingerprintAt += nextFingerprintAt / Tuning.FINGERPRINT_SPACING;
      fingerprints.add(fingerprint);
    }
  }

  /** How many rules it has made, retired ones included. */
  public int rules() {
    return rules;
  }

  /** How many times larger the latest lemmas are than the largest axiom; at least 1. */
  public double growth() {
    return Math.max(1, recentSize / (axiomSize + Tuning.SIZE_SLACK));
  }

  /** Hashes of ever longer prefixes of its lemmas. Runs that go the same way share them. */
  public List<Long> fingerprints() {
    return Collections.unmodifiableList(fingerprints);
  }
}
