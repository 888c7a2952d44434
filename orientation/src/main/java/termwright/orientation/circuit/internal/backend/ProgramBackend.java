package termwright.orientation.circuit.internal.backend;

import static com.google.common.base.Strings.nullToEmpty;
import static com.google.common.util.concurrent.Uninterruptibles.getUninterruptibly;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.Ascii;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import termwright.limits.Budget;
import termwright.limits.LimitReached;
import termwright.orientation.circuit.Solver;
import termwright.problem.InputException;

/** Asks an SMT solver, in a new process for each question, so that nothing is left to close. */
public final class ProgramBackend implements Backend {
  private static final Pattern TRUE_VARIABLE = Pattern.compile("\\(b(\\d{1,9})\\s+true\\)");
  private static final Pattern VARIABLE = Pattern.compile("\\bb(\\d{1,9})\\b");
  private static final long POLL_MILLIS = 20;

  /** A child of a dead solver may keep its standard error open for ever. */
  private static final long LAST_WORDS_MILLIS = 1000;

  private static final int QUOTED_LENGTH = 200;

  private final Solver solver;
  private final SmtScript script;

  public ProgramBackend(Solver solver, SmtScript script) {
    this.solver = solver;
    this.script = script;
  }

  @Override
  public Clauses clauses() {
    return script;
  }

  @Override
  public Outcome solve(int[] assumptions, Budget budget) {
    String question =
        "(set-option :produce-models true)\n(set-option :produce-unsat-assumptions true)\n"
            + script.text()
            + (assumptions.length == 0
                ? "(check-sat)\n"
                : "(check-sat-assuming " + list(assumptions) + ")\n");
    budget.spend(question.length());
    Process process = start();
    try {
      // Standard error is no part of the answer, but the solver would block if nobody read it.
      FutureTask<String> lastWords = inBackground(() -> lastLine(process.errorReader(UTF_8)));
      return await(inBackground(() -> converse(process, question, assumptions)), budget)
          .orElseGet(() -> died(lastWords));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  private Process start() {
    try {
      return new ProcessBuilder(solver.command()).start();
    } catch (IOException e) {
      throw new InputException("cannot run the solver " + solver + ": is it installed?");
    }
  }

  /** The outcome, or nothing if the solver ends before it has given one. */
  private Optional<Outcome> converse(Process process, String question, int[] assumptions)
      throws IOException {
    Writer input = process.outputWriter(UTF_8);
    // A solver that complains a lot stops reading until someone reads its complaints.
    FutureTask<Writer> sent =
        inBackground(
            () -> {
              input.append(question).flush();
              return input;
            });
    String verdict = process.inputReader(UTF_8).readLine();
    if ("sat".equals(verdict)) {
      String command = "(get-value " + list(script.variables()) + ")";
      return followUp(process, command, ProgramBackend::satisfied);
    }
    if ("unsat".equals(verdict)) {
      return assumptions.length == 0
          ? Optional.of(new Refuted(Set.of()))
          : followUp(process, "(get-unsat-assumptions)", ProgramBackend::refuted);
    }
    sent.cancel(true);
    return Optional.ofNullable(verdict).map(this::answered);
  }

  private Optional<Outcome> followUp(
      Process process, String command, Function<String, Outcome> reader) throws IOException {
    try (Writer input = process.outputWriter(UTF_8)) {
      input.append(command).append("\n(exit)\n");
    }
    String reply = process.inputReader(UTF_8).lines().collect(joining(" ")).strip();
    if (reply.isEmpty()) {
      return Optional.empty();
    }
    boolean usable = reply.endsWith(")") && !reply.contains("(error");
    return Optional.of(usable ? reader.apply(reply) : answered(reply));
  }

  private static Outcome satisfied(String values) {
    BitSet trueVariables = new BitSet();
    numbers(TRUE_VARIABLE, values).forEach(trueVariables::set);
    return new Satisfied(trueVariables);
  }

  private static Outcome refuted(String core) {
    return new Refuted(numbers(VARIABLE, core).collect(toSet()));
  }

  private static Optional<Outcome> await(FutureTask<Optional<Outcome>> dialogue, Budget budget) {
    while (true) {
      try {
        return dialogue.get(POLL_MILLIS, MILLISECONDS);
      } catch (TimeoutException e) {
        budget.check();
      } catch (ExecutionException brokenPipe) {
        return Optional.empty();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new LimitReached(LimitReached.Kind.CANCELLED, "the work was cancelled");
      }
    }
  }

  private Outcome died(FutureTask<String> lastWords) {
    String words;
    try {
      words = nullToEmpty(getUninterruptibly(lastWords, LAST_WORDS_MILLIS, MILLISECONDS));
    } catch (ExecutionException | TimeoutException unknown) {
      words = "";
    }
    return failed("ended without an answer" + (words.isEmpty() ? "" : ": " + quote(words)));
  }

  private Outcome answered(String reply) {
    return failed("answered " + quote(reply));
  }

  private Outcome failed(String what) {
    return new Failed("the solver " + solver + " " + what);
  }

  private static String quote(String text) {
    return Ascii.truncate(text, QUOTED_LENGTH, "...");
  }

  private static String lastLine(BufferedReader reader) {
    return reader.lines().filter(line -> !line.isBlank()).reduce("", (a, b) -> b).strip();
  }

  private static <T> FutureTask<T> inBackground(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task, "termwright-solver");
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  private static Stream<Integer> numbers(Pattern pattern, String reply) {
    return pattern.matcher(reply).results().map(match -> Integer.valueOf(match.group(1)));
  }

  private static String list(int[] variables) {
    return Arrays.stream(variables).mapToObj(i -> "b" + i).collect(joining(" ", "(", ")"));
  }
}
