package termwright.cli.frame;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/** A command. The first line of its {@code footer} is its example in the help text. */
public abstract class BaseCommand implements Callable<Integer> {
  @Mixin private CommonOptions options = new CommonOptions();

  private @Nullable Console console;

  /** Gives the command its streams, before it is called. */
  public final void attach(Console streams) {
    this.console = streams;
  }

  @Override
  public final Integer call() {
    options.validate();
    return run().code();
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
