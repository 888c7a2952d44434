package termwright.cli.check;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.cli.check.FixTest.assertRefused;
import static termwright.cli.check.FixTest.fixed;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import termwright.check.Check;
import termwright.check.CheckOptions;
import termwright.check.Fix;
import termwright.cli.Cli;
import termwright.format.ModelText;
import termwright.format.ReadOptions;
import termwright.limits.Budget;
import termwright.limits.LimitReached;
import termwright.problem.InputException;
import termwright.testing.Prerequisites;
import termwright.testing.Programs;

class ProverifFixTest {
  private static final String HEAD =
      """
      type key.
      const a: key. const b: bitstring.
      fun e(key): bitstring. fun d(bitstring): key.
      """;
  private static final String TUPLES =
      """
      type key.
      fun cell(bitstring, key): bitstring.
      fun row(bitstring, bitstring, key): bitstring.
      fun unrow(bitstring, key): bitstring.
      equation forall p: bitstring, q: bitstring, k: key; row(p, q, k) = (cell(p, k), cell(q, k)).
      equation forall p: bitstring, q: bitstring, k: key; unrow(row(p, q, k), k) = (p, q).
      process 0
      """;
  private static final String CONVERTERS =
      """
      type key.
      fun raw(key): bitstring [typeConverter].
      fun mk(key): key. fun open(bitstring, bitstring): bitstring. fun box(key): key.
      equation forall k: key; open(raw(mk(k)), raw(k)) = raw(k).
      equation forall k: key; mk(box(k)) = k.
      process 0
      """;
  private static final String UNTYPED =
      """
      fun d/2. fun e/2. fun a/0. fun b/0.
      equation d(e(m, k), k) = m.
      equation e(a, a) = b.
      process 0
      """;

  private static final String UNMARKED =
      """
      type T. const c: T. fun f(T): T. fun g(T): T. fun m(T, T): T. fun n(T, T): T. fun u(T): T.
      equation forall x: T; u(u(x)) = x; forall x: T; m(f(x), x) = m(g(x), c).
      free d: channel.
      equation forall x: T; n(g(x), x) = n(f(x), c). (* back *)
      (* unit *)
      equation forall x: T; n(c, x) = x.
      process 0
      """;

  @TempDir private Path folder;

  @Test
  void infersTypesAndKeepsTuples() {
    String before = "q: bitstring, k: key; unrow(row(p, q, k), k)";
    String after = "k: key, q: bitstring; unrow((cell(p, k), cell(q, k)), k)";
    assertEquals(TUPLES.replace(before, after), fixed(TUPLES));
  }

  @Test
  void putsBackTypeConverters() {
    String added = "equation forall k: key; open(raw(k), raw(box(k))) = raw(box(k)).\n";
    assertEquals(CONVERTERS.replace("process", added + "process"), fixed(CONVERTERS));
  }

  @Test
  void writesNoForallWithoutTypes() {
    assertEquals(UNTYPED.replace("= b.\n", "= b.\nequation d(b, a) = a.\n"), fixed(UNTYPED));
  }

  @Test
  void gathersABlockThatNeedsTheAttribute() {
    assertTrue(Cli.withInput(UNMARKED, "check", "-").out().contains("check - --fix"));
    assertEquals(
        """
        type T. const c: T. fun f(T): T. fun g(T): T. fun m(T, T): T. fun n(T, T): T. fun u(T): T.
        equation forall x: T; u(u(x)) = x.
        free d: channel.
        equation forall x: T; n(g(x), x) = n(f(x), c); (* back *)
        (* unit *)
                 forall x: T; n(c, x) = x;
                 forall x: T; m(f(x), x) = m(g(x), c) [convergent].
        process 0
        """,
        fixed(UNMARKED));
  }

  @Test
  void addsToAMarkedBlock() {
    String model =
        HEAD
            + "equation\n  forall k: key; d(e(k)) = k;\n  e(a) = b [convergent]. (* both *)\nprocess 0\n";
    assertEquals(
        model
            .replace(" [convergent]. (* both *)", "; (* both *)\n  d(b) = a [convergent].")
            .replace("\n", "\r\n"),
        fixed(model.replace("\n", "\r\n")));
  }

  @Test
  void mergesBlocksThatShareASymbolWithAMarkedOne() {
    String marked = HEAD + "equation forall k: key; d(e(k)) = k";
    assertEquals(
        marked + ";\n         e(a) = b;\n         d(b) = a [convergent].\n",
        fixed(marked + " [convergent].\nequation e(a) = b.\n"));
    assertEquals(
        marked + ";\n         d(b) = a [convergent].\n",
        fixed(marked + " [convergent].\nequation d(b) = a.\n"));
  }

  @Test
  void refusesWhatProverifCannotSay() {
    assertRefused(
        2,
        "associative and commutative",
        """
        fun f(bitstring, bitstring): bitstring. const o: bitstring.
        equation forall p, q, r: bitstring; f(p, f(q, r)) = f(f(p, q), r).
        equation forall p, q: bitstring; f(p, q) = f(q, p).
        equation forall p: bitstring; f(p, o) = p; forall p: bitstring; f(p, p) = o.
        process 0
        """);
  }

  @Test
  void leavesMacrosAndLibrariesAlone() throws IOException {
    String laws = "equation forall k: key; d(e(k)) = k; e(a) = b [convergent].\n";
    assertRefused(2, "macro", HEAD + "def M() {\n" + laws + "}\nexpand M().\nprocess 0\n");
    Path library = Files.writeString(folder.resolve("laws.pvl"), HEAD + laws);
    assertRefused(2, "library", "free c: channel.\nprocess 0\n", "--lib", library.toString());
  }

