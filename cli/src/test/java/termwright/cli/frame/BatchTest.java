package termwright.cli.frame;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import termwright.cli.frame.ReportPrinter.Layout;
import termwright.limits.Budget;
import termwright.problem.InputException;

class BatchTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private ExitStatus run(String timeout, List<Function<Budget, Report>> works) {
    CommonOptions options =
        CommandLine.populateCommand(new CommonOptions(), "--jobs", "2", "--timeout", timeout);

    List<Item> items = new ArrayList<>();
    works.forEach(work -> items.add(new Item(Map.of("file", "p" + items.size()), work)));
    return Batch.run(items, options, new ReportPrinter(console(), options, Layout.LABELLED));
  }

  private Console console() {
    return new Console(
        InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err), false);
  }

  @Test
  void reportsComeInOrderWhicheverEndsFirst() {
    CountDownLatch second = new CountDownLatch(1);
    Function<Budget, Report> slow =
        budget -> {
          Uninterruptibles.awaitUninterruptibly(second);
          return Report.yes();
        };
    Function<Budget, Report> fast =
        budget -> {
          second.countDown();
          return Report.no();
        };
    assertEquals(ExitStatus.DECIDED, run("60", List.of(slow, fast)));
    assertEquals("p0: YES\np1: NO\n", out.toString());
  }

  @Test
  void anItemThatIgnoresItsBudgetIsAbandoned() {
    CountDownLatch never = new CountDownLatch(1);
    Function<Budget, Report> stuck =
        budget -> {
          Uninterruptibles.awaitUninterruptibly(never);
          return Report.yes();
        };
    assertEquals(ExitStatus.UNDECIDED, run("0.1", List.of(stuck, budget -> Report.no())));
    assertEquals("p0: MAYBE\n  the time limit of 0.1 s was reached\np1: NO\n", out.toString());
    never.countDown();
  }

  @Test
  void aListingEndsWhileAnAnswerIsStillBeingWritten() {
    CountDownLatch never = new CountDownLatch(1);
    CommonOptions options = CommandLine.populateCommand(new CommonOptions(), "--timeout", "0.1");
    Listing listing =
        new Listing(
            console(), options, new ListingOptions(), "unifiers", new Warnings(warning -> {}));
    Supplier<String> endless =
        () -> {
          Uninterruptibles.awaitUninterruptibly(never);
          return "";
        };
    Item item = new Item(Map.of(), budget -> Report.decided(listing.add(endless, endless::get)));
    assertEquals(ExitStatus.UNDECIDED, Batch.run(List.of(item), options, listing));
    assertTrue(out.toString().startsWith("MAYBE\nIncomplete after 0 unifiers"), out.toString());
    never.countDown();
  }

  @Test
  void anItemThatRunsOutOfMemoryIsTriedAgainAlone() {
    AtomicInteger tries = new AtomicInteger();
    Function<Budget, Report> innocent =
        budget -> tries.getAndIncrement() == 0 ? exhaust() : Report.yes();
    assertEquals(ExitStatus.UNDECIDED, run("60", List.of(innocent, budget -> exhaust())));
    assertTrue(out.toString().startsWith("p0: YES\np1: MAYBE\n  memory ran out"), out.toString());
  }

  private static Report exhaust() {
    throw new OutOfMemoryError();
  }

  @Test
  void wrongInputOutranksMaybeAndStopsNothing() {
    Function<Budget, Report> wrong =
        budget -> {
          throw new InputException("p0", 3, 7, "no such thing");
        };
    assertEquals(2, run("60", List.of(wrong, budget -> Report.maybe("hard"))).code());
    assertEquals("p0: ERROR\np1: MAYBE\n  hard\n", out.toString());
    assertEquals("error: p0:3:7: no such thing\n", err.toString());
  }

  @Test
  void aFaultIsNoAnswer() {
    Function<Budget, Report> faulty =
        budget -> {
          throw new IllegalStateException("broken");
        };
    assertEquals(1, run("60", List.of(faulty, budget -> Report.yes())).code());
    assertEquals(1, err.toString().lines().count());
  }
}
