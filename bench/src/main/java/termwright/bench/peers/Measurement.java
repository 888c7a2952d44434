package termwright.bench.peers;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Ascii;
import com.google.common.math.Quantiles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import termwright.bench.peers.Side.Timed;

/**
 * The seconds of each round of a contest. The sides take turns, so that a ratio compares runs that
 * were moments apart.
 *
 * @param peerWork the peer's time less that of its idle process; like {@code warm}, maybe empty
 */
record Measurement(
    String work,
    String peerName,
    List<Double> peer,
    List<Double> process,
    List<Double> peerWork,
    List<Double> warm) {
  static final String HEADER =
      "| Work | Peer | Its process (s) | Our process (s) | Ratio | Our warm code (s) | Ratio |\n|---|---|--:|--:|--:|--:|--:|";

  private static final int SHOWN = 60;

  /**
   * Runs the rounds, after warming our code for about this many seconds.
   *
   * @throws IllegalStateException if two sides disagree
   */
  static Measurement of(Contest contest, int rounds, double warmUp) {
    // The first start of a build makes its class data archive.
    contest.process().run();
    for (double spent = 0; contest.warm().isPresent() && spent < warmUp; ) {
      spent += contest.warm().get().run().seconds();
    }
    Measurement times =
        new Measurement(
            contest.work(),
            contest.peerName(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    for (int round = 0; round < rounds; round++) {
      Timed peer = contest.peer().run();
      times.peer.add(peer.seconds());
      times.process.add(agreeing(contest, peer, contest.process().run()));
      contest.idle().ifPresent(idle -> times.peerWork.add(peer.seconds() - idle.run().seconds()));
      contest.warm().ifPresent(warm -> times.warm.add(agreeing(contest, peer, warm.run())));
    }
    return times;
  }

  private static double agreeing(Contest contest, Timed peer, Timed ours) {
    checkState(
        !ours.answer().isEmpty() && ours.answer().equals(peer.answer()),
        "%s: we answer %s, and %s answers %s",
        contest.work(),
        Ascii.truncate(ours.answer(), SHOWN, "..."),
        contest.peerName(),
        Ascii.truncate(peer.answer(), SHOWN, "..."));
    return ours.seconds();
  }

  /** A row under {@link #HEADER}. A ratio above 1 means that we are faster. */
  String row() {
    return String.join(
            " | ",
            "| " + work,
            peerName,
            median(peer),
            median(process),
            ratio(peer, process),
            median(warm),
            ratio(peerWork, warm))
        + " |";
  }

  private static String median(List<Double> seconds) {
    return seconds.isEmpty()
        ? ""
        : String.format(Locale.ROOT, "%.3f", Quantiles.median().compute(seconds));
  }

  private static String ratio(List<Double> theirs, List<Double> ours) {
    List<Double> ratios =
        IntStream.range(0, ours.size()).mapToObj(i -> theirs.get(i) / ours.get(i)).toList();
    return ratios.isEmpty()
        ? ""
        : String.format(
            Locale.ROOT,
            "%.2f (%.2f to %.2f)",
            Quantiles.median().compute(ratios),
            Collections.min(ratios),
            Collections.max(ratios));
  }
}
