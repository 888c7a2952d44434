package termwright.orientation.circuit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import termwright.limits.Budget;
import termwright.limits.LimitReached;
import termwright.problem.InputException;

/** Asks an SMT solver, in a new process for each question, so that nothing is left to close. */
final class ProgramBackend implements Backend {
  private static final Pattern TRUE_VARIABLE = Pattern.compile("\\(b(\\d{1,9})\\s+true\\)");
  private static final Pattern VARIABLE = Pattern.compile("\\bb(\\d{1,9})\\b");
  private static final long POLL_MILLIS = 20;

  private final Solver solver;
  private final SmtScript script;

  ProgramBackend(Solver solver, SmtScript script) {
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
      return await(inBackground(() -> converse(process, question, assumptions)), budget);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  private Process start() {
    try {
      return new ProcessBuilder(solver.command()).redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new InputException("cannot run the solver " + solver + ": is it installed?");
    }
  }

  private Outcome converse(Process process, String question, int[] assumptions) throws IOException {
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
      BitSet trueVariables = new BitSet();
      String values = followUp(process, "(get-value " + list(script.variables()) + ")");
      numbers(TRUE_VARIABLE, values).forEach(trueVariables::set);
      return new Satisfied(trueVariables);
    }
    if ("unsat".equals(verdict)) {
      String core = assumptions.length == 0 ? "" : followUp(process, "(get-unsat-assumptions)");
      return new Refuted(numbers(VARIABLE, core).collect(toSet()));
    }
    sent.cancel(true);
    throw verdict == null ? died() : answered(verdict);
  }

  private String followUp(Process process, String command) throws IOException {
    try (Writer input = process.outputWriter(UTF_8)) {
      input.append(command).append("\n(exit)\n");
    }
    String reply = process.inputReader(UTF_8).lines().collect(joining(" ")).strip();
    if (!reply.endsWith(")") || reply.contains("(error")) {
      throw reply.isEmpty() ? died() : answered(reply);
    }
    return reply;
  }

  private Outcome await(FutureTask<Outcome> dialogue, Budget budget) {
    while (true) {
      try {
        return dialogue.get(POLL_MILLIS, MILLISECONDS);
      } catch (TimeoutException e) {
        budget.check();
      } catch (ExecutionException e) {
        throw e.getCause() instanceof SolverFailure failure ? failure : died();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new LimitReached(LimitReached.Kind.CANCELLED, "the work was cancelled");
      }
    }
  }

  private SolverFailure died() {
    return new SolverFailure("the solver " + solver + " ended without an answer");
  }

  private SolverFailure answered(String reply) {
    return new SolverFailure(
        "the solver " + solver + " answered " + Ascii.truncate(reply, 200, "..."));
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
