package termwright.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import termwright.format.internal.text.Source;

/** In these tables ¶ is a line end. */
class DetectionTest {
  @ParameterizedTest
  @EnumSource
  void noFormatHasTheNameOrAnExtensionOfAnother(Format format) {
    assertEquals(Optional.of(format), Format.named(format.id()));
    List<String> extensions = format.definition().extensions();
    for (String extension : extensions) {
      assertEquals(Optional.of(format), Format.ofFileName("a.b." + extension));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"const a", "const a¶f(a) = a", "# units¶const e, ε # two¶¶(x * e) = x"})
  void constantsWithoutATypeGetTheAdviceOfTw(String text) {
    String message = Samples.refusal(text.replace('¶', '\n'));
    assertTrue(message.endsWith("constants are listed on a line such as `consts X k`"), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "const a: t.",
        "const a.",
        "const a¶  : t.",
        "const a,¶b: t.",
        "const a¶, b: t.",
        "const¶a: t.",
        "const a (* one *)¶: t.",
        "const a¶(* one *) : t."
      })
  void otherConstantsAreThoseOfProverif(String text) {
    assertEquals(Format.PROVERIF, Detection.of(new Source("file", text.replace('¶', '\n'))));
  }
}
