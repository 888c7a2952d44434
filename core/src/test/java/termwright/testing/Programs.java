package termwright.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs outside programs to their end. */
public final class Programs {
  private Programs() {}

  /** What a program left behind. */
  public record Run(int status, String out, String err) {}

  /** What Maude prints for a script, with its warnings in their places. */
  public static String maude(String script, String... options) {
    List<String> command =
        Lists.newArrayList(Prerequisites.program("maude"), "-no-banner", "-no-wrap", "-batch");
    command.addAll(List.of(options));
    Run run = run(new ProcessBuilder(command).redirectErrorStream(true), script + "\nq\n");
    return run.out();
  }

  /** Runs a process on this standard input. */
  public static Run run(ProcessBuilder builder, String input) {
    try {
      Path in = Files.writeString(Files.createTempFile("termwright", ".in"), input);
      Path out = Files.createTempFile("termwright", ".out");
      Path err = Files.createTempFile("termwright", ".err");
      builder.redirectInput(in.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
      Process process = builder.start();
      try {
        assertTrue(process.waitFor(5, TimeUnit.MINUTES), builder.command() + " hangs");
        return new Run(process.exitValue(), text(out), text(err));
      } finally {
        process.destroyForcibly();
        for (Path file : List.of(in, out, err)) {
          Files.delete(file);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
