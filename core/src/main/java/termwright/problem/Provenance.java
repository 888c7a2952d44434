package termwright.problem;

import java.util.List;
import java.util.Set;
import termwright.term.Rule;

/**
 * What is known of a problem beside its theory. It changes no normal form, but a verifier's file
 * that is written from the problem needs it.
 *
 * @param format the name of the format it was read from, or the empty string
 * @param privateNames the symbols that an attacker cannot apply
 * @param destructors the symbols that fail where none of their rules applies
 * @param provedConvergent whether the rules were proved convergent; a file's claim never sets it
 * @param provedFiniteVariants whether they were proved to have finite variants as well
 * @param dialect how the source writes terms
 * @param written the statements of a source with axioms, with its own {@link
 *     termwright.term.Bracketing}
 */
public record Provenance(
    String format,
    Set<String> privateNames,
    Set<String> destructors,
    boolean provedConvergent,
    boolean provedFiniteVariants,
    Dialect dialect,
    List<Rule> written) {
  /** Nothing is known. */
  public static final Provenance NONE = new Provenance("", Set.of(), Set.of(), false);

  /** Copies the collections. */
  public Provenance {
    privateNames = Set.copyOf(privateNames);
    destructors = Set.copyOf(destructors);
    written = List.copyOf(written);
  }

  /** Nothing is known of the variants, and terms are written as in {@code .tw} files. */
  public Provenance(
      String format, Set<String> privateNames, Set<String> destructors, boolean provedConvergent) {
    this(
        format,
        privateNames,
        destructors,
        provedConvergent,
        false,
        Dialect.Plain.INSTANCE,
        List.of());
  }
}
