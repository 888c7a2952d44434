package termwright.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import termwright.problem.Answer;
import termwright.problem.Statement;

/**
 * Whether ProVerif loads a model's equations and destructors, and handles them rightly. It splits
 * the equations into blocks that share no symbol, and takes each as convergent or as linear.
 *
 * @param destructors those of the model; they are judged only if every block is YES
 * @param inexpressible why ProVerif cannot take the repair that was found, if it cannot
 */
public record ProverifVerdict(
    List<Block> blocks, List<Destructor> destructors, Optional<String> inexpressible) {
  /** Copies the lists. */
  public ProverifVerdict {
    blocks = List.copyOf(blocks);
    destructors = List.copyOf(destructors);
  }

  /** How ProVerif takes a block. */
  public enum Treatment {
    /** As rules from left to right, which must be convergent and have finite variants. */
    CONVERGENT,
    /**
     * As equations without a repeated variable on a side, whose compositions must come to an end.
     */
    LINEAR,
    /** Not at all. */
    REFUSED,
    /** A limit was reached before that was known. */
    UNKNOWN
  }

  /**
   * Equations that ProVerif treats together.
   *
   * @param reason a phrase for the user; empty with YES
   * @param evidence what is known of the equations as rules, where that is why they fail
   * @param needsAttribute whether marking them {@code [convergent]} is all that they need
   */
  public record Block(
      List<Statement> equations,
      Treatment treatment,
      Answer answer,
      String reason,
      Optional<Diagnosis> evidence,
      boolean needsAttribute) {
    /** Copies the list. */
    public Block {
      equations = List.copyOf(equations);
    }
  }

  /**
   * Whether a destructor is deterministic.
   *
   * @param reason a phrase for the user; empty with YES
   */
  public record Destructor(String name, Answer answer, String reason) {}

  /** NO if a part fails, else MAYBE if one is open, and else YES. */
  public Answer answer() {
    return Diagnosis.conjunction(
        Stream.concat(
                blocks.stream().map(Block::answer), destructors.stream().map(Destructor::answer))
            .toList());
  }
}
