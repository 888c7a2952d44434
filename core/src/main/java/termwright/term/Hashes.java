package termwright.term;

/** The 64-bit hashes that terms cache. They depend on content alone, never on identity. */
final class Hashes {
  private Hashes() {}

  static long of(String name) {
    long hash = 1;
    for (int i = 0; i < name.length(); i++) {
      hash = combine(hash, name.charAt(i));
    }
    return hash;
  }

  static long combine(long hash, long next) {
    long mixed = (Long.rotateLeft(hash, 23) + next) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 29);
  }
}
