package termwright.cli.experiment.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Path;

/**
 * A file that results depend on.
 *
 * @param name its path below the folder that holds all problems, which is the same on every machine
 * @param file its path as it was given
 * @param sha256 the digest of its content
 */
public record Source(String name, String file, String sha256) {
  /** The file as it is now. */
  public static Source of(String name, String file) {
    return new Source(name, file, digest(Path.of(file)));
  }

  /** A file that is about to be written with this text. */
  public static Source ofText(String name, String file, String text) {
    return new Source(name, file, Hashing.sha256().hashString(text, UTF_8).toString());
  }

  /** The digest of a file. One that cannot be read is left for its items to report. */
  public static String digest(Path file) {
    try {
      return MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString();
    } catch (IOException e) {
      return "unreadable";
    }
  }
}
