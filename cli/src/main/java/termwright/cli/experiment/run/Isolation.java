package termwright.cli.experiment.run;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import termwright.cli.experiment.results.Lines;
import termwright.cli.experiment.results.Result;
import termwright.cli.frame.ExitStatus;
import termwright.cli.frame.Report;
import termwright.limits.LimitReached;
import termwright.problem.InputException;

/**
 * Answers command lines in a worker process, and turns a hang or a crash into an answer. A worker
 * is kept from item to item, since a warm Java is many times faster, but not after an item has
 * harmed it.
 */
final class Isolation implements AutoCloseable {
  /** How long after its time limit an item may take to print its answer. */
  private static final Duration GRACE = Duration.ofSeconds(5);

  /** An item that ends this long after its limit was abandoned, and its thread may still run. */
  private static final double OVERRUN_SECONDS = 0.25;

  private final Duration timeout;
  private final long heapBytes;
  private final Consumer<String> warnings;
  private @Nullable WorkerProcess worker;

  Isolation(Duration timeout, long heapBytes, Consumer<String> warnings) {
    this.timeout = timeout;
    this.heapBytes = heapBytes;
    this.warnings = warnings;
  }

  /** The JSON line of a command that has one item. */
  ObjectNode answer(List<String> arguments) throws InterruptedException {
    // A worker may be killed from outside, or with the whole run. Only a second death is the
    // item's.
    for (int attempt = 1; ; attempt++) {
      WorkerProcess process = running();
      long start = System.nanoTime();
      try {
        return interpret(process.call(arguments, timeout.plus(GRACE)), start);
      } catch (TimeoutException e) {
        close();
        return failure("MAYBE", LimitReached.time(timeout).reason(), start);
      } catch (WorkerProcess.Died e) {
        close();
        if (attempt == 2) {
          return failure(
              "ERROR",
              Report.FAULT + "the item crashed its process (" + e.getMessage() + ")",
              start);
        }
      }
    }
  }

  private WorkerProcess running() throws InterruptedException {
    if (worker == null) {
      try {
        worker = WorkerProcess.start(heapBytes);
      } catch (WorkerProcess.Died e) {
        throw new InputException("cannot start a worker process (" + e.getMessage() + ")");
      }
    }
    return worker;
  }

  private ObjectNode interpret(WorkerProcess.Reply reply, long start) {
    reply.err().lines().filter(line -> line.startsWith("warning: ")).forEach(warnings);
    ObjectNode json;
    try {
      json = Lines.JSON.readValue(reply.out(), ObjectNode.class);
    } catch (JsonProcessingException refused) {
      String reason = reply.err().lines().findFirst().orElse(Report.FAULT + "no answer");
      json = failure("ERROR", reason.replaceFirst("^error: ", ""), start);
    }
    Result result = new Result(json);
    if (result.status() == ExitStatus.FAULT
        || result.reason().startsWith("memory")
        || result.seconds() > timeout.toMillis() / 1000.0 + OVERRUN_SECONDS) {
      close();
    }
    return json;
  }

  private static ObjectNode failure(String answer, String reason, long start) {
    return Lines.JSON
        .createObjectNode()
        .put("answer", answer)
        .put("seconds", BigDecimal.valueOf((System.nanoTime() - start) / 1000, 6))
        .put("reason", reason);
  }

  @Override
  public void close() {
    if (worker != null) {
      worker.close();
      worker = null;
    }
  }
}
