package termwright.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Compares the classes on the class path with the signatures in {@code compat/api/VERSION}. */
public final class ReleasedApi {
  private ReleasedApi() {}

  /** Asserts that all is still there that these artifacts have held in any release. */
  public static void assertKept(String... artifacts) throws IOException {
    List<String> breaks = new ArrayList<>();
    for (String artifact : artifacts) {
      List<Path> files = files("termwright-" + artifact + ".txt");
      assertFalse(files.isEmpty(), artifact + " was never released");
      for (Path file : files) {
        read(file).asMap().forEach((type, lines) -> breaks.addAll(breaks(type, Set.copyOf(lines))));
      }
    }
    assertEquals("", String.join("\n", breaks), "the released API is broken");
  }

  /** The files of this name that the releases have left. */
  public static List<Path> files(String name) throws IOException {
    return MoreFiles.listFiles(Prerequisites.home().resolve("compat/api")).stream()
        .map(release -> release.resolve(name))
        .filter(Files::exists)
        .toList();
  }

  /** Each line of a file that is not indented, with the indented ones below it. */
  public static ListMultimap<String, String> read(Path file) throws IOException {
    ListMultimap<String, String> entries = LinkedListMultimap.create();
    String heading = "";
    for (String line : Files.readAllLines(file)) {
      if (line.startsWith(" ")) {
        entries.put(heading, line.strip());
      } else {
        heading = line;
      }
    }
    return entries;
  }

  static List<String> breaks(String type, Set<String> released) {
    Set<String> current;
    try {
      current = ApiSignatures.of(Class.forName(type, false, ReleasedApi.class.getClassLoader()));
    } catch (ClassNotFoundException e) {
      return List.of(type + " is gone");
    }
    Stream<String> lost =
        Sets.difference(released, current).stream()
            .filter(line -> !line.startsWith(ApiSignatures.DUTY))
            .map(line -> type + " has lost: " + line);
    Stream<String> imposed =
        Sets.difference(current, released).stream()
            .filter(line -> line.startsWith(ApiSignatures.DUTY) && released.contains("extensible"))
            .map(line -> "a subclass of " + type + " now " + line);
    return Stream.concat(lost, imposed).sorted().toList();
  }
}
