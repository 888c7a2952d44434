package termwright.format;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static termwright.format.Samples.read;
import static termwright.format.Samples.refusal;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import termwright.format.internal.maude.MaudeModel;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.term.Application;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.testing.Prerequisites;
import termwright.testing.Programs;

/** Which module is read, with what, and what is left out. */
class MaudeModulesTest {
  private static final String BASE =
      """
      fmod BASE is sorts A B . subsort A < B . op a : -> A . op e : -> B . op f : B -> B .
        op _+_ : B B -> B [assoc comm] . var X : A . eq f(X) = X . endfm
      """;

  @TempDir Path folder;

  private static String rules(Problem problem) {
    TermWriter writer = TermWriter.of(problem);
    return problem.statements().stream()
        .map(one -> writer.write(one.asRule()))
        .collect(joining("; "));
  }

  private static String module(Problem problem) {
    return MaudeModel.of(problem).orElseThrow().name();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '¦',
      textBlock =
          """
          pr BASE . eq f(e) = a .                                   § f(X:A) -> X:A; f(e) -> a
          including BASE . ex BASE . generated-by BASE .            § f(X:A) -> X:A
          pr BASE + (BASE * (op f to g)) .                          § f(X:A) -> X:A; g(X:A) -> X:A
          pr BASE * (sort A to C, op f : A -> A to -_ [prec 9]) .   § - X:C -> X:C
          pr BASE * (op f to g) * (op g to `{_`}, op _+_ to _,_) . eq {a, e} = a . § {X:A} -> X:A; {a, e} -> a
          pr BASE . sort C . op f : C -> C . op c : -> C . eq f(c) = c . § f(X:A) -> X:A; f(c) -> c
          pr BASE . op ok : B -> Bool . eq ok(a) = true .           § f(X:A) -> X:A; ok(a) -> true
          pr BASE . pr NAT . op n : NzNat -> B . eq n(N:NzNat) = a . § f(X:A) -> X:A; n(N:NzNat) -> a
          pr BASE . pr LIST{Nat} . op l : List{Nat} -> B . eq l(L:List{Nat}) = e . § f(X:A) -> X:A; l(L:List{Nat}) -> e
          pr BASE . pr GONE . op g : Msg -> B . eq g(M:Msg) = e .   § f(X:A) -> X:A; g(M:Msg) -> e
          pr BASE . op _=_ : B B -> B . eq (a = e) = e .            § f(X:A) -> X:A; a = e -> e
          pr BASE . op g : B ~> B . eq g(Y:[A,B]) = (e).B .         § f(X:A) -> X:A; g(Y:[B]) -> e
          pr BASE . ops u v :-> A . eq [one] : u = v [variant label two]. § f(X:A) -> X:A; u -> v
          pr BASE . rl a => e . eq junk 1 2 = ( . ) [nonexec] .     § f(X:A) -> X:A
          pr BASE . ops _mod_ _is_ : B B -> B . eq (a mod e) is a = a . § f(X:A) -> X:A; (a mod e) is a -> a
          sorts msg key . op k : -> key . op h : key -> key . eq h(k) = k . § h(k) -> k
          pr BASE . var Y : A . var Y : B . eq f(f(Y)) = Y .        § f(X:A) -> X:A; f(f(Y)) -> Y
          pr BASE . op g : B B -> B [idem] .                        § f(X:A) -> X:A
          sort S . op o : -> S . op __ : S S -> S [left id: o] . op g : S -> S . eq g(X:S Y:S) = X:S . § g(X:S Y:S) -> X:S; g(Y:S) -> o; o X:S -> X:S
          """)
  void aModuleHasWhatItImports(String body, String expected) {
    assertEquals(expected, rules(read(BASE + "mod M is " + body + " endm")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '¦',
      textBlock =
          """
          ceq f(e) = a if a = e .                      § not supported: conditional equations
          eq f(e) = a [owise] .                        § not supported: equations marked 'owise'
          mb e : A .                                   § not supported: memberships
          op g : B B -> B [idem] . eq g(a, e) = a .    § not supported: the operator attribute 'idem'
          op g : B -> B [strat (0)] . eq g(a) = a .    § not supported: the operator attribute 'strat'
          pr NAT . op n : Nat -> B . eq n(1) = a .     § not supported: built-in data: '1' of NAT
          pr NAT . op n : Nat -> B . eq n(N:Nat + N:Nat) = a . § not supported: built-in data: '+' of NAT
          pr NAT . subsort Nat < B . eq a + e = a .    § not supported: built-in data: '_+_' of NAT
          eq f(e) = if a == e then a else e fi .       § not supported: built-in data: 'if' of BOOL
          pr SET{Nat} . eq f(empty) = a .              § not supported: parameterized modules
          pr GONE . eq f(g(a)) = a .                   § 'g' is not declared, and may be an operator of 'GONE'
          op _*_ : A B -> B [assoc] . eq a * a = a .   § depends on the parentheses
          op _+_ : A A -> A . eq a + a = a .           § differ in their axioms
          op _*_ : B B -> B [id: f(a)] . eq a * a = a . § no declared constant
          sort C . op c : -> C . eq f(c) = a .         § the sorts do not fit
          op _*_ : B B -> B [assoc left id: e] . eq a * a = a . § an identity on one side only
          pr GONE . op _*_ : B B -> B [ditto] . eq a * e = a . § only with ditto
          op s : B -> B [iter] . eq s^2(a) = a .       § not supported: the notation 's^2'
          subsort B < A .                              § closes a cycle
          pr M .                                       § imports itself
          eq f(Y:Nat) = a .                            § one of the module's sorts
          eq f((a) = a . eq a = a .                    § no final dot outside parentheses
          """)
  void whatTheEquationsDependOnIsRefusedByName(String body, String cause) {
    String message = refusal(BASE + "fmod M is pr BASE . " + body + " endfm");
    assertTrue(message.matches("file:\\d+:\\d+: .*") && message.contains(cause), message);
  }

  @Test
  void whatTheEquationsDoNotDependOnIsLeftOutAndCannotBeAsked() {
    String library =
        "fmod LIB is pr BASE . ops g h : B -> B . eq g(a) = a . eq g(X:B) = e [owise] . eq h(X:B) = g(X:B) . endfm ";
    Problem problem = read(BASE + library + "fmod M is pr LIB . eq f(e) = e [variant] . endfm");
    assertEquals("f(X:A) -> X:A; f(e) -> e", rules(problem));
    assertTrue(
        problem.warnings().stream().anyMatch(one -> one.contains("left out: 3 statements")),
        problem.warnings()::toString);
    assertTrue(
        assertThrows(InputException.class, () -> TermReader.of(problem).read("h(a)"))
            .getMessage()
            .contains("owise"));
    assertTrue(
        refusal(BASE + library + "fmod M is pr LIB . eq f(h(e)) = e [variant] . endfm")
            .contains("owise"));
  }

  @Test
  void theDefaultIsTheLastModuleWithVariantEquationsUnlessTheLastStandsAlone() {
    String first = "fmod V is sort S . ops a b : -> S . eq a = b [variant] . endfm ";
    assertEquals("V", module(read(first + "fmod W is pr V . ceq b = a if a = a . endfm")));
    assertEquals("W", module(read(first + "fmod W is sort S . ops a b : -> S . eq b = a . endfm")));
    assertEquals("W", module(read(BASE + "fmod W is pr BASE . endfm")));
    assertEquals(
        "V",
        module(
            read(
                first.replace("variant", "nonexec metadata \"builtin-unify\"")
                    + "fmod W is pr V . endfm")));
    assertTrue(read(first + "fmod W is pr V . endfm").warnings().get(0).contains("is read: 'V'"));
    assertEquals(
        "BASE", module(ReadOptions.defaults().withModule("BASE").readInline(BASE + first)));
    assertTrue(
        assertThrows(
                InputException.class,
                () -> ReadOptions.defaults().withModule("X").readInline(BASE + first))
            .getMessage()
            .endsWith("the modules are: BASE, V"));
  }

  @Test
  void commandsAndMetaTermsAreSkipped() {
    String meta = "fmod 'T is nil sorts 'S . none none none (eq 'a.S = 'b.S [none] .) endfm";
    Problem problem =
        read(
            BASE
                + "red in META-LEVEL : wellFormed("
                + meta
                + ") .\nfmod N is op m : -> Module . eq m = "
                + meta
                + " . endfm\nview V from TRIV to BASE is sort Elt to A . endv\nfmod M is pr BASE . eq f(e) = e [variant] . endfm\nred\nin M : a .");
    assertEquals("f(X:A) -> X:A; f(e) -> e", rules(problem));
    assertTrue(problem.warnings().get(0).contains("of 3 modules"), problem.warnings()::toString);
  }

  @Test
  void filesAreLoadedOnceBesideTheirLoaderOrAsLibraries() throws IOException {
    Path base =
        Files.writeString(
            Files.createDirectory(folder.resolve("lib")).resolve("base.maude"),
            "sload base\n" + BASE);
    String user = "fmod M is pr BASE . eq f(e) = e . endfm";
    Problem loading =
        Problems.read(
            Files.writeString(
                folder.resolve("a.maude"),
                "load lib/base --- ours\nload model-checker\nload gone.maude\n" + user));
    assertEquals("f(X:A) -> X:A; f(e) -> e", rules(loading));
    assertEquals("line 3 of " + base, loading.statements().get(0).citation());
    assertEquals(
        1, loading.warnings().stream().filter(one -> one.contains("is not found")).count());
    Problem withLibrary =
        ReadOptions.defaults()
            .withLibraries(List.of(base))
            .read(Files.writeString(folder.resolve("b.maude"), user));
    assertEquals(rules(loading), rules(withLibrary));
    assertEquals(List.of(), withLibrary.warnings());
  }

  @Test
  void variablesOfAManySortedModuleNeedNoSorts() {
    Problem problem = read("fmod M is sorts A B . op f : A B -> A . eq f(X:A, X:B) = X:A . endfm");
    assertEquals(
        Set.of(Variable.named("X"), Variable.named("X:B")),
        problem.rules().get(0).left().variables());
    assertEquals("f(X:A, X:B) -> X:A", rules(problem));
  }

  @ParameterizedTest
  @ValueSource(strings = {"f(x)", "f(k)", "g(a)", "f(X:C)"})
  void whereSortsRestrictATermHasNoNameWithoutOne(String term) {
    assertThrows(InputException.class, () -> TermReader.of(read(BASE)).read(term));
  }

  @Test
  void noOtherFormatTakesARestrictedVariable() {
    assertTrue(
        assertThrows(InputException.class, () -> Problems.write(read(BASE), Format.TW))
            .getMessage()
            .contains("has the sort A"));
  }

  /** Operators of all shapes, with random precedences, gathering patterns and sorts. */
  @Test
  void aTermWithoutParenthesesIsReadAsMaudeReadsIt() {
    int unique = 0;
    int refused = 0;
    for (int seed = 0; seed < Prerequisites.cases(60); seed++) {
      Random random = new Random(seed * 7919L);
      StringBuilder module =
          new StringBuilder(
              "set include BOOL off .\nfmod M is sorts A B K . subsort A < B . op a : -> A . op k : -> K .\n");
      List<String> shapes =
          List.of("_+_", "_*_", "_,_", "__", "-_", "_!", "_?_:_", "<_|_>", "_[_]", "f");
      for (String shape : shapes) {
        module.append(declaration(shape, random));
      }
      module.append("endfm\n");
      List<String> terms =
          Stream.generate(() -> randomText(shapes, 1 + random.nextInt(3), random))
              .limit(30)
              .toList();
      Problem problem = read(module.toString());
      String output =
          Programs.maude(
              module
                  + "set print mixfix off .\n"
                  + terms.stream()
                      .map(term -> "parse " + term + " .\nparse (k).K .\n")
                      .collect(joining()),
              "-no-prelude",
              "-no-advise");
      List<String> answers = Splitter.on("K: k\n").splitToList(output);
      for (int i = 0; i < terms.size(); i++) {
        String equation =
            module
                .toString()
                .replace(
                    "endfm",
                    "op r : [B] -> K . op r : [K] -> K . eq r((" + terms.get(i) + ")) = k . endfm");
        if (answers.get(i).contains("Warning")) {
          assertThrows(InputException.class, () -> read(equation), equation + answers.get(i));
          refused++;
        } else {
          Term ours =
              ((Application)
                      assertDoesNotThrow(() -> read(equation), equation).rules().get(0).left())
                  .argument(0);
          TermReader reader = TermReader.of(problem);
          assertEquals(reader.read(answers.get(i).replaceFirst("^\\S+: ", "")), ours, equation);
          assertEquals(ours, reader.read(TermWriter.of(problem).write(ours)), equation);
          unique++;
        }
      }
    }
    assertTrue(
        unique > 500 && refused > 200, unique + " terms were read, and " + refused + " refused");
  }

  private static String declaration(String shape, Random random) {
    int arity = shape.equals("f") ? 2 : CharMatcher.is('_').countIn(shape);
    boolean associative = shape.matches("_.?_") && random.nextInt(3) == 0;
    Supplier<String> sort =
        () -> associative ? "B" : List.of("A", "B", "B", "B", "B", "K").get(random.nextInt(6));
    String gather =
        random.ints(arity, 0, 3).mapToObj(i -> "eE&".substring(i, i + 1)).collect(joining(" "));
    boolean mixfix = !shape.equals("f");
    return "op %s : %s -> %s [ctor%s%s%s] .\n"
        .formatted(
            shape,
            Stream.generate(sort).limit(arity).collect(joining(" ")),
            shape.equals("f") ? "B" : sort.get(),
            associative ? " assoc" : "",
            mixfix && random.nextBoolean() ? " prec " + (39 + random.nextInt(4)) : "",
            mixfix && !associative && random.nextInt(4) == 0 ? " gather (" + gather + ")" : "");
  }

  private static String randomText(List<String> shapes, int operators, Random random) {
    if (operators == 0) {
      return "a";
    }
    String shape = shapes.get(random.nextInt(shapes.size())).replace("f", "f(_,_)");
    List<String> parts = Splitter.on('_').splitToList(shape);
    int[] sizes = new int[parts.size() - 1];
    random.ints(operators - 1, 0, sizes.length).forEach(place -> sizes[place]++);
    StringBuilder text = new StringBuilder(parts.get(0));
    for (int i = 0; i < sizes.length; i++) {
      text.append(' ')
          .append(randomText(shapes, sizes[i], random))
          .append(' ')
          .append(parts.get(i + 1));
    }
    return text.toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "eq f (X:B + Y:B) = e [owise] .",
        "op __ : B B -> B . ceq (f(X:B)) = e if a = e .",
        "pr NAT . op n : Nat -> B . eq f (n(1) + a) = e .",
        "op _;_ : B B -> B [assoc comm id: e] . ceq X:B ; Y:B = a if X:B = a .",
        "op _;_ : B B -> B [assoc comm id: e] . pr NAT . op n : Nat -> B . eq X:B ; f(n(1)) = a ."
      })
  void whatAnImportedStatementMayRewriteIsLost(String body) {
    String message =
        refusal(
            BASE
                + "fmod LIB is pr BASE . "
                + body
                + " endfm fmod M is pr LIB . op g : B -> B . eq g(f(X:B)) = X:B [variant] . endfm");
    assertTrue(message.contains("not supported"), message);
  }

  @Test
  void anInstanceBringsItsImportsAndTheTargetsOfItsViews() {
    String parameterized =
        BASE
            + "fmod P{X :: TRIV} is pr BASE . endfm view V from TRIV to BASE is sort Elt to B . endv ";
    for (String instance : List.of("P{Nat}", "LIST{V}")) {
      assertEquals(
          "f(X:A) -> X:A", rules(read(parameterized + "fmod M is pr " + instance + " . endfm")));
    }
  }

  @Test
  void maudeReadsNothingAfterItQuits() {
    Problem problem = read(BASE + "quit\nfmod M is pr BASE . eq f(e) = e . endfm");
    assertEquals("BASE", module(problem));
    assertTrue(problem.warnings().get(0).contains("Maude quits"), problem.warnings()::toString);
  }
}
