package termwright.format.internal.tamarin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.format.Format;
import termwright.format.Problems;
import termwright.format.ReadOptions;
import termwright.format.TermReader;
import termwright.limits.Budget;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.rewriting.Rewriter;
import termwright.term.Rule;
import termwright.term.Term;

class TamarinTest {
  private static final String SORTED =
      "functions: f/1, g/2, a/0, b/0 equations: f(~x) = a, f(x:pub) = b, g(x:fresh, x) = <~x, x>";

  private static Problem read(String body, String... flags) {
    return ReadOptions.defaults()
        .withFlags(List.of(flags))
        .readInline("theory T begin\nfunctions: f/1\n" + body.replace('¶', '\n') + "\nend");
  }

  private static List<String> remedies(Problem problem) {
    return problem.warnings().stream().map(w -> w.substring(w.indexOf("; ") + 2)).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
          '#ifdef A¶@¶#endif'                                           § -D A
          '#ifdef A & not C & (B | C)¶@¶#endif'                         § -D A -D B
          '#ifdef A¶#ifdef B¶@¶#endif¶#endif'                           § -D A -D B
          '#ifdef not A¶#else¶@¶#endif'                                 § -D A
          '#ifdef not A¶#define B¶#endif¶#ifdef not B¶@¶#endif'         § -D A
          """)
  void theFlagsThatAreNamedMakeTheBlockCount(String text, String options) {
    String body = text.replace("@", "equations: f(x) = x");
    assertEquals(List.of("give " + options + " to read it"), remedies(read(body)));
    Problem flagged = read(body, options.replace("-D ", "").split(" ", -1));
    assertEquals(read(body).statements().size() + 1, flagged.statements().size());
    assertEquals(List.of(), flagged.warnings());
  }

  @Test
  void aConditionOnManyFlagsStillDrawsAWarning() {
    Problem problem = read("#ifdef A&B&C&D&E&F&G&H&I¶equations: f(x) = x¶#endif");
    assertEquals(List.of("give the flags of its #ifdef with -D to read it"), remedies(problem));
  }

  @Test
  void whatCannotChangeTheTheoryIsSkippedQuietly() {
    assertEquals(List.of(), read("#ifdef A¶rule R: [] --> []¶#endif").warnings());
    assertEquals(List.of(), read("#ifdef A¶#else¶equations: f(x) = x¶#endif", "A").warnings());
  }

  @Test
  void aSkippedIncludeIsJudgedByItsContent(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("rules.splib"), "rule R: [] --> []\n");
    Files.writeString(folder.resolve("theory.splib"), "builtins: xor\n");
    Path model = folder.resolve("model.spthy");
    String skipped = "#ifdef %s\n#include \"%s.splib\"\n#endif\n";
    Files.writeString(
        model,
        "theory T begin\n"
            + skipped.formatted("A", "rules")
            + skipped.formatted("B", "theory")
            + skipped.formatted("C", "missing")
            + "end\n");
    Problem problem = Problems.read(model);
    assertEquals(List.of("give -D B to read it", "give -D C to read it"), remedies(problem));
    assertEquals(read("").statements(), problem.statements());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '¦',
      textBlock =
          """
          f(~n)         § a
          f($A)         § b
          f('g')        § b
          f(n)          § f(n)
          f(<~n, ~n>)   § f(pair(~(~n), ~(~n)))
          g(~n, a)      § pair(~(~n), a)
          g(~(~n), 'g') § pair(~(~n), $('g'))
          g($A, $A)     § g($($A), $($A))
          """)
  void aSortedVariableMatchesOnlyItsSort(String term, String normal) {
    Problem theory = Problems.parse(SORTED);
    Term result =
        Rewriter.of(theory.rules()).normalize(TermReader.of(theory).read(term), Budget.unlimited());
    assertEquals(normal, result.toString());
    assertEquals(result, TermReader.of(theory).read(normal));
  }

  @Test
  void anIllSortedTermIsRefused() {
    TermReader reader = TermReader.of(Problems.parse(SORTED));
    assertThrows(InputException.class, () -> reader.read("f(~(f(a)))"));
  }

  @Test
  void sortedVariablesAreWrittenAsSuch() {
    Problem theory = Problems.parse(SORTED);
    String text = Problems.write(theory, Format.TAMARIN);
    assertTrue(text.contains("functions: f/1, g/2, a/0, b/0\n"), text);
    assertTrue(text.contains("g(~x, x_) = <~x, x_>"), text);
    assertEquals(theory.rules(), Problems.parse(text).rules());
    Problem turned =
        theory.withStatements(
            List.of(
                Statement.of(
                    new Rule(
                        TermReader.of(theory).read("~(x)"), TermReader.of(theory).read("a")))));
    assertThrows(InputException.class, () -> Problems.write(turned, Format.TAMARIN));
  }

  @Test
  void namesThatTamarinAcceptsAreKept() {
    String functions = "functions: XOR/2, true/0, axiom/1, end/1";
    Problem theory = Problems.parse(functions + " equations: XOR(x, x) = true, end(axiom(x)) = x");
    String text = Problems.write(theory, Format.TAMARIN);
    assertTrue(text.contains(functions), text);
    assertEquals(theory.rules(), Problems.parse(text).rules());
  }

  @Test
  void reportsKeepTheirAttributes() {
    Problem theory = Problems.parse("builtins: locations-report");
    assertEquals(Set.of("rep"), theory.provenance().privateNames());
    assertEquals(Set.of("check_rep", "get_rep"), theory.provenance().destructors());
    assertTrue(Problems.write(theory, Format.TAMARIN).contains("builtins: locations-report"));
  }

  @Test
  void aFunctionWithOtherAttributesIsNoBuiltIn() {
    String text = Problems.write(Problems.parse("functions: h/1 [destructor]"), Format.TAMARIN);
    assertTrue(text.contains("functions: h/1 [destructor]"), text);
  }
}
