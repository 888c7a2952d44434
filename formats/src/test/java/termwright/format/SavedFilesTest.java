package termwright.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.format.Samples.read;
import static termwright.format.Samples.statements;

import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import termwright.problem.InputException;
import termwright.problem.Problem;

class SavedFilesTest {
  private static final String BOM = "\uFEFF";

  @ParameterizedTest
  @MethodSource("termwright.format.Samples#extensions")
  void theEncodingAndTheLineEndsChangeNothing(String extension) {
    String text = Samples.text(extension);
    Problem clean = read(text);
    for (byte[] saved :
        List.of(
            (BOM + text).getBytes(UTF_8),
            (BOM + text).getBytes(UTF_16LE),
            (BOM + text).getBytes(UTF_16BE),
            (BOM + text).getBytes(Charset.forName("UTF-32LE")),
            text.getBytes(UTF_16LE),
            text.getBytes(UTF_16BE),
            text.getBytes(ISO_8859_1),
            text.replace("\n", "\r\n").getBytes(UTF_8),
            text.replace('\n', '\r').getBytes(UTF_8),
            text.replace(' ', '\u00A0').getBytes(UTF_8),
            text.replace("\n", " \t\n").getBytes(UTF_8),
            (text + '\u001A').getBytes(UTF_8),
            Normalizer.normalize(text, Normalizer.Form.NFD).getBytes(UTF_8),
            text.stripTrailing().getBytes(UTF_8))) {
      assertEquals(clean.statements(), read(saved).statements());
      assertEquals(clean.symbols(), read(saved).symbols());
    }
  }

  @ParameterizedTest
  @MethodSource("termwright.format.Samples#extensions")
  void theLayoutAndTheNameChangeNothing(String extension, @TempDir Path folder) throws IOException {
    String text = Samples.text(extension).replace("a name", "name");
    String spread = "\n\n" + text.replace("\n", "\n\n\t").replace(' ', '\t');
    for (String name : List.of("my model", "MODEL.TXT", "model.ARI", "model.tw")) {
      Problem saved = Problems.read(Files.writeString(folder.resolve(name), spread));
      assertEquals(statements(read(text)), statements(saved), name);
    }
  }

  @ParameterizedTest
  @MethodSource("termwright.format.Samples#extensions")
  void anArrowMayBeOneCharacter(String extension) {
    String text = Samples.text(extension);
    assertEquals(read(text).statements(), read(text.replace("->", "→")).statements());
  }

  @Test
  void aGuessOfTheEncodingIsReported() {
    assertEquals(
        List.of("file:2:1: the file is not UTF-8, so it is read as Latin-1"),
        read("a = b\né = b".getBytes(ISO_8859_1)).warnings());
  }

  @Test
  void aDeclaredEncodingHolds() {
    String xml =
        Samples.text("xml").replace("1.0\"", "1.0\" encoding=\"ISO-8859-7\"").replace('é', 'λ');
    assertEquals(
        List.of("x <= λ -> x"), statements(read(xml.getBytes(Charset.forName("ISO-8859-7")))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
          tw    § # ¿
          tw    § ; ¿
          tw    § /* ¿ */
          ari   § ; ¿
          xml   § <!-- ¿ -->
          trs   § (COMMENT (a) ¿)
          fvp   § (* ¿ *)
          maude § --- ¿
          spthy § /* ¿ */
          pv    § (* ¿ *)
          p     § % ¿
          """)
  void aStrayByteInACommentIsAWarning(String extension, String comment) {
    String text = Samples.text(extension);
    String[] around = (BOM + text + "\n" + comment).split("¿", -1);
    for (byte stray : new byte[] {0, 0x1B, (byte) 0xE9}) {
      Problem problem =
          read(
              Bytes.concat(
                  around[0].getBytes(UTF_8), new byte[] {stray}, around[1].getBytes(UTF_8)));
      assertEquals(read(text).statements(), problem.statements());
      assertTrue(problem.warnings().get(0).endsWith("a stray byte in a comment is ignored"));
    }
  }

  @Test
  void aStrayByteInACommentLeavesTheNamesAlone() {
    byte[] saved = Bytes.concat("a · b = é # ".getBytes(UTF_8), "é".getBytes(ISO_8859_1));
    assertEquals(List.of("a · b = é"), statements(read(saved)));
  }

  @Test
  void aStrayByteIsIgnoredInARemarkButNotBehindAnOperator() {
    assertEquals(List.of("f(x) = x"), statements(read("f(x) = x // the \u0001 law")));
    assertTrue(Samples.refusal("x // x = \u0001").contains("binary"));
  }

  @Test
  void aMarkInQuotesStartsNoComment() {
    byte[] saved = "a = \"#\u0001\"".getBytes(UTF_8);
    assertTrue(
        assertThrows(InputException.class, () -> read(saved)).getMessage().contains("binary"));
  }

  @Test
  void aMixOfEncodingsIsRefused() {
    byte[] mixed = Bytes.concat("a ⊕ b = a\n".getBytes(UTF_8), "a = é".getBytes(ISO_8859_1));
    assertEquals(
        "file:2:5: these bytes are not valid UTF-8; save the file as UTF-8",
        assertThrows(InputException.class, () -> read(mixed)).getMessage());
  }
}