  @Test
  void proverifLoadsTheSamples() throws IOException {
    Prerequisites.optionalProgram("proverif");
    assertLoads(fixed(TUPLES), "model.pv");
    assertLoads(fixed(CONVERTERS), "model.pv");
    assertLoads(fixed(UNMARKED), "model.pv");
    assertLoads(fixed(UNTYPED), "model.pi");
  }

  @Test
  void proverifLoadsThePublicModelsThatGetARepair() throws IOException {
    Prerequisites.optionalProgram("proverif");
    Path models = Prerequisites.publicData("problems/models/proverif/atp");
    List<JsonNode> repaired =
        Cli.run("check", models, "--fix", "--json").jsonLines().stream()
            .filter(report -> report.has("model"))
            .toList();
    assertEquals(1, repaired.size());
    for (JsonNode report : repaired) {
      assertLoads(report.get("model").asText(), "model.pv");
    }
  }

  @Test
  void proverifLoadsRandomModelsOnceTheyAreRepaired() throws IOException {
    Prerequisites.optionalProgram("proverif");
    Random random = new Random(1);
    int cases = Prerequisites.cases(40);
    int repaired = 0;
    for (int i = 0; i < cases; i++) {
      String model = new RandomModel(random).text();
      Optional<Fix> fix = fix(model).filter(Fix::changed);
      if (fix.isPresent()) {
        assertNotEquals(model, fix.get().model().text());
        assertLoads(fix.get().model().text(), "model.pv");
        repaired++;
      }
    }
    assertTrue(repaired >= cases / 3, "repaired " + repaired);
  }

  private static Optional<Fix> fix(String text) {
    ModelText model =
        ModelText.read(
            "model.pv",
            new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
            ReadOptions.defaults());
    CheckOptions options = CheckOptions.defaults();
    Budget budget = Budget.ofWork(300_000);
    try {
      return Fix.of(model, Check.diagnose(model.problem(), options, budget), options, budget);
    } catch (InputException | LimitReached none) {
      assertTrue(!String.valueOf(none.getMessage()).contains("would not be read"), text);
      return Optional.empty();
    }
  }

  private void assertLoads(String model, String name) throws IOException {
    Path file = Files.writeString(folder.resolve(name), model);
    String command = "ulimit -v 1000000; exec timeout 20 \"$0\" \"$1\"";
    Programs.Run run =
        Programs.run(
            new ProcessBuilder(
                "sh", "-c", command, Prerequisites.optionalProgram("proverif"), file.toString()),
            "");
    assertEquals(0, run.status(), model + run.out() + run.err());
  }

  /** Well-typed equations over two types, with tuples and a converter. */
  private static final class RandomModel {
    private static final String DECLARATIONS =
        """
        type key. const a: key. const b: bitstring.
        fun raw(key): bitstring [typeConverter].
        fun e(bitstring, key): bitstring. fun d(bitstring, key): bitstring.
        fun h(bitstring): key. fun s(key): key.
        """;
    private static final Map<Character, List<String>> SHAPES =
        Map.of(
            'B',
            List.of("e(B, K)", "d(B, K)", "raw(s(K))", "e((B, K), K)"),
            'K',
            List.of("h(B)", "s(K)", "h(raw(K))"));
    private static final Map<Character, List<String>> LEAVES =
        Map.of('B', List.of("m", "m", "n", "b"), 'K', List.of("k", "k", "a"));

    private final Random random;

    RandomModel(Random random) {
      this.random = random;
    }

    String text() {
      StringBuilder text = new StringBuilder(DECLARATIONS).append("equation ").append(equation());
      for (int more = 1 + random.nextInt(2); more > 0; more--) {
        text.append(
            pick(
                List.of(
                    "; ",
                    ";\n  ",
                    ".\nequation ",
                    ". (* and *)\nfree c" + more + ": channel.\nequation ")));
        text.append(equation());
      }
      return text.append(".\nprocess 0\n").toString();
    }

    private String equation() {
      char type = random.nextBoolean() ? 'B' : 'K';
      Set<String> used = new TreeSet<>();
      String left = fill(pick(SHAPES.get(type)), 1, LEAVES, used);
      List<String> messages = new ArrayList<>(List.of("b"));
      List<String> keys = new ArrayList<>(List.of("a"));
      used.forEach(leaf -> (LEAVES.get('K').contains(leaf) ? keys : messages).add(leaf));
      String right = fill("" + type, random.nextInt(2), Map.of('B', messages, 'K', keys), used);
      String bound =
          used.stream()
              .filter(leaf -> leaf.matches("[mnk]"))
              .map(x -> x + (x.equals("k") ? ": key" : ": bitstring"))
              .collect(joining(", "));
      return (bound.isEmpty() ? "" : "forall " + bound + "; ") + left + " = " + right;
    }

    private String fill(
        String shape, int depth, Map<Character, List<String>> leaves, Set<String> used) {
      StringBuilder term = new StringBuilder();
      for (char c : shape.toCharArray()) {
        if (!leaves.containsKey(c)) {
          term.append(c);
        } else if (depth > 0 && random.nextBoolean()) {
          term.append(fill(pick(SHAPES.get(c)), depth - 1, leaves, used));
        } else {
          String leaf = pick(leaves.get(c));
          used.add(leaf);
          term.append(leaf);
        }
      }
      return term.toString();
    }

    private String pick(List<String> choices) {
      return choices.get(random.nextInt(choices.size()));
    }
  }
}
