package termwright.cli.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import termwright.testing.Prerequisites;
import termwright.testing.Programs;

/** {@code experiment --cpf}, with a script in the place of CeTA. */
class CertifiedRunsTest {
  /** It reads CPF 2 alone, and rejects each proof about the symbol bad. */
  private static final String CETA =
      """
      while read -r line; do
        case $line in *'<cpfVersion>3'*) echo UNSUPPORTED; exit 1;; *'>crash<'*) echo broken >&2; exit 1;;
          *'>bad<'*) echo REJECTED; echo why >&2; exit 1;; esac
      done <"$1"
      echo CERTIFIED
      """;

  @TempDir Path scratch;

  private Map<String, String> extra = Map.of();

  private Programs.Run run(boolean withCeta, String option) throws IOException {
    Path bin = Files.createDirectory(scratch.resolve("bin"));
    if (withCeta) {
      assertTrue(
          Files.writeString(bin.resolve("ceta"), "#!" + Prerequisites.program("sh") + "\n" + CETA)
              .toFile()
              .setExecutable(true));
    }
    Path problems = Files.createDirectory(scratch.resolve("problems"));
    Map<String, String> rules =
        Map.of(
            "yes",
            "f(x) -> x",
            "no",
            "a -> a",
            "bad",
            "bad(x) -> x",
            "open",
            "ac +\na + b -> b + a");
    for (Map.Entry<String, String> one : Iterables.concat(rules.entrySet(), extra.entrySet())) {
      Files.writeString(problems.resolve(one.getKey() + ".tw"), one.getValue() + "\n");
    }
    ProcessBuilder builder = out().process("termination", option, problems, "--jobs=1");
    builder.environment().put("PATH", bin.toString());
    return Programs.run(builder, "");
  }

  private Folder out() {
    return new Folder(scratch.resolve("out"));
  }

  @Test
  void eachCertificateIsStoredAndCheckedInTheVersionThatCetaReads() throws IOException {
    Programs.Run run = run(true, "--cpf");
    assertEquals(1, run.status(), run::toString);
    assertTrue(run.err().contains("CeTA says REJECTED to the certificate for YES: why"), run.err());
    assertTrue(
        out()
            .text("table.csv")
            .matches("folder,problems,yes,no,gave up,errors,certified,(?s).*total,4,1,1,1,1,2,.*"),
        out().text("table.csv"));
    Folder merged = new Folder(scratch.resolve("merged"));
    merged.run("merge", out().path());
    for (String name : List.of("yes", "no", "bad")) {
      String xml = out().text("certificates/" + name + ".tw.xml");
      assertTrue(xml.contains("<cpfVersion>2"));
      assertEquals(xml, merged.text("certificates/" + name + ".tw.xml"));
    }
  }

  @Test
  void aMissingVerdictIsReportedAndAMergeKeepsARejection() throws IOException {
    extra = Map.of("crash", "crash(x) -> x");
    Programs.Run run = run(true, "--cpf=2");
    assertTrue(run.err().contains("crash.tw: ceta gave no verdict: broken"), run.err());
    assertTrue(out().text("table.md").contains("no verdict on 1 of the certificates"));
    Folder unchecked = new Folder(scratch.resolve("unchecked"));
    ProcessBuilder builder =
        unchecked.process("termination", "--cpf=2", scratch.resolve("problems"), "--jobs=1");
    builder.environment().put("PATH", "");
    Programs.run(builder, "");
    Folder merged = new Folder(scratch.resolve("merged"));
    merged.run("merge", unchecked.path(), out().path());
    assertTrue(merged.text("table.csv").contains("total,5,2,1,1,1,2,"), merged.text("table.csv"));
  }

  @Test
  void aCetaForAnotherVersionIsNotAsked() throws IOException {
    assertUnchecked(run(true, "--cpf=3"), "reads only the other version");
  }

  @Test
  void withoutCetaTheyAreOnlyStored() throws IOException {
    assertUnchecked(run(false, "--cpf"), "not on the PATH");
  }

  private void assertUnchecked(Programs.Run run, String warning) {
    assertEquals(3, run.status(), run::toString);
    assertTrue(run.err().contains(warning), run.err());
    assertFalse(out().text("table.csv").contains("certified"));
    assertTrue(out().text("certificates/bad.tw.xml").contains("<cpfVersion>3"));
  }
}
