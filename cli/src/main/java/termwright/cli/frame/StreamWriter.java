package termwright.cli.frame;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;

/** Writes text to a stream in UTF-8, and lets a file in another encoding pass as it is. */
final class StreamWriter extends PrintWriter {
  private final OutputStream stream;

  StreamWriter(OutputStream stream) {
    super(new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16));
    this.stream = stream;
  }

  void writeBytes(byte[] bytes) {
    flush();
    try {
      stream.write(bytes);
    } catch (IOException closed) {
      setError();
    }
  }
}
