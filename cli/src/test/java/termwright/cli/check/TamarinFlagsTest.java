package termwright.cli.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import termwright.cli.Cli;

class TamarinFlagsTest {
  private static final String MODEL =
      """
      theory Switch begin
      functions: digest/1, forge/1, recover/1
      equations: recover(digest(v)) = v
      #ifdef FORGERY
      equations: digest(forge(w)) = w
      #endif
      end
      """;

  @Test
  void aFlagChangesTheAnswerAndIsRepeatedInTheAdvice() {
    assertTrue(Cli.withInput(MODEL, "check", "-").out().startsWith("YES"));
    String out = Cli.withInput(MODEL, "check", "-", "-D", "FORGERY", "-D=OTHER").out();
    assertTrue(out.startsWith("NO"), out);
    assertTrue(out.contains("termwright fvp - -D FORGERY -D OTHER --to tamarin"), out);
  }

  @Test
  void commandsOnTermsTakeFlagsAndStillReadANegatedD() {
    String out =
        Cli.withInput(MODEL, "normalize", "-D", "FORGERY", "-t", "-", "digest(forge(a))").out();
    assertEquals("a", out.lines().reduce((first, last) -> last).orElseThrow(), out);
    out = Cli.run("normalize", "-e", "D(x) -> x", "-D(a)").out();
    assertTrue(out.contains("-a") || out.contains("-(a)"), out);
  }
}
