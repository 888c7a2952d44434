package termwright.cli.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import termwright.cli.Cli;
import termwright.testing.Prerequisites;

class FixTest {
  private static final String HEAD = "theory T begin\nfunctions: d/1, e/1, f/1, a/0, b/0\n";

  /** What is printed for a model; it must pass the check, and need no further change. */
  static String fixed(String model, String... options) {
    Cli run = check(model, options, "--fix");
    assertEquals(0, run.status(), run.err());
    JsonNode again = check(run.out(), options, "--fix", "--json").json();
    assertEquals("YES", again.path("before").asText(), run.out());
    assertEquals(run.out(), again.get("model").asText());
    return run.out();
  }

  static void assertRefused(int status, String reason, String model, String... options) {
    Cli run = check(model, options, "--fix");
    assertEquals("", run.out());
    assertEquals(status, run.status(), run.err());
    assertTrue(run.err().contains(reason), run.err());
  }

  private static Cli check(String model, String[] options, String... flags) {
    return Cli.withInput(
        model,
        Stream.of(new String[] {"check", "-"}, flags, options).flatMap(Stream::of).toArray());
  }

  @Test
  void changesOnlyTheEquationsOfTheExample() throws IOException {
    String model = Files.readString(Prerequisites.example("protocols/masking.spthy"));
    String result = fixed(model);
    String last = "  neg(add(x, y)) = add(neg(x), neg(y))\n";
    String before = model.substring(0, model.indexOf(last));
    assertTrue(
        result.startsWith(
            before.replace("equations:", "equations [convergent]:")
                + "  add(neg(x), neg(y)) = neg(add(x, y)),\n"),
        result);
    assertTrue(result.endsWith(model.substring(before.length() + last.length())), result);
  }

  @Test
  void keepsTheNamesOfSymbolsAndVariables() {
    assertEquals(
        """
        theory Pad begin
        functions: XOR/2, digest/1, forge/1, recover/1
        equations [convergent]: XOR(XOR(v, pad), pad) = v, recover(digest(v)) = v,
          forge(v) = recover(v),
          digest(recover(v)) = v
        end
        """,
        fixed(
            """
            theory Pad begin
            functions: XOR/2, digest/1, forge/1, recover/1
            equations: XOR(XOR(v, pad), pad) = v, recover(digest(v)) = v, digest(forge(w)) = w
            end
            """));
  }

  @Test
  void keepsCommentsAndLineEnds() {
    String model =
        HEAD + "equations:\n\td(e(x)) = x, // opens\n\te(a()) = b() /* a, b */ // last\nend";
    String expected =
        model.replace("b() /*", "b(), /*").replace("last\n", "last\n\td(b()) = a()\n");
    assertEquals(expected, fixed(model));
    assertEquals(
        "\uFEFF" + expected.replace("\n", "\r\n"), fixed("\uFEFF" + model.replace("\n", "\r\n")));
  }

  @Test
  void declaresAcAndDropsABlockThatBecomesEmpty() {
    assertEquals(
        """
        theory T begin
        functions: mix/2 [AC, private], un/2
        // the laws
          /* twice */
        equations: un(<p, q>, q) = p
        end
        """,
        fixed(
            """
            theory T begin
            functions: mix/2 [private], un/2
            // the laws
            equations: mix(p, q) = mix(q, p),
              mix(p, mix(q, r)) /* twice */ = mix(mix(p, q), r)
            equations: un(<p, q>, q) = p
            end
            """));
  }

  @Test
  void warnsThatAcNeedsANewTamarin() {
    String model = "functions: k/2\nequations: k(x, y) = k(y, x), k(x, k(y, z)) = k(k(x, y), z)\n";
    Cli run = Cli.withInput(model, "check", "-", "--fix");
    assertEquals("functions: k/2 [AC]\n", run.out());
    assertTrue(run.err().contains("later than 1.12.0"), run.err());
  }

