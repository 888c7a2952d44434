package termwright.cli.frame;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import termwright.cli.frame.ReportPrinter.Layout;
import termwright.cli.frame.input.InlineText;
import termwright.cli.frame.input.Input;
import termwright.cli.frame.input.Inputs;
import termwright.cli.frame.input.VariablesOption;
import termwright.format.ModelText;
import termwright.limits.Budget;
import termwright.problem.InputException;
import termwright.problem.Problem;

/** A command that asks its questions about each of a list of files. */
public abstract class FileCommand extends BaseCommand {
  @Parameters(
      arity = "0..*",
      paramLabel = "FILE",
      description = "A problem, a directory of problems, or - for standard input.")
  private List<String> arguments = new ArrayList<>();

  @Mixin private InlineText inline = new InlineText();

  @Mixin private VariablesOption variables = new VariablesOption();

  /** The questions for each file. */
  protected abstract List<Question> questions();

  /** Those of the reader's warnings that bear on this command's answer. */
  protected List<String> warningsOf(Problem problem) {
    return problem.warnings();
  }

  /** The files, with directories expanded, and then a label for each text of {@code -e}. */
  protected final List<String> files() {
    return inputs().stream().map(Input::label).toList();
  }

  /** The arguments, beside {@code --from}, with which another call reads one of the files alike. */
  protected final List<String> argumentsFor(String file) {
    Input input =
        inline.inputs().stream()
            .filter(text -> text.label().equals(file))
            .findAny()
            .orElse(Input.ofFile(file));
    List<String> words = new ArrayList<>(input.arguments());
    if (!variables.names().isEmpty()) {
      words.addAll(List.of("--vars", String.join(",", variables.names())));
    }
    options().flags().forEach(flag -> words.addAll(List.of("-D", flag)));
    options().libraries().forEach(library -> words.addAll(List.of("--lib", library.toString())));
    options().module().ifPresent(name -> words.addAll(List.of("--module", name)));
    return words;
  }

  /** Reads a file that an option names. Its warnings become part of each answer. */
  protected final Problem readForAll(String file) {
    return read(Input.ofFile(file), warnings());
  }

  private Problem read(Input input, Warnings warnings) {
    Problem problem = input.read(options().reading(variables.names()), console().in());
    warningsOf(problem).forEach(warnings::add);
    return problem;
  }

  private List<Input> inputs() {
    List<Input> inputs = new ArrayList<>();
    arguments.forEach(
        argument -> Inputs.expand(argument).forEach(file -> inputs.add(Input.ofFile(file))));
    inputs.addAll(inline.inputs());
    if (inputs.isEmpty()) {
      throw new InputException("Missing required parameter: 'FILE', or -e TEXT");
    }
    return inputs;
  }

  @Override
  protected ExitStatus run() {
    List<Question> questions = questions();
    List<Input> inputs = inputs();
    int count = inputs.size() * questions.size();
    requireRoom(count);
    int threads = Math.max(1, options().jobs() / count);
    List<Item> items = new ArrayList<>();
    for (Input input : inputs) {
      String file = input.label();
      Warnings warnings = warnings().fork();
      Supplier<Problem> problem = new SharedProblem(input, warnings, questions.size());
      int start = items.size();
      for (Question question : questions) {
        Map<String, String> labels = new LinkedHashMap<>(Map.of("file", file));
        labels.putAll(question.labels());
        items.add(
            new Item(
                labels,
                warnings,
                items.size() == start,
                budget -> question.about(file).answer(problem.get(), budget, threads)));
      }
    }
    Layout layout = certifies() ? Layout.CERTIFICATE : count == 1 ? Layout.SINGLE : Layout.LABELLED;
    return Batch.run(
        items,
        options(),
        new ReportPrinter(console(), options(), writesDocument() ? Layout.DOCUMENT : layout));
  }

  /** What a command asks about the text of each file. */
  @FunctionalInterface
  protected interface TextQuestion {
    /** Answers on at most this many threads. The warnings become part of the answer. */
    Report answer(ModelText model, Consumer<String> warnings, Budget budget, int threads);
  }

  /** Runs a command that writes each file anew, in place of its {@link #questions}. */
  protected final ExitStatus runOnTexts(TextQuestion question) {
    List<Input> inputs = inputs();
    requireRoom(inputs.size());
    int threads = Math.max(1, options().jobs() / inputs.size());
    List<Item> items = new ArrayList<>();
    for (Input input : inputs) {
      Warnings warnings = warnings().fork();
      Function<Budget, Report> work =
          budget -> {
            ModelText model = input.readText(options().reading(variables.names()), console().in());
            warningsOf(model.problem()).forEach(warnings::add);
            return question.answer(model, warnings::add, budget, threads);
          };
      items.add(new Item(Map.of("file", input.label()), warnings, true, work));
    }
    return Batch.run(items, options(), new ReportPrinter(console(), options(), Layout.DOCUMENT));
  }

  private void requireRoom(int count) {
    if (printsForProgram() && count > 1 && !options().json()) {
      throw new InputException("standard output can hold one document, but there are " + count);
    }
  }

  /** A file that is read once for all its questions, and let go after the last. */
  private final class SharedProblem implements Supplier<Problem> {
    private final Input input;
    private final Warnings warnings;
    private int readers;
    private @Nullable Problem problem;
    private @Nullable InputException refusal;

    SharedProblem(Input input, Warnings warnings, int readers) {
      this.input = input;
      this.warnings = warnings;
      this.readers = readers;
    }

    @Override
    public synchronized Problem get() {
      if (refusal != null) {
        throw refusal;
      }
      try {
        if (input.isDirectory()) {
          throw new InputException(input.label(), Inputs.NO_PROBLEMS);
        }
        Problem read = problem == null ? read(input, warnings) : problem;
        // Standard input cannot be read again, should an item be retried.
        problem = --readers > 0 || input.label().equals("-") ? read : null;
        return read;
      } catch (InputException e) {
        refusal = e;
        throw e;
      }
    }
  }
}
