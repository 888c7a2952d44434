package termwright.check;

import java.util.List;
import java.util.Optional;
import termwright.completion.Confluence;
import termwright.problem.Answer;
import termwright.rewriting.Coherence;
import termwright.termination.Verdict;

/**
 * What is known of a problem's rules. The three properties are those of the rules with their AC
 * extensions.
 *
 * @param confluence {@link Confluence.Confluent} only if the rules terminate
 * @param missingExtensions the extensions that the file's own tool needs and does not add
 * @param repair what a short search found for rules that fail; in a ProVerif model, for the
 *     equations of the blocks that fail
 * @param proverif for a ProVerif model, what ProVerif does with it. That takes more than rules: a
 *     linear block may loop, and yet be handled rightly.
 * @param sorts whether the rules are sort-decreasing, and the signature is preregular
 */
public record Diagnosis(
    Verdict termination,
    Confluence confluence,
    Finiteness variants,
    List<Coherence.Missing> missingExtensions,
    Optional<Repair> repair,
    Optional<ProverifVerdict> proverif,
    SortCheck sorts) {
  /** Copies the list. */
  public Diagnosis {
    missingExtensions = List.copyOf(missingExtensions);
  }

  /** The diagnosis of a problem without subsorts. */
  public Diagnosis(
      Verdict termination,
      Confluence confluence,
      Finiteness variants,
      List<Coherence.Missing> missingExtensions,
      Optional<Repair> repair,
      Optional<ProverifVerdict> proverif) {
    this(termination, confluence, variants, missingExtensions, repair, proverif, SortCheck.PASSED);
  }

  /** The diagnosis of a problem that has no subsorts, and is no ProVerif model. */
  public Diagnosis(
      Verdict termination,
      Confluence confluence,
      Finiteness variants,
      List<Coherence.Missing> missingExtensions,
      Optional<Repair> repair) {
    this(termination, confluence, variants, missingExtensions, repair, Optional.empty());
  }

  /** Whether the rules have all three properties, and their sorts are in order. */
  public Answer properties() {
    return conjunction(
        List.of(termination.answer(), confluence.answer(), variants.answer(), sorts.answer()));
  }

  /**
   * Whether the problem's own verifier handles it rightly. For any but ProVerif, the rules must
   * have all three properties, and lack no extension.
   */
  public Answer answer() {
    return proverif
        .map(ProverifVerdict::answer)
        .orElse(missingExtensions.isEmpty() ? properties() : Answer.NO);
  }

  static Answer conjunction(List<Answer> each) {
    if (each.contains(Answer.NO)) {
      return Answer.NO;
    }
    return each.contains(Answer.MAYBE) ? Answer.MAYBE : Answer.YES;
  }

  Diagnosis with(Optional<Repair> found) {
    return new Diagnosis(
        termination, confluence, variants, missingExtensions, found, proverif, sorts);
  }

  Diagnosis with(ProverifVerdict verdict) {
    return new Diagnosis(
        termination, confluence, variants, missingExtensions, repair, Optional.of(verdict), sorts);
  }

  Diagnosis with(SortCheck check) {
    return new Diagnosis(
        termination, confluence, variants, missingExtensions, repair, proverif, check);
  }
}
