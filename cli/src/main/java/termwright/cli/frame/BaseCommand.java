package termwright.cli.frame;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import termwright.problem.InputException;

/** A command. The first line of its {@code footer} is its example in the help text. */
public abstract class BaseCommand implements Callable<Integer> {
  @Mixin private CommonOptions options = new CommonOptions();

  private @Nullable Console console;
  private final Warnings warnings = new Warnings(this::echo);

  /** Gives the command its streams, before it is called. */
  public final void attach(Console streams) {
    this.console = streams;
  }

  @Override
  public final Integer call() {
    options.validate();
    try {
      return run().code();
    } catch (InputException refusal) {
      if (!echoesWarnings()) {
        warnings.messages().forEach(console()::warn);
      }
      throw refusal;
    }
  }

  private void echo(String warning) {
    if (echoesWarnings()) {
      console().warn(warning);
    }
  }

  /** Standard error gets each warning too, unless the reader would then see it twice. */
  private boolean echoesWarnings() {
    return !console().merged() || (printsForProgram() && !options.json());
  }

  /** Whether the text on standard output has no room for warnings. */
  boolean printsForProgram() {
    return writesDocument() || certifies();
  }

  /** Whether {@code --cpf} is in force: then the answer is followed by its certificate alone. */
  protected boolean certifies() {
    return false;
  }

  /** Reports a doubt that can change the answers, and so becomes part of each. */
  protected final void warn(String message) {
    warnings.add(message);
  }

  /** The warnings of the call as a whole. */
  final Warnings warnings() {
    return warnings;
  }

  /** Does the command's work. An {@code InputException} from here refuses the whole call. */
  protected abstract ExitStatus run();

  /** Whether {@code --to} is in force: then only the text of a YES goes to standard output. */
  protected boolean writesDocument() {
    return false;
  }

  /** The options that every command takes. */
  protected final CommonOptions options() {
    return options;
  }

  /** The streams of this run. */
  protected final Console console() {
    return requireNonNull(console);
  }
}
