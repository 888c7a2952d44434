package termwright.cli.experiment.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Streams;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import termwright.cli.frame.CpfOption;
import termwright.cli.frame.ExitStatus;
import termwright.cli.frame.Report;

/**
 * The {@code --json} line of an item's command, with {@code problem} and {@code column} to name the
 * item, and the proof as {@code text}.
 *
 * @param json the line, which must not be changed afterwards
 */
public record Result(ObjectNode json) {

  /** The field that has CeTA's verdict, if it was asked and gave one. */
  public static final String CERTIFIED = "certified";

  /** The item that it answers. */
  public Item item() {
    return new Item(json.path("problem").asText(), json.path("column").asText());
  }

  /** YES, NO, MAYBE or ERROR. */
  public String answer() {
    return json.path("answer").asText();
  }

  /** The wall time. */
  public double seconds() {
    return json.path("seconds").asDouble();
  }

  /** Why the answer is MAYBE or ERROR, or nothing. */
  public String reason() {
    return json.path("reason").asText();
  }

  /** The doubts that reading the problem raised. */
  public List<String> warnings() {
    return Streams.stream(json.path("warnings")).map(JsonNode::asText).toList();
  }

  /** The XML of its certificate, if it has one. */
  public Optional<String> certificate() {
    return Optional.ofNullable(json.get(CpfOption.FIELD)).map(JsonNode::asText);
  }

  /** Whether CeTA has accepted its certificate. */
  public boolean isCertified() {
    return json.path(CERTIFIED).asBoolean();
  }

  /** Whether it has a certificate on which CeTA has given no verdict. */
  public boolean isUnchecked() {
    return certificate().isPresent() && !json.has(CERTIFIED);
  }

  boolean isRejected() {
    return certificate().isPresent() && !isUnchecked() && !isCertified();
  }

  /** Whether the answer is YES. */
  public boolean isYes() {
    return answer().equals("YES");
  }

  /** Whether the answer is YES or NO. */
  public boolean isDecided() {
    return isYes() || answer().equals("NO");
  }

  /** Whether the time limit, and not the method, left the question open. */
  public boolean isTimeout() {
    return answer().equals("MAYBE") && reason().contains("the time limit");
  }

  /** The exit status of a run that had only this item. */
  public ExitStatus status() {
    if (answer().equals("ERROR")) {
      return reason().startsWith(Report.FAULT) ? ExitStatus.FAULT : ExitStatus.WRONG_INPUT;
    }
    return isDecided() ? ExitStatus.DECIDED : ExitStatus.UNDECIDED;
  }

  /**
   * Whether it tells of the item, and not of its circumstances. A missing solver may have been
   * installed since, and the signal that ends a run may reach a solver first.
   */
  boolean isSettled() {
    return status() != ExitStatus.WRONG_INPUT && !reason().contains("the solver ");
  }

  boolean isWellFormed() {
    return Set.of("YES", "NO", "MAYBE", "ERROR").contains(answer())
        && json.path("seconds").isNumber();
  }
}
