package termwright.format;

import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The built-in file formats. */
public enum Format {
  /** Termwright's own. */
  TW("tw"),
  /** The S-expressions of the termination and confluence competitions. */
  ARI("ari"),
  /** The XML of the Termination Problem Database. */
  XML("xml"),
  /** The text format of the Workshop on Termination. */
  WST("trs", "wst"),
  /** The input of Cheval and Fontaine's prototype. */
  FVPGEN("fvp", "fvpgen"),
  /** A functional module of Maude. */
  MAUDE("maude"),
  /** A theory of the Tamarin prover. */
  TAMARIN("spthy", "splib", "sapic"),
  /** A model or library of ProVerif's typed front end. */
  PROVERIF("pv", "pvl"),
  /** Unit equalities in TPTP's cnf and fof. It is only read. */
  TPTP("p", "ax", "tptp");

  private final ImmutableList<String> extensions;

  Format(String... extensions) {
    this.extensions = ImmutableList.copyOf(extensions);
  }

  /** The format that users call {@code id}, or that has this extension, in any case. */
  public static Optional<Format> named(String id) {
    String lower = id.toLowerCase(Locale.ROOT);
    String extension = lower.startsWith(".") ? lower.substring(1) : lower;
    return Arrays.stream(values())
        .filter(format -> format.id().equals(lower) || format.extensions.contains(extension))
        .findFirst();
  }

  static Optional<Format> ofFileName(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(format -> format.extensions.stream().anyMatch(end -> lower.endsWith("." + end)))
        .findFirst();
  }

  /** The name that users know the format by. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Whether the format's tool computes variants without AC extensions, so that a file must spell
   * out the extension rules.
   */
  public boolean needsExtensionRules() {
    return this == MAUDE || this == TAMARIN;
  }
}
