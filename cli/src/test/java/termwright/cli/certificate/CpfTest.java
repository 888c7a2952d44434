package termwright.cli.certificate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.cli.Cli;
import termwright.testing.Prerequisites;
import termwright.testing.Programs;

/**
 * The option {@code --cpf}. With {@code -Dtermwright.accept}, the stored certificates are replaced
 * by the present ones, once CeTA has accepted those.
 */
class CpfTest {
  private static final Path STORED =
      Prerequisites.home().resolve("cli/src/test/resources/certificates");

  @TempDir Path folder;

  private static Cli run(String call, String option) {
    Stream<String> words =
        Stream.of(call.split(" § ", -1))
            .map(word -> word.endsWith(".tw") ? Prerequisites.example(word).toString() : word);
    return Cli.run(Stream.concat(words, Stream.of(option)).toArray());
  }

  private Programs.Run ceta(String xml) throws IOException {
    String ceta = Prerequisites.optionalProgram("ceta");
    return Programs.run(
        new ProcessBuilder(ceta, Files.writeString(folder.resolve("proof.xml"), xml).toString()),
        "");
  }

  private void assertAccepted(String xml) throws IOException {
    Programs.Run run = ceta(xml);
    assertEquals("CERTIFIED", run.out().strip(), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '¦',
      textBlock =
          """
          ackbo          | YES | orient § example-5.11.tw § --order=ackbo
          path           | YES | orient § group.tw § --order=lpo
          coefficients   | YES | orient § -e § f(x) -> g(x, x) § --order=ackbo-sc
          polynomials    | YES | orient § -e § ac + *; x * (y + z) -> x * y + x * z § --order=poly
          pairs          | YES | terminate § -e § m(s(x), s(y)) -> m(x, y); m(x, 0) -> x; q(s(x), y) -> s(q(m(x, y), y))
          ac-pairs       | YES | terminate § -e § ac +; x + 0 -> x; f(s(x), y) -> f(p(s(x)), y + y); p(s(x)) -> x; f(x, y) -> s(x) + 0
          ac-filter      | YES | terminate § -e § ac +; x + s(y) -> s(x + y); f(s(x), y) -> f(x, y + y) § --order=poly
          rewriting      | YES | terminate § -e § f(s(x)) -> f(p(s(x))); p(s(x)) -> x § --strategy=graph,subterm-criterion,innermost,usable-rules,rewriting
          narrowing      | YES | terminate § -e § f(x, y) -> g(z(x), x, y); g(no, x, y) -> h(p(x), y); h(x, s(y)) -> f(x, s(y)); z(s(x)) -> no; p(s(x)) -> x § --strategy=graph,subterm-criterion,innermost,rewriting,narrowing
          arctic         | YES | terminate § -e § a(a(x)) -> a(b(a(x))) § --strategy=arctic-2
          weighted-path  | YES | terminate § -e § f(s(x), y) -> g(s(y), d(x)); g(y, x) -> f(x, y); d(x) -> x § --strategy=graph,quasi-lpo
          wpo            | YES | orient § -e § f(g(x)) -> g(f(f(x))); f(h(x)) -> h(h(f(x))) § --order=wpo
          uncurrying     | YES | terminate § -e § ap(ap(f, ap(s, x)), y) -> ap(ap(f, x), ap(s, y)); ap(f, 0) -> s § --strategy=uncurrying,graph,subterm-criterion,sums
          automaton      | NO  | terminate § -e § f(true, x) -> f(nat(x), s(x)); nat(0) -> true; nat(s(x)) -> nat(x)
          loop           | NO  | terminate § -e § f(a, x) -> g(f(x, a)); f(b, b) -> a
          completion     | YES | complete § -e § f(f(x)) = g(x)
          conversion     | YES | equal § -t § xor.tw § (a + b) + a § b
          associative    | YES | equal § -e § assoc *; a * b = c § (d * a) * (b * d) § d * (c * d)
          disproof       | NO  | equal § -e § f(f(x)) = x § f(a) § a
          """)
  void aCertificateIsOneThatCetaHasAccepted(String name, String answer, String call)
      throws IOException {
    for (String version : List.of("2", "3")) {
      Cli run = run(call, version.equals("2") ? "--cpf=2" : "--cpf");
      assertEquals(answer, run.answer(), run::toString);
      String xml = run.out().substring(answer.length() + 1);
      Path file = STORED.resolve(name + ".cpf" + version + ".xml");
      if (Boolean.getBoolean("termwright.accept")) {
        if (version.equals("2")) {
          assertAccepted(xml);
        }
        Files.writeString(file, xml);
      }
      assertEquals(Files.readString(file), xml);
    }
  }

  @Test
  void cetaAcceptsTheStoredOnesAndRejectsAChangedOne() throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(STORED, "*.cpf2.xml")) {
      for (Path file : files) {
        assertAccepted(Files.readString(file));
      }
    }
    String wrong =
        Files.readString(STORED.resolve("polynomials.cpf2.xml"))
            .replaceAll("<integer>\\d+", "<integer>0");
    assertEquals("REJECTED", ceta(wrong).out().strip());
  }

  @ParameterizedTest
  @CsvSource({
    "terminate, tpdb/ari/TRS_Equational, 64",
    "terminate, tpdb/ari/TRS_Standard, 186",
    "terminate, termination-wide/Beerendonk_07, 8",
    "complete, completion/plain, 48"
  })
  void cetaAcceptsThoseOfThePublicProblems(String command, String problems, int least)
      throws IOException {
    Prerequisites.optionalProgram("ceta");
    List<JsonNode> proofs =
        Cli.run(
                command,
                "--json",
                "--cpf=2",
                "--timeout=5",
                Prerequisites.publicData("problems/" + problems))
            .jsonLines()
            .stream()
            .filter(line -> line.has("certificate"))
            .toList();
    for (JsonNode line : proofs) {
      assertAccepted(line.get("certificate").asText());
    }
    assertTrue(proofs.size() >= least, () -> proofs.size() + " certificates");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '¦',
      textBlock =
          """
          terminate § looping/swap.tw                  | a loop modulo axioms
          complete § xor.tw                            | no convergent systems modulo axioms
          complete § -e § f(x) = y                     | all terms are equal
          equal § -t § xor.tw § a § b                  | the normal forms differ
          orient § example-3.2.tw § --order=acrpo      | no order like acrpo
          orient § -e § f(x) -> f(f(x)) § --order=kbo  | cannot certify
          orient § protocols/two-blocks.maude          | neither sorts nor identity
          terminate § protocols/two-blocks.maude       | neither sorts nor identity
          """)
  void whatCpfCannotExpressIsMaybe(String call, String reason) {
    Cli run =
        run(
            call.replace(
                "protocols/two-blocks.maude",
                Prerequisites.example("protocols/two-blocks.maude").toString()),
            "--cpf");
    assertEquals("MAYBE", run.answer(), run::toString);
    assertTrue(run.out().contains(reason), run::toString);
    assertFalse(run.out().contains("<?xml"));
  }

  @Test
  void warningsStayOutOfTheCertificateAndAFileIsNoVersion() {
    Cli run = Cli.run("terminate", "--cpf", "-e", "f(X) -> a");
    assertTrue(run.out().startsWith("YES\n<?xml") && run.err().contains("warning"), run::toString);
    Path group = Prerequisites.example("group.tw");
    assertEquals("YES", Cli.run("terminate", "--cpf", group).answer());
    assertEquals(2, Cli.run("terminate", "--cpf=4", group).status());
    assertEquals(2, Cli.run("terminate", "--cpf", "-e", "\"\"(x) -> x").status());
    assertEquals(2, Cli.run("terminate", "--cpf", group, group).status());
    assertEquals(
        2,
        Cli.run("terminate", "--cpf", "--json", group, group).jsonLines().stream()
            .filter(line -> line.has("certificate"))
            .count());
  }
}
