package termwright.cli.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.cli.Cli;
import termwright.cli.Plugins;
import termwright.format.Problems;
import termwright.term.Rule;
import termwright.testing.Prerequisites;

class CompareCommandTest {
  @TempDir Path scratch;

  /** The arguments are separated by semicolons. */
  private static Cli compare(String arguments) {
    return Cli.run((Object[]) ("compare;" + arguments).split(";"));
  }

  @ParameterizedTest
  @CsvSource({
    "ackbo, example-5.3",
    "steinbach, example-3.2",
    "kv, example-4.3",
    "kv-prime, example-4.3",
    "ackbo-sc, example-8.3",
    "acrpo, example-7.3",
    "kbo, group",
    "lpo, group",
    "poly, binary-arithmetic"
  })
  void confirmsWhatOrientPrintsAndDeniesTheReverse(String order, String example) {
    Path file = Prerequisites.example(example + ".tw");
    Cli oriented = Cli.run("orient", "--order", order, file);
    assertEquals("YES", oriented.answer());
    List<String> options =
        new ArrayList<>(List.of("compare", "--order=" + order, "--theory=" + file));
    List<String> functions = new ArrayList<>();
    for (String line : oriented.out().lines().toList()) {
      if (line.matches("(precedence|weights|coefficients|status): .*") && !line.endsWith("empty")) {
        options.add("--" + line.replaceFirst(": ", "=").replaceAll("\\(the others 1\\)|[()]", ""));
      } else if (line.startsWith("[")) {
        functions.add(line);
      }
    }
    if (!functions.isEmpty()) {
      options.add("--parameter=" + String.join("; ", functions));
    }
    for (Rule rule : Problems.read(file).rules()) {
      Cli forwards = run(options, rule.left(), rule.right());
      assertEquals("YES", forwards.answer(), forwards.toString());
      assertEquals("", forwards.err());
      assertEquals("NO", run(options, rule.right(), rule.left()).answer());
    }
  }

  private static Cli run(List<String> options, Object left, Object right) {
    List<Object> arguments = new ArrayList<>(options);
    arguments.addAll(List.of(left, right));
    return Cli.run(arguments.toArray());
  }

  @Test
  void namesTheCasesAndTheParameters() {
    JsonNode json = compare("--json;--ac=+;--precedence=f > + > a;f(a + a);f(a) + a").json();
    assertEquals("YES", json.path("answer").asText());
    assertEquals("ackbo", json.path("order").asText());
    assertEquals("[[\"f\",\"+\"],[\"+\",\"a\"]]", json.at("/parameters/precedence").toString());
    assertTrue(json.at("/explanation/0").asText().contains("case 1"), json.toString());
  }

  @Test
  void aChainPassesThroughANameThatTheTermsLack() {
    Cli cli = compare("--precedence=a > b > c;a;c");
    assertEquals("YES", cli.answer());
    assertEquals("warning: the parameters name b, which is not a symbol of the terms\n", cli.err());
  }

  @Test
  void statusesCountOnlyInAPathOrder() {
    String terms = ";--precedence=f > a > b;f(b, a);f(b, b)";
    assertEquals("YES", compare("--order=acrpo;--status=f=mul" + terms).answer());
    assertEquals("YES", compare("--order=acrpo;--precedence=a > b;f(a, b);f(b, a)").answer());
    assertEquals(
        "NO", compare("--order=acrpo;--status=f=mul;--precedence=a > b;f(a, b);f(b, a)").answer());
    assertTrue(compare("--status=f=mul" + terms).err().contains("no use of --status"));
  }

  @Test
  void takesTheParametersOfTheTheory() throws IOException {
    Path theory = Files.writeString(scratch.resolve("t.tw"), "a -> b\nweights a=3 b=2\n");
    assertEquals("YES", compare("-t;" + theory + ";a;b").answer());
    assertEquals("NO", compare("-t;" + theory + ";--weights=b=4;a;b").answer());
  }

  @Test
  void worksForAPlugIn() throws IOException {
    String mine = "--order=mine;--plugin=" + Plugins.offering(scratch, Plugins.Mine.class);
    assertTrue(compare(mine + ";f(x);x").out().startsWith("YES\norder: An order of my own\n"));
    assertTrue(compare(mine + ";--ac=+;x + y;x").err().contains("without axioms"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--weights=f=0;f(a);a | must be above every other symbol",
        "--weights=a=0;f(a);a | at least as much as a variable",
        "--precedence=a > b > a;a;b | cycle",
        "--order=steinbach;--ac=+;--precedence=+ > a;a + a;a | minimal",
        "--order=acrpo;--ac=+;a + b;a | total precedence",
        "--order=kbo;--ac=+;a + b;a | without axioms",
        "--assoc=*;a * b;a | associative but not commutative",
        "--order=ackbo-sc;--ac=+;--coefficients=+=2,2;a + b;a | must be 1",
        "--order=ackbo-sc;--coefficients=f=two;f(a);a | expected numbers",
        "--order=acrpo;--status=f;f(a);a | expected SYMBOL=VALUE",
        "--order=poly;f(a);a | missing parameter",
        "--order=poly;--parameter=[f](x) = 3;f(a);a | at least 1",
        "--order=poly;--parameter=[f](x) = x - 1;f(a);a | expected a natural number",
        "--order=poly;--parameter=[f] = 1;f(a);a | arity",
        "--order=poly;--ac=+;--parameter=[+](x, y) = 2*x + y;a + b;a | not commutative",
        "--parameter=anything;a;b | no parameter of its own",
        "--order=all;a;b | one --order"
      })
  void refusesWithTheReason(String arguments, String reason) {
    Cli cli = compare(arguments);
    assertEquals(2, cli.status(), cli.toString());
    assertEquals("", cli.out());
    assertTrue(cli.err().contains(reason), cli.err());
  }
}
