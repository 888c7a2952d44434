package termwright.cli.variants;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.testing.Prerequisites.example;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.cli.Cli;

class TheoryCommandsTest {
  @TempDir Path folder;

  @Test
  void fvpHasTheFixedJsonFields() {
    JsonNode json = Cli.run("fvp", example("xor.tw"), "--json").json();
    assertEquals("YES", json.get("answer").asText());
    assertEquals(8, json.get("rules").size());
    assertEquals(
        "{\"symbol\":\"+\",\"arguments\":[\"x\",\"y\"],\"result\":[\"+\",\"x\",\"y\"]}",
        json.get("rules").get(0).toString());
    assertTrue(json.get("convergent").asBoolean());
    assertEquals(2, json.get("normalizing").size());
    assertEquals("{\"+\":\"AC\"}", json.get("axioms").toString());
    assertEquals("narrowing", json.get("method").asText());
    assertEquals("ackbo", json.get("order").asText());
    assertTrue(json.get("parameters").has("precedence"));
  }

  @Test
  void maybeShowsTheGrowingFamilyAndTheOrders() {
    Cli run = Cli.run("fvp", example("xor-homomorphism.tw"));
    assertEquals("MAYBE", run.answer());
    assertTrue(run.out().contains("h(h(x)) + h(h(y)) -> h(h(x + y))"), run.out());
    assertTrue(run.out().contains("with the order acrpo"), run.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          group; inv(a * b) * a; inv(b); YES
          group; a * b; b * a; NO
          xor-homomorphism; h(h(x + y)) + h(h(x)); h(h(y)); YES
          old-dh-weak; (g ^ a) ^ b; (g ^ b) ^ a; YES
          old-dh-weak; (c ^ a) ^ b; (c ^ b) ^ a; NO
          protocols/two-decryptions; a; b; YES
          """)
  void equalWorksWithAConvergentSystemOrARewriteTheory(
      String theory, String s, String t, String answer) {
    assertEquals(answer, Cli.run("equal", "-t", example(theory + ".tw"), s, t).answer());
  }

  @Test
  void equalNeedsNoEndOfCompletionForAYes() {
    Cli run =
        Cli.withInput(
            "f(g(f(x))) = g(f(g(x)))", "equal", "-t", "-", "f(g(f(f(a))))", "g(g(f(g(a))))");
    assertEquals("YES", run.answer(), run.out());
  }

  @Test
  void aSavedTheoryAnswersLikeItsSource() {
    Path saved = folder.resolve("toy.theory");
    assertEquals(0, Cli.run("fvp", example("toy-3.tw"), "--save", saved).status());
    assertEquals("YES", Cli.run("equal", "-t", saved, "dh(a, pk(b))", "dh(b, pk(a))").answer());
    assertEquals(
        Cli.run("normalize", "-t", saved, "dh(a, pk(b))").out(),
        Cli.run("normalize", "-t", saved, "dh(b, pk(a))").out());
    assertEquals(
        Cli.run("variants", "-t", example("toy-3.tw"), "dh(x, y)").out(),
        Cli.run("variants", "-t", saved, "dh(x, y)").out());
  }

  @Test
  void aSavedTheoryThatIsCutOffIsRefused() throws IOException {
    Path saved = folder.resolve("xor.theory");
    Cli.run("fvp", example("xor.tw"), "--save", saved);
    String text = Files.readString(saved);
    Files.writeString(saved, text.substring(0, text.length() / 2));
    Cli run = Cli.run("unify", "-t", saved, "x + y", "a");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("cut off"), run.err());
    assertFalse(run.out().contains("YES"));
  }

  @Test
  void xorHasOneUnifierOfTwoSums() {
    assertEquals(
        "1\n", Cli.run("unify", "-t", example("xor.tw"), "x + y", "u + v", "--count").out());
  }
}
