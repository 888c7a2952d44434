package termwright.bench.peers;

import java.util.Optional;

/**
 * One piece of work, for a peer and for us.
 *
 * @param peer the peer's whole process
 * @param idle the peer's process without the work, which the warm ratio leaves out
 * @param warm our library, in a process that has done the work before
 * @param process our whole process
 */
record Contest(
    String work,
    String peerName,
    Side peer,
    Optional<Side> idle,
    Optional<Side> warm,
    Side process) {
  /** A contest of whole processes and of warm code. */
  static Contest of(String work, String peerName, Side peer, Side idle, Side warm, Side process) {
    return new Contest(work, peerName, peer, Optional.of(idle), Optional.of(warm), process);
  }

  /** A contest of whole processes alone. */
  static Contest ofProcesses(String work, String peerName, Side peer, Side process) {
    return new Contest(work, peerName, peer, Optional.empty(), Optional.empty(), process);
  }
}
