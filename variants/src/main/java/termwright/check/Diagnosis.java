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
 * @param repair what a short search found for rules that fail
 */
public record Diagnosis(
    Verdict termination,
    Confluence confluence,
    Finiteness variants,
    List<Coherence.Missing> missingExtensions,
    Optional<Repair> repair) {
  /** Copies the list. */
  public Diagnosis {
    missingExtensions = List.copyOf(missingExtensions);
  }

  /** Whether the rules have all three properties. */
  public Answer properties() {
    List<Answer> each = List.of(termination.answer(), confluence.answer(), variants.answer());
    if (each.contains(Answer.NO)) {
      return Answer.NO;
    }
    return each.contains(Answer.MAYBE) ? Answer.MAYBE : Answer.YES;
  }

  /** Whether the rules have all three properties, and lack no extension. */
  public Answer answer() {
    return missingExtensions.isEmpty() ? properties() : Answer.NO;
  }

  Diagnosis with(Optional<Repair> found) {
    return new Diagnosis(termination, confluence, variants, missingExtensions, found);
  }
}
