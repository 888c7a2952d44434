package termwright.variants.saved;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.orderings.ReductionOrder;
import termwright.problem.InputException;
import termwright.term.Rule;
import termwright.variants.theory.RewriteTheory;

/**
 * Saves and loads rewrite theories. A file has a header with its version, the theory, and a
 * checksum: answers are only as right as the rules, so a damaged file must never load.
 */
public final class TheoryFile {

  private static final String HEADER = "termwright rewrite theory ";
  private static final String VERSION = "1";
  private static final String END = "end ";
  private static final long MAX_BYTES = 64 << 20;

  private TheoryFile() {}

  /** Whether this is a regular file that starts like a saved theory. */
  public static boolean isSaved(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream bytes = Files.newInputStream(file)) {
      return startsLikeOne(new String(bytes.readNBytes(2 * HEADER.length()), UTF_8));
    } catch (IOException e) {
      return false;
    }
  }

  static boolean startsLikeOne(String text) {
    return text.startsWith(HEADER.strip(), text.startsWith("\uFEFF") ? 1 : 0);
  }

  /** Like {@link #read(Path, Budget)}, without a limit. */
  public static RewriteTheory read(Path file) {
    return read(file, Budget.unlimited());
  }

  /**
   * The theory of a file. The budget is for checking that its order orients its rules.
   *
   * @throws InputException if the file is cut off, changed or of a newer version
   */
  public static RewriteTheory read(Path file, Budget budget) {
    try {
      if (Files.size(file) > MAX_BYTES) {
        throw new InputException(file.toString(), "the file is larger than the limit of 64 MB");
      }
      String text = new String(Files.readAllBytes(file), UTF_8);
      return parse(file.toString(), text, theory -> checkOrder(theory, budget));
    } catch (IOException e) {
      throw new InputException(file.toString(), "cannot be read: " + cause(e));
    }
  }

  /** Like {@link #read(Path)}, for the text of a file; errors call it {@code name}. */
  public static RewriteTheory parse(String name, String text) {
    return parse(name, text, theory -> checkOrder(theory, Budget.unlimited()));
  }

  private static void checkOrder(RewriteTheory theory, Budget budget) {
    ReductionOrder order = theory.orderWith(List.of());
    for (Rule rule : theory.normalizing()) {
      boolean decreases = order.greater(rule.left(), rule.right(), budget);
      checkArgument(decreases, "its order does not orient %s", rule);
    }
  }

  static RewriteTheory parse(String name, String text, Consumer<RewriteTheory> check) {
    if (!startsLikeOne(text)) {
      throw new InputException(name, 1, 1, "this is not a saved rewrite theory");
    }
    List<String> lines = text.substring(text.indexOf(HEADER.charAt(0))).strip().lines().toList();
    String version = lines.get(0).substring(HEADER.strip().length()).strip();
    if (!version.isEmpty() && !version.equals(VERSION)) {
      String cause =
          "the file has version %s of the format, which is newer than the version %s"
              + " that this Termwright reads";
      throw new InputException(name, 1, HEADER.length() + 1, cause.formatted(version, VERSION));
    }
    List<String> body = lines.subList(0, lines.size() - 1);
    String last = lines.get(body.size());
    String expected = END + checksum(body);
    if (!last.equals(expected)) {
      boolean whole = last.startsWith(END) && last.length() >= expected.length();
      String cause = whole ? "was changed: its checksum is wrong" : "is cut off before its end";
      throw new InputException(
          name, lines.size(), 1, "the saved theory " + cause + "; save it again with fvp --save");
    }
    return DeepStack.call(() -> new TheoryParser(name).parse(body, check));
  }

  /** The text of a file with this theory. */
  public static String format(RewriteTheory theory) {
    theory.requireUnsorted("saving a rewrite theory");
    List<String> lines = DeepStack.call(() -> TheoryPrinter.lines(HEADER + VERSION, theory));
    return String.join("\n", lines) + "\n" + END + checksum(lines) + "\n";
  }

  /**
   * Writes a file, atomically: a reader finds either what was there before or all of this.
   *
   * @throws InputException if the file cannot be written, or the format cannot hold an order
   */
  public static void write(Path file, RewriteTheory theory) {
    ByteBuffer bytes = UTF_8.encode(format(theory));
    requireWritable(file);
    try {
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      Path draft = target.resolveSibling(".termwright-" + UUID.randomUUID());
      try {
        try (FileChannel channel =
            FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
          while (bytes.hasRemaining()) {
            channel.write(bytes);
          }
          channel.force(true);
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new InputException(file.toString(), "cannot be written: " + cause(e));
    }
  }

  /** Refuses a place where no file can be saved, so that it is known before the work is done. */
  public static void requireWritable(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(file.toString(), "cannot be written: it is not a regular file");
    }
    Path directory = file.toAbsolutePath().getParent();
    if (directory == null || !Files.isDirectory(directory)) {
      throw new InputException(file.toString(), "cannot be written: no such directory");
    }
  }

  private static String checksum(List<String> lines) {
    return Hashing.sha256().hashString(String.join("\n", lines) + "\n", UTF_8).toString();
  }

  private static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file";
    }
    return e instanceof AccessDeniedException ? "permission denied" : "" + e.getMessage();
  }
}
