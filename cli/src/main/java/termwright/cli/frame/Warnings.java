package termwright.cli.frame;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The doubts about one input, which belong in its answers. They are kept apart from the report,
 * since an item that fails or runs out of time has them too.
 */
final class Warnings {
  private final Consumer<String> echo;
  private final Set<String> messages = new LinkedHashSet<>();

  /** Each new message also goes to {@code echo} at once. */
  Warnings(Consumer<String> echo) {
    this.echo = echo;
  }

  synchronized void add(String message) {
    if (messages.add(message)) {
      echo.accept(message);
    }
  }

  /** Warnings that start with these, and grow on their own. */
  synchronized Warnings fork() {
    Warnings fork = new Warnings(echo);
    fork.messages.addAll(messages);
    return fork;
  }

  synchronized List<String> messages() {
    return List.copyOf(messages);
  }

  synchronized String text() {
    StringBuilder lines = new StringBuilder();
    messages.forEach(message -> lines.append(Console.WARNING).append(message).append('\n'));
    return lines.toString();
  }
}
