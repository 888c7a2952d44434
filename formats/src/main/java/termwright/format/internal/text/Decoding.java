package termwright.format.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import termwright.problem.InputException;

/** Turns the bytes of a file into text, however an editor saved it and whatever the locale. */
public final class Decoding {
  private static final Charset WINDOWS_LATIN = Charset.forName("windows-1252");
  private static final Pattern XML_ENCODING =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");
  private static final int SAMPLE = 256;

  /** What a decoder puts in the place of bytes that are not valid. */
  private static final char STRAY = '\uFFFD';

  private Decoding() {}

  /**
   * Reads a file.
   *
   * @param lexicon tells the comments of a text, in which stray bytes do no harm
   */
  public static Source read(
      Path file, Function<Source, Lexicon> lexicon, Consumer<String> warnings) {
    return decode(file.toString(), bytes(file), lexicon, warnings);
  }

  /** The bytes of a file, within the limit on its size. */
  public static byte[] bytes(Path file) {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new InputException(name, "this is a directory, not a file");
    }
    try (InputStream bytes = Files.newInputStream(file)) {
      if (Files.size(file) > Limits.BYTES) {
        throw tooLarge(name);
      }
      return bytes(name, bytes);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  public static Source read(
      String name,
      InputStream stream,
      Function<Source, Lexicon> lexicon,
      Consumer<String> warnings) {
    return decode(name, bytes(name, stream), lexicon, warnings);
  }

  /** The bytes of a stream, within the limit on its size. */
  public static byte[] bytes(String name, InputStream stream) {
    byte[] bytes;
    try {
      bytes = stream.readNBytes(Limits.BYTES + 1);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
    if (bytes.length > Limits.BYTES) {
      throw tooLarge(name);
    }
    return bytes;
  }

  /** The encoding in which {@link #decode} has read the bytes as this source. */
  public static Charset charset(byte[] bytes, Source source) {
    Charset unicode = unicodeForm(bytes).orElse(UTF_8);
    if (unicode.name().equals("UTF-32")) {
      return Charset.forName(bytes[0] == 0 ? "UTF-32BE" : "UTF-32LE");
    }
    boolean latin =
        firstMalformed(bytes, unicode) >= 0
            && new Source("", new String(bytes, WINDOWS_LATIN)).text().equals(source.text());
    return latin ? WINDOWS_LATIN : unicode;
  }

  public static Source decode(
      String name, byte[] bytes, Function<Source, Lexicon> lexicon, Consumer<String> warnings) {
    Optional<Charset> marked = unicodeForm(bytes).or(() -> declared(name, bytes));
    Charset charset = marked.orElse(UTF_8);
    String text = new String(bytes, charset);
    int malformed = text.indexOf(STRAY) < 0 ? -1 : firstMalformed(bytes, charset);
    int control = firstControl(text);
    if (control >= 0 || (malformed >= 0 && (marked.isPresent() || hasMultiByte(text)))) {
      Source mended =
          new Source(name, CharMatcher.forPredicate(Decoding::isControl).replaceFrom(text, STRAY));
      if (Comments.blanked(mended, lexicon.apply(mended)).indexOf(STRAY) < 0) {
        Place place = mended.at(mended.text().indexOf(STRAY));
        warnings.accept(place.warning("a stray byte in a comment is ignored"));
        return mended;
      }
    }
    if (control >= 0) {
      throw binary(name, text, control);
    }
    if (malformed < 0) {
      return new Source(name, text);
    }
    Source valid = new Source(name, text.substring(0, malformed));
    Place place = valid.at(valid.text().length());
    // Well-formed multi-byte characters beside malformed ones: no one encoding reads both.
    if (marked.isPresent() || text.chars().anyMatch(c -> c > 0x7FF && c != STRAY)) {
      throw place.error("these bytes are not valid " + charset + "; save the file as UTF-8");
    }
    warnings.accept(place.warning("the file is not UTF-8, so it is read as Latin-1"));
    return new Source(name, new String(bytes, WINDOWS_LATIN));
  }

  /** Finds the encoding from a byte order mark, or from the zero bytes of ASCII in UTF-16. */
  private static Optional<Charset> unicodeForm(byte[] bytes) {
    String head = head(bytes);
    if (head.startsWith("\u00FF\u00FE\0\0") || head.startsWith("\0\0\u00FE\u00FF")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (head.startsWith("\u00EF\u00BB\u00BF")) {
      return Optional.of(UTF_8);
    }
    if (head.startsWith("\u00FF\u00FE") || mostlyZero(head, 1)) {
      return Optional.of(UTF_16LE);
    }
    if (head.startsWith("\u00FE\u00FF") || mostlyZero(head, 0)) {
      return Optional.of(UTF_16BE);
    }
    return Optional.empty();
  }

  private static boolean mostlyZero(String head, int parity) {
    int zeros = 0;
    for (int i = parity; i < head.length(); i += 2) {
      zeros += head.charAt(i) == 0 ? 1 : 0;
    }
    return 4 * zeros > head.length();
  }

  private static Optional<Charset> declared(String name, byte[] bytes) {
    Matcher declaration = XML_ENCODING.matcher(head(bytes));
    if (!declaration.lookingAt()) {
      return Optional.empty();
    }
    String encoding = declaration.group(1);
    if (!Charset.isSupported(encoding)) {
      throw new InputException(name, "unknown encoding " + Limits.quote(encoding));
    }
    // The declaration was legible as ASCII, so a claim of any Unicode form says nothing new.
    return Optional.of(Charset.forName(encoding)).filter(c -> !c.name().startsWith("UTF"));
  }

  private static String head(byte[] bytes) {
    return new String(bytes, 0, Math.min(bytes.length, SAMPLE), ISO_8859_1);
  }

  /** Returns how many characters decode before the first malformed byte, or -1 if all do. */
  private static int firstMalformed(byte[] bytes, Charset charset) {
    CharsetDecoder strict = charset.newDecoder();
    CharBuffer text = CharBuffer.allocate(bytes.length);
    return strict.decode(ByteBuffer.wrap(bytes), text, true).isError() ? text.position() : -1;
  }

  private static int firstControl(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (isControl(text.charAt(i))) {
        return i;
      }
    }
    return -1;
  }

  private static boolean isControl(char c) {
    return c < ' ' && (c < '\t' || c > '\r') && c != '\u001A';
  }

  private static boolean hasMultiByte(String text) {
    return text.chars().anyMatch(c -> c > 0x7F && c != STRAY);
  }

  private static InputException binary(String name, String text, int control) {
    Source before = new Source(name, text.substring(0, control));
    return before.error(
        before.text().length(),
        "this is a binary file, not text: it holds the control character U+%04X"
            .formatted((int) text.charAt(control)));
  }

  private static InputException tooLarge(String name) {
    return new InputException(name, "the file is larger than the limit of 64 MB");
  }

  private static InputException unreadable(String name, IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return new InputException(name, "no such file");
    }
    boolean denied = cause instanceof AccessDeniedException;
    return new InputException(
        name, "cannot be read: " + (denied ? "permission denied" : cause.getMessage()));
  }
}
