package termwright.termination.internal.strategy;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.Predicate;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.limits.LimitReached;

/**
 * Runs tasks in order until one succeeds. Spare threads start on the later ones, but the first in
 * the list wins, not the first to finish; so neither timing nor threads change the result.
 */
public final class Race implements AutoCloseable {
  private final int threads;
  private final ExecutorService pool;

  public Race(int threads) {
    this.threads = threads;
    this.pool = Executors.newFixedThreadPool(threads, DeepStack.threads());
  }

  /** The results up to and including the first that {@code wins}, whose work is charged. */
  <T> List<T> run(List<Function<Budget, T>> tasks, Predicate<T> wins, Budget budget) {
    List<Budget> forks = new ArrayList<>();
    List<Future<T>> futures = new ArrayList<>();
    List<T> results = new ArrayList<>();
    try {
      for (Function<Budget, T> task : tasks) {
        Budget fork = budget.fork();
        forks.add(fork);
        if (threads > 1) {
          futures.add(pool.submit(() -> task.apply(fork)));
        }
      }
      for (int i = 0; i < tasks.size(); i++) {
        T result = threads > 1 ? await(futures.get(i)) : tasks.get(i).apply(forks.get(i));
        results.add(result);
        budget.spend(forks.get(i).spent());
        if (wins.test(result)) {
          break;
        }
      }
      return results;
    } finally {
      futures.forEach(future -> future.cancel(false));
      forks.forEach(Budget::cancel);
    }
  }

  private static <T> T await(Future<T> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new LimitReached(LimitReached.Kind.CANCELLED, "the work was cancelled");
    } catch (ExecutionException e) {
      if (e.getCause() != null) {
        Throwables.throwIfUnchecked(e.getCause());
      }
      throw new IllegalStateException(e);
    }
  }

  /** Waits for the cancelled tasks, so that no work or solver process outlives the answer. */
  @Override
  public void close() {
    pool.shutdownNow();
    Uninterruptibles.awaitTerminationUninterruptibly(pool);
  }
}
