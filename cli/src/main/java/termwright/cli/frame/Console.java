package termwright.cli.frame;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import termwright.format.ModelText;

/**
 * The streams of a run. Answers go to {@code out}; progress, warnings and errors to {@code err}.
 *
 * @param terminal whether a person is watching {@code err}
 * @param merged whether {@code out} and {@code err} end in the same place
 */
public record Console(
    InputStream in, PrintWriter out, PrintWriter err, boolean terminal, boolean merged) {
  static final String WARNING = "warning: ";

  private static final String ERASE_LINE = "\r\033[K";
  private static final int PROGRESS_WIDTH = 78;

  /** Streams that end in the same place if that is a terminal. */
  public Console(InputStream in, PrintWriter out, PrintWriter err, boolean terminal) {
    this(in, out, err, terminal, terminal);
  }

  /** The process's streams, in UTF-8 whatever the locale. */
  public static Console system() {
    // Java 17 cannot tell whether standard error is a terminal, so the launcher says it.
    boolean terminal = Boolean.getBoolean("termwright.terminal");
    return new Console(
        System.in,
        writer(FileDescriptor.out),
        writer(FileDescriptor.err),
        terminal,
        streamsAreMerged());
  }

  private static boolean streamsAreMerged() {
    try {
      return Files.isSameFile(Path.of("/dev/fd/1"), Path.of("/dev/fd/2"));
    } catch (IOException unknown) {
      return false;
    }
  }

  private static PrintWriter writer(FileDescriptor descriptor) {
    return new StreamWriter(new FileOutputStream(descriptor));
  }

  /** Prints a model in its own encoding, unless {@code out} takes only characters. */
  void print(ModelText model) {
    if (out instanceof StreamWriter stream) {
      stream.writeBytes(model.bytes());
    } else {
      out.print(model.text());
    }
  }

  /** Reports something doubtful that does not stop the work. */
  public void warn(String message) {
    line(WARNING + message);
  }

  /** Reports why an item or the call failed. */
  public void error(String message) {
    line("error: " + message);
  }

  /** On a terminal, shows a line that the next one replaces. The empty line clears it. */
  public void progress(String message) {
    if (terminal) {
      err.print(ERASE_LINE + message.substring(0, Math.min(message.length(), PROGRESS_WIDTH)));
      err.flush();
    }
  }

  /** Writes out what is buffered. */
  public void flush() {
    out.flush();
    err.flush();
  }

  private void line(String message) {
    progress("");
    err.println(message);
    err.flush();
  }
}
