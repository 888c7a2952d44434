package termwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import termwright.cli.experiment.run.WorkerProcess;
import termwright.cli.frame.Console;
import termwright.cli.frame.Json;

/**
 * The process in which an experiment runs its items, so that a crash costs one item only. Each line
 * of standard input is a command line as a JSON array, and gets one reply; see {@link
 * WorkerProcess}.
 */
public final class Worker {
  /** Answered before any item, so that the first item's time is not that of loading classes. */
  private static final String WARM_UP = "ac +\nf(x + y) -> f(x) + y\ng(x) + y -> g(x + y)\n";

  private Worker() {}

  /** Serves until standard input ends, which it does when the experiment ends or is killed. */
  public static void main(String[] none) throws IOException {
    PrintWriter replies = Console.system().out();
    reply(replies, call(WARM_UP, "orient", "-", "--json", "--with-text", "--jobs=1"));
    ExecutorService items = Executors.newSingleThreadExecutor();
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    ObjectMapper json = new ObjectMapper();
    try {
      for (String line = requests.readLine(); line != null; line = requests.readLine()) {
        String[] arguments = json.readValue(line, String[].class);
        items.execute(() -> serve(replies, arguments));
      }
    } finally {
      ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
      Runtime.getRuntime().halt(0);
    }
  }

  private static void serve(PrintWriter replies, String[] arguments) {
    try {
      reply(replies, call("", arguments));
    } catch (RuntimeException | Error e) {
      replies.println(e);
      replies.flush();
      Runtime.getRuntime().halt(1);
    }
  }

  private static String call(String input, String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    ByteArrayInputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    Main.run(new Console(in, new PrintWriter(out), new PrintWriter(err), false), arguments);
    return Json.of(Map.of("out", out.toString(), "err", err.toString()));
  }

  private static void reply(PrintWriter replies, String reply) {
    replies.print("\n" + WorkerProcess.REPLY + reply + "\n");
    replies.flush();
  }
}
