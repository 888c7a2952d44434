package termwright.format;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import termwright.format.internal.FileFormat;
import termwright.format.internal.ari.AriFormat;
import termwright.format.internal.fvpgen.FvpgenFormat;
import termwright.format.internal.maude.MaudeFormat;
import termwright.format.internal.proverif.ProverifFormat;
import termwright.format.internal.tamarin.TamarinFormat;
import termwright.format.internal.tptp.TptpFormat;
import termwright.format.internal.tw.TwFormat;
import termwright.format.internal.wst.WstFormat;
import termwright.format.internal.xml.XmlFormat;

/** The built-in file formats. */
public enum Format {
  /** Termwright's own. */
  TW(new TwFormat()),
  /** The S-expressions of the termination and confluence competitions. */
  ARI(new AriFormat()),
  /** The XML of the Termination Problem Database. */
  XML(new XmlFormat()),
  /** The text format of the Workshop on Termination. */
  WST(new WstFormat()),
  /** The input of Cheval and Fontaine's prototype. */
  FVPGEN(new FvpgenFormat()),
  /** The equational theory of a module of Maude. */
  MAUDE(new MaudeFormat()),
  /** A theory of the Tamarin prover. */
  TAMARIN(new TamarinFormat()),
  /** A model or library of ProVerif. */
  PROVERIF(new ProverifFormat()),
  /** Unit equalities in TPTP's cnf and fof. It is only read. */
  TPTP(new TptpFormat());

  @SuppressWarnings("ImmutableEnumChecker") // A format has no state.
  private final FileFormat definition;

  Format(FileFormat definition) {
    this.definition = definition;
  }

  /** The format that users call {@code id}, or that has this extension, in any case. */
  public static Optional<Format> named(String id) {
    String lower = id.toLowerCase(Locale.ROOT);
    String extension = lower.startsWith(".") ? lower.substring(1) : lower;
    return first(format -> format.id().equals(lower) || format.extensions().contains(extension));
  }

  static Optional<Format> ofFileName(String name) {
    int dot = name.lastIndexOf('.');
    String extension = dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    return first(format -> format.extensions().contains(extension));
  }

  static Optional<Format> first(Predicate<FileFormat> test) {
    for (Format format : values()) {
      if (test.test(format.definition)) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  FileFormat definition() {
    return definition;
  }

  /** The name that users know the format by. */
  public String id() {
    return definition.id();
  }

  /** Whether a file in the format can be changed in place, as a {@link ModelText}. */
  public boolean isEditable() {
    return definition.editor().isPresent();
  }

  /** Whether problems can be written in the format, and not only read. */
  public boolean isWritable() {
    return definition.isWritable();
  }

  /**
   * Whether the format's tool computes variants without AC extensions, so that a file must spell
   * out the extension rules.
   */
  public boolean needsExtensionRules() {
    return definition.needsExtensionRules();
  }
}
