package termwright.certificates;

import java.util.Optional;
import termwright.problem.Answer;

/**
 * The result of a search for a certificate. The answer is YES or NO exactly if there is one.
 *
 * @param <T> what the same search finds without certificates
 * @param finding what was found, if the search was run. It may have an answer that CPF cannot
 *     express.
 * @param reason why there is no certificate; empty if there is one
 */
public record Certified<T>(
    Answer answer, Optional<Certificate> certificate, Optional<T> finding, String reason) {
  static <T> Certified<T> of(boolean holds, Certificate certificate, T finding) {
    return new Certified<>(
        holds ? Answer.YES : Answer.NO, Optional.of(certificate), Optional.of(finding), "");
  }

  static <T> Certified<T> open(String reason, T finding) {
    return new Certified<>(Answer.MAYBE, Optional.empty(), Optional.of(finding), reason);
  }

  static <T> Certified<T> open(String reason) {
    return new Certified<>(Answer.MAYBE, Optional.empty(), Optional.empty(), reason);
  }
}
