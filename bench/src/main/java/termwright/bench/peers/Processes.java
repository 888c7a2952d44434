package termwright.bench.peers;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import termwright.bench.work.Workloads;
import termwright.problem.InputException;

/** Runs programs on files in a scratch folder. Each writes its whole output to a file. */
final class Processes implements AutoCloseable {
  private final Path folder = Files.createTempDirectory("termwright-bench");
  private int files;

  Processes() throws IOException {}

  /** A new file with this text. */
  Path file(String text) {
    try {
      return Files.writeString(folder.resolve("input-" + files++), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Side maude(String script) {
    return program("maude", "-no-banner", "-no-wrap", "-batch", file(script + "\nquit\n"));
  }

  Side z3(String script) {
    return program("z3", "-smt2", file(script));
  }

  /** The launcher of the build, as a release has it. */
  Side termwright(List<?> arguments) {
    return program(Stream.concat(Stream.of("sh", launcher()), arguments.stream()).toArray());
  }

  /** The launcher, on these cores alone. */
  Side termwright(String cores, List<?> arguments) {
    return program(
        Stream.concat(Stream.of("taskset", "-c", cores, "sh", launcher()), arguments.stream())
            .toArray());
  }

  private static Path launcher() {
    return Workloads.home().resolve("cli/target/dist/bin/termwright");
  }

  Side program(Object... command) {
    List<String> words = Stream.of(command).map(String::valueOf).toList();
    Path output = folder.resolve("output");
    ProcessBuilder builder =
        new ProcessBuilder(words).redirectOutput(output.toFile()).redirectError(Redirect.DISCARD);
    return Side.of(() -> finish(builder)).reading(status -> read(output));
  }

  private static int finish(ProcessBuilder builder) {
    try {
      Process process = builder.start();
      process.getOutputStream().close();
      int status = process.onExit().join().exitValue();
      checkState(status == 0, "%s ended with the status %s", builder.command(), status);
      return status;
    } catch (IOException e) {
      throw new InputException("cannot run " + builder.command().get(0) + "; is it installed?");
    }
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
  }
}
