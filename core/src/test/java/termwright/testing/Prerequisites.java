package termwright.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What tests need from outside. A test that lacks something is skipped with a message, unless the
 * environment has {@code TERMWRIGHT_REQUIRE_ALL}, as in CI: then it fails.
 */
public final class Prerequisites {
  private Prerequisites() {}

  /** The project's root folder. */
  public static Path home() {
    return Path.of(System.getProperty("termwright.home", "..")).toAbsolutePath().normalize();
  }

  /** How many random cases to run: as many as usual, times {@code -Dtermwright.scale}. */
  public static int cases(int usual) {
    return usual * Integer.getInteger("termwright.scale", 1);
  }

  /** A file or folder under {@code examples/}. */
  public static Path example(String name) {
    return home().resolve("examples").resolve(name);
  }

  /**
   * A file or folder under {@code $TERMWRIGHT_PUBLIC_DATA}, which holds the public problem sets in
   * {@code problems/} and their known answers in {@code expected/}.
   */
  public static Path publicData(String name) {
    String folder = System.getenv("TERMWRIGHT_PUBLIC_DATA");
    require(
        folder != null && Files.exists(Path.of(folder, name)),
        "needs " + name + " under $TERMWRIGHT_PUBLIC_DATA");
    return Path.of(folder, name);
  }

  /** The path of an installed program. */
  public static String program(String name) {
    require(find(name).isPresent(), "needs the program " + name);
    return find(name).orElseThrow();
  }

  /** The path of a program that has no package, so that its tests are skipped in CI too. */
  public static String optionalProgram(String name) {
    skipUnless(find(name).isPresent(), "needs the program " + name);
    return find(name).orElseThrow();
  }

  private static Optional<String> find(String program) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv("PATH"))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .map(Path::toString)
        .findFirst();
  }

  /** Skips or fails the test unless the condition holds. */
  public static void require(boolean present, String message) {
    if (System.getenv("TERMWRIGHT_REQUIRE_ALL") != null) {
      assertTrue(present, message);
    }
    skipUnless(present, message);
  }

  private static void skipUnless(boolean present, String message) {
    if (!present) {
      System.err.println("Skipped: a test " + message);
    }
    assumeTrue(present, message);
  }
}
