package termwright.cli.frame;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.limits.LimitReached;

/** Runs items in parallel, each under its own time limit, and prints their reports in order. */
final class Batch {
  /** How long after its deadline an item may take to say why it stopped. */
  private static final Duration GRACE = Duration.ofMillis(500);

  private static final long POLL_MILLIS = 50;

  private final Duration timeout;
  private final int jobs;
  private final ReportPrinter printer;
  private final ExecutorService workers = Executors.newCachedThreadPool(DeepStack.threads());
  private final ReadWriteLock heap = new ReentrantReadWriteLock(true);

  private Batch(Duration timeout, int jobs, ReportPrinter printer) {
    this.timeout = timeout;
    this.jobs = jobs;
    this.printer = printer;
  }

  static ExitStatus run(List<Item> items, CommonOptions options, ReportPrinter printer) {
    int jobs = Math.max(1, Math.min(options.jobs(), items.size()));
    return new Batch(options.timeout(), jobs, printer).runAll(items);
  }

  private ExitStatus runAll(List<Item> items) {
    ExecutorService supervisors = Executors.newFixedThreadPool(jobs, DeepStack.threads());
    try {
      Deque<Future<Printout>> pending = new ArrayDeque<>();
      items.forEach(item -> pending.add(supervisors.submit(() -> answer(item))));
      ExitStatus status = ExitStatus.DECIDED;
      while (!pending.isEmpty() && printer.flush()) {
        Printout printout = requireNonNull(Uninterruptibles.getUninterruptibly(pending.remove()));
        printer.print(printout);
        status = status.worst(printout.status());
      }
      return status;
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    } finally {
      supervisors.shutdownNow();
      workers.shutdownNow();
    }
  }

  private Printout answer(Item item) throws InterruptedException {
    long start = System.nanoTime();
    Throwable failure;
    try {
      return supervise(item, heap.readLock());
    } catch (ExecutionException e) {
      failure = e.getCause();
    }
    if (failure instanceof OutOfMemoryError && jobs > 1) {
      // A neighbour may have filled the heap. Only an item that fails alone is to blame.
      try {
        return supervise(item, heap.writeLock());
      } catch (ExecutionException e) {
        failure = e.getCause();
      }
    }
    return printer.format(item, Report.ofFailure(requireNonNull(failure)), since(start));
  }

  /** Waits for an item, and abandons it if it overruns in code that consults no budget. */
  private Printout supervise(Item item, Lock lock) throws ExecutionException, InterruptedException {
    lock.lock();
    try {
      long start = System.nanoTime();
      Budget budget = Budget.ofTime(timeout);
      Future<Report> work = workers.submit(() -> item.work().apply(budget));
      Report report = await(work, budget, start);
      Duration time = since(start);
      return workers.submit(() -> printer.format(item, report, time)).get();
    } finally {
      lock.unlock();
    }
  }

  private Report await(Future<Report> work, Budget budget, long start)
      throws ExecutionException, InterruptedException {
    while (true) {
      try {
        return work.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException running) {
        // Shows the answers that have been streamed so far, and notices a closed pipe.
        if (!printer.flush()) {
          budget.cancel();
        }
        if (since(start).minus(GRACE).compareTo(timeout) > 0) {
          work.cancel(true);
          return Report.ofFailure(LimitReached.time(timeout));
        }
      }
    }
  }

  private static Duration since(long start) {
    return Duration.ofNanos(System.nanoTime() - start);
  }
}
