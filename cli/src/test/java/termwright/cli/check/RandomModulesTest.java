package termwright.cli.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import termwright.check.Check;
import termwright.check.CheckOptions;
import termwright.check.Diagnosis;
import termwright.check.Fix;
import termwright.check.Repair;
import termwright.check.SortCheck;
import termwright.cli.Cli;
import termwright.completion.Confluence;
import termwright.format.ModelText;
import termwright.format.Problems;
import termwright.format.ReadOptions;
import termwright.format.TermReader;
import termwright.limits.Budget;
import termwright.problem.Answer;
import termwright.problem.Problem;
import termwright.rewriting.Rewriter;
import termwright.term.Term;
import termwright.testing.Prerequisites;
import termwright.testing.Programs;
import termwright.testing.RandomModule;

/** The commands against Maude, on seeded order-sorted modules with and without identities. */
class RandomModulesTest {
  private static final int MODULES = Prerequisites.cases(150);

  /** Maude's filters are quadratic, so larger sets are passed over. */
  private static final int MOST_ANSWERS = 40;

  /** The work that the judgement of one module may take. */
  private static final long WORK = 1 << 17;

  private static final int FORKS = 40;

  @TempDir Path folder;

  /** A command of ours that counts, and the same for Maude, whose answers start with the word. */
  private record Count(List<String> ours, String theirs, String word) {}

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void unifiersAndMatchersModuloTheAxiomsAreAsMany(boolean identities) throws IOException {
    List<Long> counts = new ArrayList<>();
    for (int seed = 0; seed < MODULES; seed++) {
      RandomModule module = new RandomModule(seed, identities);
      String text = module.text(List.of());
      if (isAcceptable(text)) {
        List<Count> questions = new ArrayList<>();
        for (String root : List.of("+", "*", ";")) {
          String left = module.operation(root, 3 + seed % 3, "X");
          String right =
              seed % 4 == 0 ? module.term(3, "Y") : module.operation(root, 3 + seed % 2, "Y");
          questions.add(
              new Count(
                  List.of("unify", left, right),
                  "irredundant unify " + left + " =? " + right,
                  "Unifier"));
        }
        String pattern = module.operation("+", 3 + seed % 3, "X");
        String subject = module.operation("+", 7, "");
        questions.add(
            new Count(
                List.of("match", pattern, subject),
                "match " + pattern + " <=? " + subject,
                "Matcher"));
        counts.addAll(compare(text, text, questions));
      }
    }
    assertDecided(counts, 2 * MODULES, MODULES / 8);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void convergentModulesHaveTheSameNormalFormsVariantsAndUnifiers(boolean identities)
      throws IOException {
    List<Long> counts = new ArrayList<>();
    int modules = 0;
    for (int seed = 0; modules < MODULES; seed++) {
      assertTrue(seed < 20 * MODULES, "only " + modules + " modules were convergent");
      RandomModule module = new RandomModule(seed, identities);
      List<String> equations = module.equations();
      String text = module.text(equations);
      if (hasFiniteVariants(text) && isAcceptable(text)) {
        modules++;
        // Maude needs the extensions spelled out, which is what convert does.
        Cli written = Cli.withInput(text, "convert", "-", "--to", "maude");
        assertEquals(0, written.status(), text + written.err());
        String left = equations.get(0).replaceFirst(" = .*", "");
        compareNormalForms(
            text,
            written.out(),
            List.of(
                module.term(12, ""),
                module.term(8, "Y"),
                module.operation("+", 9, ""),
                left,
                "(" + left + " + " + module.term(3, "Y") + ")"));
        List<Count> questions = new ArrayList<>();
        for (String term :
            List.of(
                module.term(4, "Y"), general(left), widened(left), module.operation("+", 3, "Y"))) {
          questions.add(
              new Count(List.of("variants", term), "get irredundant variants " + term, "Variant"));
        }
        String other = module.term(2, "Z");
        questions.add(
            new Count(
                List.of("unify", general(left), other),
                "filtered variant unify " + general(left) + " =? " + other,
                "Unifier"));
        counts.addAll(compare(text, written.out(), questions));
      }
    }
    assertDecided(counts, 3 * MODULES, MODULES / 2);
  }

  /**
   * A YES must survive random forks, the evidence for a NO must have a sort, and a repair must work
   * in Maude.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachVerdictHasItsEvidenceAndEachRepairLoads(boolean identities) {
    Multiset<String> seen = TreeMultiset.create();
    for (int seed = 0; seed < MODULES; seed++) {
      RandomModule module = new RandomModule(seed, identities);
      String text = module.text(module.equations());
      ModelText model =
          ModelText.read(
              "module", new ByteArrayInputStream(text.getBytes(UTF_8)), ReadOptions.defaults());
      Problem problem = model.problem();
      Diagnosis diagnosis =
          Check.diagnose(problem, CheckOptions.defaults(), Budget.ofWork(4 * WORK));
      if (diagnosis.confluence() instanceof Confluence.Diverging fork) {
        seen.add("fork");
        assertFalse(problem.sorts().isError(fork.peak()), text);
        assertTrue(
            Stream.concat(fork.left().stream(), fork.right().stream())
                .allMatch(step -> step.substitution().isWellSorted()),
            text);
      } else if (diagnosis.confluence().answer() == Answer.YES) {
        seen.add("confluent");
        assertRandomForksJoin(module, problem, text);
      }
      if (diagnosis.repair().orElse(null) instanceof Repair.Convergent repair
          && repair.finiteVariants()) {
        seen.add("repair");
        String fixed =
            Fix.of(model, diagnosis, CheckOptions.defaults(), Budget.ofWork(64 * WORK))
                .orElseThrow()
                .model()
                .text();
        assertEquals(
            maude(module.text(List.of()) + "red a .").contains("Warning"),
            maude(fixed + "red a .").contains("Warning"),
            fixed);
        assertRandomForksJoin(module, Problems.parse(fixed), fixed);
      }
    }
    assertTrue(
        Stream.of("fork", "confluent", "repair").allMatch(one -> seen.count(one) >= MODULES / 50),
        seen::toString);
  }

  private static void assertRandomForksJoin(RandomModule module, Problem problem, String text) {
    Rewriter rules = Rewriter.of(problem.rules());
    Budget budget = Budget.unlimited();
    for (int i = 0; i < FORKS; i++) {
      Term term = TermReader.of(problem).read(module.term(4 + i % 6, i % 2 == 0 ? "" : "Y"));
      Term normal = rules.normalize(term, budget);
      rules
          .steps(term, budget)
          .forEach(
              step -> assertEquals(normal, rules.normalize(step.target(), budget), text + term));
    }
  }

  /** A left side with a new variable for each leaf, which has variants if the leaves differ. */
  private static String general(String left) {
    AtomicInteger next = new AtomicInteger();
    return Pattern.compile("X[0-9]:([A-Z])|\\b([a-dkt])\\b")
        .matcher(left)
        .replaceAll(
            leaf ->
                "Y"
                    + next.incrementAndGet()
                    + ":"
                    + (leaf.group(1) == null
                        ? leaf.group(2).toUpperCase(Locale.ROOT)
                        : leaf.group(1)));
  }

  /** A sum around a left side, where extensions and identities come into play. */
  private static String widened(String left) {
    return left.startsWith("(")
        ? "(" + general(left) + " + Z:T)"
        : "(" + left + " + " + general(left) + ")";
  }

  /** What Maude says of the signature must be what check says. */
  private static boolean isAcceptable(String text) {
    String signature = text.replaceAll("  eq .*\n", "");
    String advice = maude(signature + "red a .");
    Diagnosis diagnosis =
        Check.diagnose(Problems.parse(signature), CheckOptions.defaults(), Budget.ofWork(WORK));
    assertEquals(
        advice.contains("failed preregularity check"),
        diagnosis.sorts().faults().stream().anyMatch(SortCheck.Irregular.class::isInstance),
        signature + advice);
    return !advice.contains("Warning");
  }

  /** Convergence is asked first, since a diagnosis of other rules would search for a repair. */
  private static boolean hasFiniteVariants(String text) {
    Problem problem = Problems.parse(text);
    return Check.judgeConvergence(problem, List.of(), CheckOptions.defaults(), Budget.ofWork(WORK))
                .confluence()
                .answer()
            == Answer.YES
        && Check.diagnose(problem, CheckOptions.defaults(), Budget.ofWork(WORK)).properties()
            == Answer.YES;
  }

  private void compareNormalForms(String text, String forMaude, List<String> terms)
      throws IOException {
    Path file = Files.writeString(folder.resolve("module.maude"), text);
    Problem problem = Problems.parse(text);
    List<String> answers = ask(forMaude, terms.stream().map(term -> "reduce " + term));
    for (int i = 0; i < terms.size(); i++) {
      String theirs = answers.get(i).replaceAll("(?s).*result [^:]*: |Bye\\.", "");
      String ours = Cli.run("normalize", "-t", file, terms.get(i)).out().lines().toList().get(1);
      TermReader reader = TermReader.of(problem);
      assertEquals(reader.read(theirs), reader.read(ours), text + terms.get(i));
    }
  }

  /** The counts on which both agree. */
  private List<Long> compare(String text, String forMaude, List<Count> questions)
      throws IOException {
    Path file = Files.writeString(folder.resolve("module.maude"), text);
    Map<Count, Long> small = new LinkedHashMap<>();
    for (Count question : questions) {
      Cli run =
          Cli.run(
              Stream.concat(
                      question.ours.stream(),
                      Stream.of("-t", file, "--json", "--count", "--limit", MOST_ANSWERS))
                  .toArray());
      assertTrue(
          run.status() == 0 || run.json().path("reason").asText().contains("has no sort"),
          text + question + run);
      if (run.status() == 0 && !run.json().has("limited")) {
        small.put(question, run.json().get("count").asLong());
      }
    }
    Iterator<String> answers = ask(forMaude, small.keySet().stream().map(Count::theirs)).iterator();
    small.forEach(
        (question, count) -> {
          String answer = answers.next();
          assertEquals(
              answer.lines().filter(line -> line.startsWith(question.word + " ")).count(),
              count,
              text + answer);
        });
    return List.copyOf(small.values());
  }

  private static List<String> ask(String module, Stream<String> commands) {
    String output = maude(module + commands.map(command -> command + " .\n").collect(joining()));
    assertFalse(output.contains("Warning"), module + output);
    List<String> parts = Splitter.onPattern("={20,}").splitToList(output);
    return parts.subList(1, parts.size());
  }

  private static String maude(String script) {
    return Programs.maude(script, "-no-prelude", "-no-advise");
  }

  private static void assertDecided(List<Long> counts, int least, int leastWithSeveral) {
    long several = counts.stream().filter(count -> count > 1).count();
    System.out.println(
        counts.size() + " counts agree with Maude's, " + several + " of them above 1");
    assertTrue(
        counts.size() >= least && several >= leastWithSeveral,
        counts.size() + " counts, " + several + " above 1");
  }
}
