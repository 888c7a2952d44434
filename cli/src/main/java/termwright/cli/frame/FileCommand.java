package termwright.cli.frame;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;
import termwright.cli.frame.ReportPrinter.Layout;
import termwright.problem.InputException;
import termwright.problem.Problem;

/** A command that asks its questions about each of a list of files. */
public abstract class FileCommand extends BaseCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A problem, a directory of problems, or - for standard input.")
  private List<String> arguments = new ArrayList<>();

  /** The questions for each file. */
  protected abstract List<Question> questions();

  /** The files, with directories expanded. */
  protected final List<String> files() {
    return arguments.stream().flatMap(argument -> Inputs.expand(argument).stream()).toList();
  }

  @Override
  protected ExitStatus run() {
    List<Question> questions = questions();
    List<String> files = files();
    int count = files.size() * questions.size();
    if (writesDocument() && count > 1 && !options().json()) {
      throw new InputException("standard output can hold one document, but there are " + count);
    }
    int threads = Math.max(1, options().jobs() / count);
    List<Item> items = new ArrayList<>();
    for (String file : files) {
      Supplier<Problem> problem = new SharedProblem(file, questions.size());
      for (Question question : questions) {
        Map<String, String> labels = new LinkedHashMap<>(Map.of("file", file));
        labels.putAll(question.labels());
        items.add(
            new Item(
                labels, budget -> question.about(file).answer(problem.get(), budget, threads)));
      }
    }
    Layout layout = count == 1 ? Layout.SINGLE : Layout.LABELLED;
    return Batch.run(
        items,
        options(),
        new ReportPrinter(console(), options(), writesDocument() ? Layout.DOCUMENT : layout));
  }

  /** A file that is read once for all its questions, and let go after the last. */
  private final class SharedProblem implements Supplier<Problem> {
    private final String file;
    private int readers;
    private @Nullable Problem problem;
    private @Nullable InputException refusal;

    SharedProblem(String file, int readers) {
      this.file = file;
      this.readers = readers;
    }

    @Override
    public synchronized Problem get() {
      if (refusal != null) {
        throw refusal;
      }
      try {
        if (Files.isDirectory(Inputs.path(file))) {
          throw new InputException(file, Inputs.NO_PROBLEMS);
        }
        Problem read = problem == null ? Inputs.read(file, options(), console()) : problem;
        // Standard input cannot be read again, should an item be retried.
        problem = --readers > 0 || file.equals("-") ? read : null;
        return read;
      } catch (InputException e) {
        refusal = e;
        throw e;
      }
    }
  }
}
