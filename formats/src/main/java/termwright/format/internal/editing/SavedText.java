package termwright.format.internal.editing;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import termwright.format.internal.editing.Splices.Splice;
import termwright.format.internal.text.Source;

/**
 * Carries splices from a source, whose line ends and spaces are plain, over to the bytes that it
 * was decoded from. Bytes outside the splices are copied, so even malformed ones stay.
 */
public final class SavedText {
  private static final Pattern LINE_END = Pattern.compile("\r\n?|[\n\u0085\u2028\u2029]");

  private final byte[] bytes;
  private final Charset charset;
  private final Source source;
  private final String saved;
  private final List<MatchResult> lineEnds;

  public SavedText(byte[] bytes, Charset charset, Source source) {
    this.bytes = bytes.clone();
    this.charset = charset;
    this.source = source;
    this.saved = new String(bytes, charset);
    this.lineEnds = LINE_END.matcher(saved).results().toList();
  }

  /** The bytes after splices that are given from left to right. */
  public byte[] with(List<Splice> splices) {
    CharsetDecoder decoder =
        charset
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE);
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer decoded = CharBuffer.allocate(saved.length());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (Splice splice : splices) {
      // Decoding up to a character is what tells at which byte it starts.
      int copied = in.position();
      decoder.decode(in, decoded.limit(index(splice.start())), false);
      out.write(bytes, copied, in.position() - copied);
      out.writeBytes(splice.text().replace("\n", lineEnd(splice.start())).getBytes(charset));
      decoder.decode(in, decoded.limit(index(splice.end())), false);
    }
    out.write(bytes, in.position(), in.remaining());
    return out.toByteArray();
  }

  /** New lines end like the one that they go into. */
  private String lineEnd(int offset) {
    int line = Math.min(source.line(offset), lineEnds.size());
    return line == 0 ? "\n" : lineEnds.get(line - 1).group();
  }

  /** The last index of the saved text that has this offset, and so is behind a byte order mark. */
  private int index(int offset) {
    int line = source.line(offset);
    int column = offset - source.offset(line, 1);
    int start = line == 1 ? 0 : lineEnds.get(line - 2).end();
    int low = start;
    int high = line > lineEnds.size() ? saved.length() : lineEnds.get(line - 1).start();
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (new Source("", saved.substring(start, middle)).text().length() <= column) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
