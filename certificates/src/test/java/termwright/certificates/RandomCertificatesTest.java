package termwright.certificates;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;
import termwright.completion.CompletionOptions;
import termwright.format.ReadOptions;
import termwright.limits.Budget;
import termwright.orientation.OrderFamilies;
import termwright.orientation.OrderFamily;
import termwright.orientation.SearchOptions;
import termwright.problem.Answer;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Bracketing;
import termwright.term.Equation;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.termination.Techniques;
import termwright.termination.TerminationOptions;
import termwright.testing.Prerequisites;
import termwright.testing.Programs;
import termwright.testing.RandomTerms;

/** Certificates for seeded random systems, with odd names and any brackets. */
class RandomCertificatesTest {
  private static final List<String> NAMES =
      List.of(
          "f",
          "<",
          "a&b",
          "&amp;",
          "\"q\"",
          "it's",
          "two words",
          " padded ",
          "⊕",
          "é",
          "𝔣",
          "f#",
          "]]>",
          "x",
          "y",
          "z",
          "0",
          "<!--");
  private static final List<String> FAMILIES =
      List.of("ackbo", "acrpo", "poly", "kbo", "lpo", "steinbach", "ackbo-sc", "kv", "wpo");
  private static final List<String> TECHNIQUES =
      List.of(
          "innermost",
          "innermost",
          "usable-rules",
          "rewriting",
          "narrowing",
          "uncurrying",
          "arctic",
          "below-zero-2",
          "quasi-lpo",
          "wpo-sums",
          "wpo-maxima",
          "automata");

  private static final long WORK = 60_000;

  @TempDir Path folder;

  /** Its terms are over free symbols, and so have brackets. */
  private record Sample(Problem problem, RandomTerms terms, List<Rule> written, String text) {
    static Sample of(long seed) {
      Random random = new Random(seed);
      List<String> names = new ArrayList<>(NAMES);
      Collections.shuffle(names, random);
      List<Integer> arities = List.of(2, 2, 1, 1, 0, 0, 3).subList(0, 6 + random.nextInt(2));
      List<Symbol> symbols =
          IntStream.range(0, arities.size())
              .mapToObj(i -> Symbol.free(names.get(i), arities.get(i)))
              .toList();
      RandomTerms terms =
          new RandomTerms(
              random, symbols, names.subList(7, 10).stream().map(Variable::named).toList());
      boolean plain = random.nextBoolean();
      StringBuilder text = new StringBuilder(plain ? "(format TRS)\n" : "(format ETRS)\n");
      for (Symbol f : symbols) {
        String theory =
            plain || f.arity() != 2
                ? ""
                : terms.pick(List.of("", " :theory C", " :theory A", " :theory AC", " :theory AC"));
        text.append("(fun |%s| %d%s)\n".formatted(f.name(), f.arity(), theory));
      }
      List<Rule> rules = new ArrayList<>();
      for (int count = 1 + random.nextInt(4); rules.size() < count; ) {
        Term left = terms.term(2 + random.nextInt(7));
        Rule rule =
            new Rule(left, new RandomTerms(random, symbols, List.copyOf(left.variables())).upTo(9));
        rules.add(rule);
        text.append("(rule %s %s)\n".formatted(ari(rule.left()), ari(rule.right())));
      }
      return new Sample(
          ReadOptions.defaults().readInline(text.toString()), terms, rules, text.toString());
    }

    private static String ari(Term term) {
      if (!(term instanceof Application root)) {
        return "|" + ((Variable) term).name() + "|";
      }
      String name = "|" + root.symbol().name() + "|";
      return root.count() == 0
          ? name
          : root.arguments().stream().map(Sample::ari).collect(joining(" ", "(" + name + " ", ")"));
    }

    /** Half of the goals are an instance of a rule in a context, with its sums bracketed anew. */
    Equation goal() {
      if (terms.random().nextBoolean()) {
        return new Equation(terms.upTo(6), terms.upTo(6));
      }
      Rule rule =
          new Substitution(Maps.toMap(terms.variables(), x -> terms.upTo(4)))
              .apply(terms.pick(written));
      Symbol f = terms.symbols().get(0);
      Term other = terms.upTo(4);
      Bracketing bracketing = new Bracketing(problem.symbols());
      return new Equation(
          Application.of(f, rule.left(), other),
          bracketing.written(bracketing.canonical(Application.of(f, rule.right(), other))));
    }

