package termwright.cli.experiment.run;

import com.google.common.base.Throwables;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import termwright.cli.experiment.results.Item;
import termwright.cli.experiment.results.OutputFolder;
import termwright.cli.experiment.results.Result;
import termwright.cli.experiment.results.Results;
import termwright.cli.frame.Console;
import termwright.limits.DeepStack;

/** Answers the missing items of a run on this machine, and records each as it finishes. */
public final class Runner {
  private static final long LEAST_HEAP = 128L << 20;
  private static final int BAR_WIDTH = 78;

  private final OutputFolder folder;
  private final Console console;
  private final Questions questions;
  private final Queue<Item> pending;
  private final Map<Item, Result> done;
  private final Set<String> shown = new HashSet<>();

  private Runner(Results start, OutputFolder folder, Console console) {
    this.folder = folder;
    this.console = console;
    this.questions = new Questions(start.plan(), console::warn);
    this.pending = new ConcurrentLinkedQueue<>(start.missing());
    this.done = new LinkedHashMap<>(start.byItem());
  }

  /**
   * Completes the results with this many workers, which share the heap that this process may use.
   */
  public static Results complete(Results start, OutputFolder folder, int jobs, Console console) {
    Runner runner = new Runner(start, folder, console);
    int workers = Math.min(jobs, runner.pending.size());
    if (workers > 0) {
      try (ProgressBar bar = progressBar(start, console)) {
        runner.run(workers, Math.max(LEAST_HEAP, Runtime.getRuntime().maxMemory() / workers), bar);
      } finally {
        console.progress("");
      }
    }
    return new Results(start.plan(), runner.done);
  }

  private static ProgressBar progressBar(Results start, Console console) {
    return new ProgressBarBuilder()
        .setTaskName(start.plan().experiment().toString())
        .setInitialMax(start.plan().items().size())
        .startsFrom(start.byItem().size(), Duration.ZERO)
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(250)
        .continuousUpdate()
        .setMaxRenderedLength(BAR_WIDTH)
        .setConsumer(new DelegatingProgressBarConsumer(console::progress, BAR_WIDTH))
        .build();
  }

  private void run(int workers, long heapBytes, ProgressBar bar) {
    ExecutorService threads = Executors.newFixedThreadPool(workers, DeepStack.threads());
    try {
      CompletionService<Boolean> lanes = new ExecutorCompletionService<>(threads);
      List<Future<Boolean>> started =
          Stream.generate(() -> lanes.submit(() -> work(heapBytes, bar))).limit(workers).toList();
      // In the order in which they end, so that the first failure stops the others.
      for (int i = 0; i < started.size(); i++) {
        lanes.take().get();
      }
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(Objects.requireNonNullElse(e.getCause(), e));
      throw new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      threads.shutdownNow();
    }
  }

  private boolean work(long heapBytes, ProgressBar bar) throws InterruptedException {
    try (Isolation isolation = new Isolation(questions.timeout(), heapBytes, this::showOnce)) {
      for (Item item = pending.poll(); item != null; item = pending.poll()) {
        save(questions.answer(item, isolation));
        bar.step();
      }
    }
    return true;
  }

  private synchronized void save(Result result) {
    folder.append(result);
    done.put(result.item(), result);
    if (result.answer().equals("ERROR")) {
      String file = result.json().path("file").asText();
      showOnce("error: " + (result.reason().startsWith(file) ? "" : file + ": ") + result.reason());
    }
  }

  /** A file's warnings and errors come again with each order. */
  private synchronized void showOnce(String line) {
    if (shown.add(line)) {
      console.progress("");
      console.err().println(line);
      console.flush();
    }
  }
}
