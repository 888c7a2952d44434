package termwright.cli.complete;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.testing.Prerequisites.example;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import termwright.cli.Cli;
import termwright.testing.Prerequisites;

class CompleteCommandTest {
  private static final String SEMILATTICE = "x + y = y + x\n(x + y) + z = x + (y + z)\nx + x = x\n";

  @Test
  void tamarinIsToldOfConvergenceOnlyWithFiniteVariants() {
    Cli group = Cli.run("complete", Prerequisites.example("group.tw"), "--to", "tamarin");
    assertTrue(group.out().contains("\nequations:\n"), group.out());
    assertTrue(group.err().contains("never end, so tamarin will not finish"), group.err());
    Cli xor = Cli.run("complete", Prerequisites.example("xor.tw"), "--to", "tamarin");
    assertTrue(xor.out().contains("\nequations [convergent]:\n"), xor.out());
    assertFalse(xor.err().contains("variants"), xor.err());
  }

  @Test
  void hasTheFixedJsonFields() {
    JsonNode json = Cli.withInput(SEMILATTICE, "complete", "-", "--json").json();
    assertEquals("YES", json.get("answer").asText());
    assertEquals("[[[\"+\",\"x\",\"x\"],\"x\"]]", json.get("rules").toString());
    assertEquals("{\"+\":\"AC\"}", json.get("axioms").toString());
    assertEquals("ackbo", json.get("order").asText());
    assertTrue(json.get("parameters").get("weights").has("+"));
  }

  @Test
  void saysWhichEquationsItHasBuiltIn() {
    String out = Cli.withInput(SEMILATTICE, "complete", "-").out();
    assertTrue(out.contains("recognised and built in: x + y = y + x  (line 1)"), out);
  }

  @Test
  void tracesEachRuleToItsParents() {
    String out = Cli.run("complete", example("group.tw"), "--trace").out();
    assertTrue(
        out.matches("(?s).*\n +4\\* inv\\(x\\) \\* \\(x \\* y\\) -> y +overlap of 2 and 3.*"), out);
  }

  @Test
  void writesASystemThatChecksAsConfluent() {
    Cli written = Cli.run("complete", example("ag.tw"), "--to", "tw");
    assertEquals("YES", Cli.withInput(written.out(), "check", "-").answer(), written.out());
  }

  @Test
  void aTrivialTheoryHasNoSystem() {
    Cli run = Cli.run("complete", example("protocols/two-decryptions.tw"));
    assertEquals("NO", run.answer());
    assertTrue(run.out().contains("the theory is trivial"), run.out());
  }

  @Test
  void maybeNamesTheEquation() {
    Cli run = Cli.run("complete", example("toy-3.tw"), "--order", "kbo", "--json");
    assertEquals(3, run.status());
    assertTrue(run.json().get("reason").asText().contains("cannot orient dh("), run.out());
  }

  @Test
  void normalizesUnderTheCompletion() {
    assertEquals(
        "YES\ninv(b) * inv(a)\n",
        Cli.run("normalize", "-t", example("group.tw"), "inv(a * b)").out());
  }
}
