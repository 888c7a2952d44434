package termwright.cli.frame.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import termwright.format.Format;
import termwright.format.Problems;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.problem.Statement;

/** The problem files that a call names. */
public final class Inputs {
  /** What is wrong with a directory that stands for itself. */
  public static final String NO_PROBLEMS = "this directory has no problem files";

  private Inputs() {}

  /**
   * The files that an argument stands for: itself, or the problems under a directory, sorted. A
   * directory without any stands for itself, so that reading it tells the user so.
   */
  public static List<String> expand(String argument) {
    if (argument.equals("-") || !Files.isDirectory(path(argument))) {
      return List.of(argument);
    }
    try (Stream<Path> all = Files.walk(path(argument), FileVisitOption.FOLLOW_LINKS)) {
      List<String> files =
          all.filter(file -> Files.isRegularFile(file) && Problems.hasKnownExtension(file))
              .map(Path::toString)
              .sorted()
              .toList();
      return files.isEmpty() ? List.of(argument) : files;
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(argument, "cannot list the directory: " + e.getMessage());
    }
  }

  /**
   * Refuses a problem whose rules are meant modulo its equations. An answer about all of them as
   * rules would pass for an answer about that.
   */
  public static void refuseRewritingModuloEquations(Problem problem) {
    if (problem.provenance().format().equals(Format.WST.id())
        && problem.hasEquations()
        && problem.statements().stream().anyMatch(Statement::isRule)) {
      throw new InputException(
          "not supported: rules modulo EQUATIONS; state the axioms as (THEORY (AC f)), (C f) or (A f)");
    }
  }

  /** The path that the user named. */
  public static Path path(String file) {
    try {
      return Path.of(file);
    } catch (InvalidPathException e) {
      throw new InputException(file, "not a path: " + e.getReason());
    }
  }
}