  @Test
  void addsAMissingExtensionInTheModelsNotation() {
    String model = "functions: mix/2 [AC], nil/0\nequations:\n  m mix m = nil, m mix nil = m\n";
    assertEquals(model.replace("= m\n", "= m,\n  m mix (m mix x) = x\n"), fixed(model));
  }

  @Test
  void writesTuplesInBrackets() {
    String model = HEAD + "equations: d(<e(x), x>) = x, e(a) = b\nend";
    assertEquals(model.replace("= b\n", "= b,\n  d(<b, a>) = a\n"), fixed(model));
  }

  @Test
  void printsNoModelOnWhichTheVerifierHangs() {
    assertRefused(
        2,
        "hangs",
        "functions: h/1, p/2, d/1, e/1, a/0, b/0\nequations: h(p(x, y)) = p(h(x), h(y)), d(e(x)) = x, e(a) = b");
  }

  @Test
  void putsAConsequenceUnderTheFlagThatItNeeds() {
    String model = HEAD + "#ifdef A\nequations: e(a) = b\n#endif\nequations: d(e(x)) = x\nend\n";
    assertEquals(model, fixed(model));
    assertEquals(model.replace("= b\n", "= b,\n  d(b) = a\n"), fixed(model, "-D", "A"));
  }

  @Test
  void refusesAChangeThatOtherFlagsWouldSee() {
    String flagged = HEAD + "#ifdef A\nequations: e(a) = b\n#endif\n";
    assertRefused(
        2,
        "several #ifdef",
        flagged + "#ifdef B\nequations: d(e(x)) = x\n#endif\nend",
        "-D",
        "A",
        "-D",
        "B");
    assertRefused(
        2, "only under an #ifdef", flagged + "equations: d(e(a)) = f(a), f(a) = a\nend", "-D", "A");
  }

  @Test
  void refusesWhatTamarinCannotSay() {
    assertRefused(2, "only commutative", "functions: k/2\nequations: k(x, y) = k(y, x)");
  }

  @Test
  void refusesToChangeAnIncludedFile(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("laws.splib"), "equations: x = d(e(x))\n");
    Path model =
        Files.writeString(folder.resolve("m.spthy"), HEAD + "#include \"laws.splib\"\nend\n");
    Cli run = Cli.run("check", model, "--fix");
    assertEquals(List.of(2, ""), List.of(run.status(), run.out()));
    assertTrue(run.err().contains("lies in another file"), run.err());
  }

  @Test
  void saysWhyThereIsNoModel() {
    assertRefused(2, "all terms are equal", "f(x) -> x\nf(x) -> a");
    assertRefused(2, "the format wst", "(VAR x) (RULES f(x) -> x)");
    assertRefused(3, "no repair was found", "f(x, y, z) -> f(y, z, x)");
  }

  @Test
  void changesTheLinesOfATwFile() {
    assertEquals(
        """
        vars p q r  # all three
        ac +
        # commutes
        p + 0 = p;  // the unit
        """,
        fixed(
            """
            vars p q r  # all three
            p + q = q + p  # commutes
            (p + q) + r = p + (q + r).
            p = p + 0;  // the unit
            """));
    assertEquals("f(x) = x\ng(x) = x  # chain\n", fixed("f(x) = x = g(x)  # chain\n"));
  }

  @Test
  void listsTheVariablesThatNewRulesNeed() {
    String rules = "f(g(m), k) -> c\ng(p(m, k)) -> q(m, k)\n";
    assertEquals(
        "vars m, k x # two\n" + rules + "f(q(m, k), x) -> c\n", fixed("vars m, k # two\n" + rules));
  }

  @Test
  void jsonCarriesTheText() {
    JsonNode report =
        Cli.withInput("d(e(x)) -> x\ne(a) -> b", "check", "-", "--fix", "--json").json();
    assertEquals("d(e(x)) -> x\ne(a) -> b\nd(b) -> a", report.get("model").asText());
    assertEquals("NO", report.get("before").asText());
    assertEquals("YES", report.get("after").asText());
    assertTrue(report.get("changed").asBoolean());
    assertFalse(report.has("warnings"));
  }
}
