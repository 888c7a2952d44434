package termwright.variants;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import termwright.format.Format;
import termwright.term.Symbol;
import termwright.testing.Prerequisites;
import termwright.testing.Programs;
import termwright.variants.theory.RewriteTheory;

/** Maude finds as many variants from our convergent systems as our theories have rules. */
class MaudeVariantsTest {
  static Stream<String> convergent() {
    return Theories.table().filter(Theories.Row::convergent).map(Theories.Row::name);
  }

  @ParameterizedTest
  @MethodSource("convergent")
  void eachSymbolHasAsManyVariants(String name) {
    Prerequisites.program("maude");
    RewriteTheory theory = Theories.of(name);
    String module = Export.write(theory, Theories.problem(name), Format.MAUDE, warning -> {});
    // The module declares the symbols in their order, under the names that Maude can take.
    List<String> names =
        module
            .lines()
            .filter(line -> line.startsWith("  op "))
            .map(line -> line.split(" ", -1)[3])
            .toList();
    assertEquals(theory.symbols().size(), names.size(), module);
    StringBuilder script = new StringBuilder(module);
    List<Long> expected = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Symbol symbol = theory.symbols().get(i);
      List<String> variables =
          IntStream.range(0, symbol.arity()).mapToObj(n -> "X" + n + ":S").toList();
      String arguments = variables.isEmpty() ? "" : "(" + String.join(", ", variables) + ")";
      script.append("get irredundant variants " + names.get(i) + arguments + " .\n");
      expected.add(theory.rules().stream().filter(rule -> rule.symbol().equals(symbol)).count());
    }
    String output = Programs.maude(script.toString());
    assertFalse(output.contains("Warning"), output);
    List<Long> found =
        Stream.of(output.split("get irredundant variants", -1))
            .skip(1)
            .map(part -> part.lines().filter(line -> line.startsWith("Variant ")).count())
            .toList();
    assertEquals(expected, found);
  }
}
