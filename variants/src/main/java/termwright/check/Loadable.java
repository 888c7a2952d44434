package termwright.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import termwright.check.ProverifVerdict.Block;
import termwright.format.Format;
import termwright.format.ReadOptions;
import termwright.format.internal.proverif.ProverifModel;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.problem.Answer;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.problem.Statement;

/** Holds a text that was written for a verifier to what that verifier loads. */
public final class Loadable {
  private Loadable() {}

  /**
   * The text that a writer has made, unchanged for any format but ProVerif. There it is judged like
   * a model, and a block gets the attribute {@code [convergent]} if that is proved and needed.
   *
   * @throws InputException with the reason, unless ProVerif is known to load it and handle it
   *     rightly
   */
  public static String require(String written, Format format, Budget budget) {
    if (format != Format.PROVERIF || written.isBlank()) {
      return written;
    }
    ProverifVerdict verdict = judge(written, budget);
    List<String> lines = new ArrayList<>(written.lines().toList());
    List<Block> unmarked = verdict.blocks().stream().filter(Block::needsAttribute).toList();
    for (Block block : unmarked) {
      // The writer makes one declaration of each block, with one equation a line.
      int last = block.equations().get(block.equations().size() - 1).line() - 1;
      lines.set(last, lines.get(last).replaceFirst("[.]$", " [convergent]."));
    }
    String text = unmarked.isEmpty() ? written : String.join("\n", lines) + "\n";
    Optional<String> fault = fault(unmarked.isEmpty() ? verdict : judge(text, budget));
    if (fault.isPresent()) {
      budget.check();
      throw new InputException("cannot write proverif: " + fault.get());
    }
    return text;
  }

  private static ProverifVerdict judge(String text, Budget budget) {
    Problem problem =
        ReadOptions.defaults()
            .withFormat(Format.PROVERIF.id())
            .read("the result", new ByteArrayInputStream(text.getBytes(UTF_8)));
    ProverifModel model = ProverifModel.of(problem).orElseThrow();
    return DeepStack.call(new ProverifJudge(model, CheckOptions.defaults(), budget)::verdict);
  }

  /** The user has not seen the text, so its line numbers are replaced by what they hold. */
  private static Optional<String> fault(ProverifVerdict verdict) {
    for (Block block : verdict.blocks()) {
      if (block.answer() != Answer.YES) {
        String reason = block.reason();
        for (Statement equation : block.equations()) {
          reason = reason.replace(equation.citation() + " ", equation + " ");
        }
        return Optional.of(
            "ProVerif %s handle the block of %s: %s"
                .formatted(
                    block.answer() == Answer.NO ? "cannot" : "may not",
                    block.equations().get(0),
                    reason));
      }
    }
    return verdict.destructors().stream()
        .filter(one -> one.answer() != Answer.YES)
        .findFirst()
        .map(one -> "the destructor " + one.name() + " is not shown to be deterministic");
  }
}
