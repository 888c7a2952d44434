package termwright.cli.experiment.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import termwright.cli.experiment.results.Lines;

/** A running {@code termwright.cli.Worker}, which answers one command line after another. */
public final class WorkerProcess implements AutoCloseable {
  /** Marks the lines that are replies. Java and plug-ins may write anything else between them. */
  public static final String REPLY = "termwright-reply ";

  private static final Duration START_LIMIT = Duration.ofMinutes(5);

  /** What a command line printed. */
  record Reply(String out, String err) {}

  /** The process ended without a reply. */
  static final class Died extends Exception {
    Died(String message) {
      super(message);
    }
  }

  private final Process process;
  private final Writer requests;

  /** The replies, and at the end of the output an empty one. */
  private final BlockingQueue<Optional<String>> replies = new LinkedBlockingQueue<>();

  private volatile String lastWords = "";

  private WorkerProcess(Process process) {
    this.process = process;
    this.requests = process.outputWriter(UTF_8);
  }

  /** Starts a worker with this much heap, and waits until it is ready. */
  static WorkerProcess start(long heapBytes) throws Died, InterruptedException {
    ProcessBuilder builder = JavaCommand.withHeap("Worker", heapBytes);
    WorkerProcess worker;
    try {
      worker = new WorkerProcess(builder.redirectErrorStream(true).start());
    } catch (IOException e) {
      throw new Died(e.toString());
    }
    Thread listener = new Thread(worker::listen, "worker output");
    listener.setDaemon(true);
    listener.start();
    try {
      worker.await(START_LIMIT);
      return worker;
    } catch (TimeoutException e) {
      throw new Died("it hangs");
    }
  }

  /** Runs a command line. The process is gone if this throws. */
  Reply call(List<String> arguments, Duration limit)
      throws Died, TimeoutException, InterruptedException {
    try {
      requests.write(Lines.of(arguments) + "\n");
      requests.flush();
      return Lines.JSON.readValue(await(limit), Reply.class);
    } catch (IOException e) {
      throw died();
    }
  }

  private String await(Duration limit) throws Died, TimeoutException, InterruptedException {
    Optional<String> reply;
    try {
      reply = replies.poll(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      close();
      throw e;
    }
    if (reply == null) {
      close();
      throw new TimeoutException();
    }
    if (reply.isEmpty()) {
      throw died();
    }
    return reply.get();
  }

  private Died died() throws InterruptedException {
    process.waitFor(1, TimeUnit.SECONDS);
    close();
    return new Died(
        "exit status " + process.waitFor() + (lastWords.isEmpty() ? "" : ": " + lastWords));
  }

  private void listen() {
    try (BufferedReader output = process.inputReader(UTF_8)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        if (line.startsWith(REPLY)) {
          lastWords = "";
          replies.add(Optional.of(line.substring(REPLY.length())));
        } else if (!line.isBlank()) {
          lastWords = Ascii.truncate(line.strip(), 200, "...");
        }
      }
    } catch (IOException e) {
      lastWords = e.toString();
    } finally {
      replies.add(Optional.empty());
    }
  }

  /** Ends the process, and any solver that it has started. */
  @Override
  public void close() {
    List<ProcessHandle> solvers = process.descendants().toList();
    process.destroyForcibly();
    solvers.forEach(ProcessHandle::destroyForcibly);
  }
}
