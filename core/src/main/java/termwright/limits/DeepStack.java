package termwright.limits;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ThreadFactory;
import java.util.function.Supplier;

/**
 * Room on the stack for recursion over deep terms.
 *
 * <p>A numeral is a term 100,000 deep, and the algorithms read best as the recursions that their
 * papers define. So they stay recursive, and move to a thread with a large stack when a term is
 * deep. The system commits only the part of that stack which is used.
 */
public final class DeepStack {
  /** A depth that an ordinary thread's stack holds, at a few frames for each level. */
  public static final int SHALLOW = 200;

  private static final long STACK_BYTES = 1L << 30;

  private DeepStack() {}

  /** Whether recursion to this depth is safe on the current thread. */
  public static boolean holds(int depth) {
    return depth <= SHALLOW || Thread.currentThread() instanceof DeepThread;
  }

  /** Runs a task that recurses to {@code depth}, on the current thread if that is safe. */
  public static <T> T call(int depth, Supplier<T> task) {
    return holds(depth) ? task.get() : onNewThread(task);
  }

  /** Runs a task whose depth is not known beforehand. */
  public static <T> T call(Supplier<T> task) {
    return call(Integer.MAX_VALUE, task);
  }

  /** Like {@link #call(int, Supplier)}, for a task without a result. */
  public static void run(int depth, Runnable task) {
    call(
        depth,
        () -> {
          task.run();
          return true;
        });
  }

  /** Makes daemon threads with a large stack, for executors. */
  public static ThreadFactory threads() {
    return DeepThread::new;
  }

  private static <T> T onNewThread(Supplier<T> task) {
    FutureTask<T> result = new FutureTask<>(task::get);
    Thread thread = new DeepThread(result);
    thread.start();
    try {
      try {
        return result.get();
      } catch (InterruptedException e) {
        // The task stands in for the caller: it gets the interrupt, and decides how to end.
        thread.interrupt();
        Thread.currentThread().interrupt();
        return requireNonNull(Uninterruptibles.getUninterruptibly(result));
      }
    } catch (ExecutionException e) {
      if (e.getCause() != null) {
        Throwables.throwIfUnchecked(e.getCause());
      }
      throw new IllegalStateException(e);
    }
  }

  private static final class DeepThread extends Thread {
    DeepThread(Runnable task) {
      super(null, task, "termwright", STACK_BYTES);
      setDaemon(true);
    }
  }
}