    Map<String, Certified<?>> answers() {
      OrderFamily family = OrderFamilies.load().named(terms.pick(FAMILIES));
      TerminationOptions termination = TerminationOptions.defaults().withThreads(1);
      CompletionOptions completion = CompletionOptions.defaults().withThreads(1);
      return ImmutableMap.of(
          "terminate",
          Certificates.terminate(problem, termination, Budget.ofWork(WORK)),
          "pairs",
          Certificates.terminate(
              problem,
              problem.symbols().stream().allMatch(f -> f.axioms() == Axioms.NONE)
                      || family.traits().contains(OrderFamily.Trait.MODULO_AC)
                  ? termination.withOrder(family)
                  : termination,
              Budget.ofWork(WORK)),
          "technique",
          Certificates.terminate(
              problem,
              termination.withTechniques(
                  Techniques.builtIn()
                      .select(
                          List.of(
                              "graph",
                              terms.pick(TECHNIQUES),
                              terms.pick(TECHNIQUES),
                              terms.pick(TECHNIQUES),
                              "subterm-criterion"))),
              Budget.ofWork(WORK)),
          "orient",
          orient(family),
          "complete",
          Certificates.complete(problem, completion, Budget.ofWork(WORK)),
          "equal",
          Certificates.equal(problem, goal(), completion, Budget.ofWork(WORK)));
    }

    private Certified<?> orient(OrderFamily family) {
      try {
        return Certificates.orient(problem, family, SearchOptions.defaults(), Budget.ofWork(WORK));
      } catch (InputException axiomsThatItLacks) {
        return Certified.open("refused");
      }
    }
  }

  private interface Judge {
    void check(Certificate certificate, String message) throws Exception;
  }

  private static void run(int count, Judge judge) throws Exception {
    Multiset<String> decided = HashMultiset.create();
    for (int seed = 0; seed < count; seed++) {
      Sample sample = Sample.of(seed);
      assertEquals(
          Set.copyOf(sample.written), Set.copyOf(sample.problem.writtenRules()), sample.text);
      for (Map.Entry<String, Certified<?>> entry : sample.answers().entrySet()) {
        Certified<?> result = entry.getValue();
        assertEquals(result.answer() != Answer.MAYBE, result.certificate().isPresent());
        if (result.certificate().isPresent()) {
          judge.check(
              result.certificate().get(), entry.getKey() + ", seed " + seed + "\n" + sample.text);
          decided.add(entry.getKey() + " " + result.answer());
        }
      }
    }
    Map.of(
            "terminate YES",
            50,
            "terminate NO",
            3,
            "pairs YES",
            40,
            "technique YES",
            30,
            "orient YES",
            15,
            "complete YES",
            20,
            "equal YES",
            20,
            "equal NO",
            10)
        .forEach(
            (kind, percent) ->
                assertTrue(100 * decided.count(kind) >= percent * count, decided::toString));
  }

  @Test
  void eachIsWellFormedInBothVersions() throws Exception {
    run(
        100,
        (certificate, message) -> {
          for (CpfVersion version : CpfVersion.values()) {
            InputSource xml =
                new InputSource(new StringReader(certificate.toXml(version, Budget.unlimited())));
            assertEquals(
                "certificationProblem",
                DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(xml)
                    .getDocumentElement()
                    .getTagName(),
                message);
          }
        });
  }

  @Test
  void cetaAcceptsEach() throws Exception {
    String ceta = Prerequisites.optionalProgram("ceta");
    run(
        Prerequisites.cases(100),
        (certificate, message) -> {
          Path file =
              Files.writeString(
                  folder.resolve("proof.xml"),
                  certificate.toXml(CpfVersion.CPF_2, Budget.unlimited()));
          Programs.Run run = Programs.run(new ProcessBuilder(ceta, file.toString()), "");
          assertEquals("CERTIFIED", run.out().strip(), message + run.err());
        });
  }
}
