package termwright.format.internal.draft;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import termwright.format.internal.text.Decoding;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Limits;
import termwright.format.internal.text.Place;
import termwright.format.internal.text.Source;
import termwright.problem.InputException;

/** Loads the files that a file includes, within the limits that hold for the whole. */
public final class Includes {
  private final Lexicon lexicon;
  private final Draft draft;
  private final List<String> libraries;
  private final Deque<Path> open = new ArrayDeque<>();
  private long size;
  private int count;

  /** A file is sought beside the one that includes it, and then in the library directories. */
  public Includes(Source root, Lexicon lexicon, Draft draft, List<String> libraries) {
    this.lexicon = lexicon;
    this.draft = draft;
    this.libraries = libraries;
    this.size = root.text().length();
  }

  public void read(String name, Place place, Consumer<Source> reader) {
    read(locate(name, place).orElseThrow(() -> missing(name, place)), place, reader);
  }

  public void read(Path file, Place place, Consumer<Source> reader) {
    Path absolute = file.toAbsolutePath().normalize();
    if (open.contains(absolute)) {
      throw place.error("the file " + Limits.quote("" + file.getFileName()) + " includes itself");
    }
    if (++count > Limits.INCLUDES) {
      throw place.error("more files are included than the limit of 1,000");
    }
    Source source = Decoding.read(file, included -> lexicon, draft::warn);
    size += source.text().length();
    if (size > Limits.BYTES) {
      throw place.error("with its includes the file is larger than the limit of 64 MB");
    }
    open.push(absolute);
    try {
      reader.accept(source);
    } finally {
      open.pop();
    }
  }

  /** The file that a name at this place stands for, if there is one. */
  public Optional<Path> locate(String name, Place place) {
    return candidates(name, place).stream().filter(Files::isRegularFile).findFirst();
  }

  private InputException missing(String name, Place place) {
    return place.error(
        "the included file "
            + Limits.quote(name)
            + " is missing; looked for "
            + candidates(name, place));
  }

  private List<Path> candidates(String name, Place place) {
    List<Path> candidates = new ArrayList<>();
    try {
      candidates.add(Path.of(place.source().name()).resolveSibling(name));
      libraries.forEach(library -> candidates.add(Path.of(library).resolve(name)));
    } catch (InvalidPathException e) {
      throw place.error(Limits.quote(name) + " is not the name of a file");
    }
    return candidates;
  }
}
