package termwright.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.io.Resources;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import termwright.problem.InputException;
import termwright.problem.Problem;

/** One small file in each format, and ways to read text as a file without an extension. */
public final class Samples {
  private Samples() {}

  public static List<String> extensions() {
    return List.of("tw", "ari", "xml", "trs", "fvp", "maude", "spthy", "pv", "p");
  }

  public static String text(String extension) {
    try {
      return Resources.toString(Resources.getResource(Samples.class, "model." + extension), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Problem read(byte[] bytes) {
    return Problems.read("file", new ByteArrayInputStream(bytes), null);
  }

  public static Problem read(String text) {
    return read(text.getBytes(UTF_8));
  }

  public static String refusal(String text) {
    return assertThrows(InputException.class, () -> read(text)).getMessage();
  }

  /** The statements as a user sees them, without the built-in ones. */
  public static List<String> statements(Problem problem) {
    return problem.statements().stream().filter(s -> !s.isBuiltIn()).map(Object::toString).toList();
  }
}
