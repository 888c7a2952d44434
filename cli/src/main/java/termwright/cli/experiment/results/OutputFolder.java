package termwright.cli.experiment.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.DSYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import termwright.problem.InputException;

/**
 * The folder of a run, which one process writes at a time. The lock is the operating system's, so
 * it ends with its process however that ends. Files are replaced whole or grow by a line, so a kill
 * leaves at worst half a line.
 */
public final class OutputFolder implements AutoCloseable {
  private final Path path;
  private final FileChannel lock;

  private OutputFolder(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  /**
   * Creates the folder if need be, and takes it.
   *
   * @throws InputException if another run has it
   */
  public static OutputFolder lock(Path path) {
    try {
      Files.createDirectories(path);
      FileChannel lock = FileChannel.open(path.resolve(".lock"), CREATE, WRITE);
      if (!acquire(lock)) {
        lock.close();
        throw new InputException(path.toString(), "another run is writing to this folder");
      }
      return new OutputFolder(path, lock);
    } catch (FileAlreadyExistsException e) {
      throw new InputException(e.getFile(), "a file, where the output folder should be");
    } catch (IOException e) {
      throw cannotWrite(path, e);
    }
  }

  private static boolean acquire(FileChannel lock) throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return false;
    }
  }

  /** The folder as the user named it. */
  public Path path() {
    return path;
  }

  /** The results in the folder, if it has any. */
  public Optional<Results> results() {
    return ResultsFile.read(path.resolve(ResultsFile.NAME)).filter(old -> !old.byItem().isEmpty());
  }

  /**
   * Makes the folder ready for {@link #append}, and returns the results that need not be found
   * again.
   *
   * @throws InputException if it has results of another plan
   */
  public Results resume(Plan plan) {
    Results resumed =
        results().map(old -> continued(old.settled(), plan)).orElse(new Results(plan, Map.of()));
    replace(resumed);
    return resumed;
  }

  private Results continued(Results old, Plan plan) {
    requireNone(
        plan.differenceFrom(old.plan())
            .or(() -> Plan.change("--shard", old.plan().shard(), plan.shard())));
    List<Machine> machines = new ArrayList<>(old.plan().machines());
    if (!old.missing().isEmpty()) {
      machines.add(plan.machine());
    }
    return new Results(plan.on(plan.shard(), machines), old.byItem());
  }

  /** Refuses to mix a run with what the folder has, if there is a difference between them. */
  public void requireNone(Optional<String> difference) {
    if (difference.isPresent()) {
      throw new InputException(
          path.toString(),
          "holds the results of another run: %s. Choose another --out, or delete the folder"
              .formatted(difference.get()));
    }
  }

  /** Replaces the results file. */
  public void replace(Results results) {
    write(ResultsFile.NAME, ResultsFile.write(results));
  }

  /** Adds a result, and returns when it is on the disk. */
  public void append(Result result) {
    Path file = path.resolve(ResultsFile.NAME);
    try {
      Files.write(file, ResultsFile.line(result).getBytes(UTF_8), APPEND, DSYNC);
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  /** Writes a file in the folder, or in a folder below it, and returns its path. */
  public Path write(String name, String text) {
    Path file = path.resolve(name);
    Path draft = path.resolve(".draft");
    try {
      MoreFiles.createParentDirectories(file);
      Files.write(draft, text.getBytes(UTF_8), CREATE, TRUNCATE_EXISTING, WRITE, DSYNC);
      return Files.move(draft, file, ATOMIC_MOVE);
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  private static InputException cannotWrite(Path file, IOException cause) {
    return new InputException(file.toString(), "cannot be written: " + cause);
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
