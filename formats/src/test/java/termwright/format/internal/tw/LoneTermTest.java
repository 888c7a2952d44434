package termwright.format.internal.tw;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import termwright.format.Problems;
import termwright.format.TermReader;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.term.Term;
import termwright.term.Variable;

class LoneTermTest {
  private static final Map<String, String> THEORIES =
      Map.of(
          "none",
          "ac +",
          "tw",
          "vars x m\nac *\nx * 1 = x\ninv(inv(x)) = x\nsdec(senc(m, x), x) = m\nnull(empty) = a * b",
          "tamarin",
          "builtins: xor, diffie-hellman, multiset, hashing, symmetric-encryption",
          "bare",
          "builtins: hashing",
          "proverif",
          """
          fun bits(key): bitstring [typeConverter]. free A, z: host.
          reduc forall x: t, y: t; first((x, y)) = x.
          """,
          "maude",
          """
          fmod M is sorts Msg Key .
            op key : Key -> Msg .
            op _+_ : Msg Msg -> Msg [assoc comm prec 31] .
            op _*_ : Msg Msg -> Msg [assoc comm prec 33] .
            op _^_ : Msg Msg -> Msg [prec 33] .
            op _;_ : Msg Msg -> Msg [gather (e E)] .
            op <_,_> : Msg Msg -> Msg .
            op s_ : Msg -> Msg .
            op pub-key : Msg -> Msg .
            op 0 : -> Msg .
            var M : Msg .
            eq M + 0 = M .
          endfm
          """,
          "tptp",
          "cnf(a, axiom, 'it is'(X * 'K') = X).",
          "ari",
          "(format TRS) (fun + 2) (fun s 1) (fun |0| 0) (rule (+ x |0|) x)");

  private static Problem theory(String name) {
    return Problems.parse(THEORIES.get(name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '¦',
      textBlock =
          """
          tamarin  § x ⊕ y XOR a          § XOR(x, y, a)                  §
          tamarin  § ⊕(x', y)             § XOR(x', y)                    §
          tamarin  § <a, b, x'>           § pair(a, pair(b, x'))          §
          tamarin  § 'g'^x^y*z            § (("'g'" ^ x) ^ y) * z         §
          tamarin  § senc{a, b}k          § senc(pair(a, b), k)           §
          tamarin  § h(a, f(b, c))        § h(pair(a, f(b, c)))           §
          tamarin  § a + b ++ c ⊕ zero    § a ++ b ++ XOR(c, zero)        §
          tamarin  § senc(m:msg, ~k)      § senc(m, "~k")                 § m
          proverif § first((a, (x), ()))  § first(_tuple3(a, x, _tuple0)) §
          proverif § (bits(k), m: t)      § _tuple2(k, m)                 § m
          proverif § bits(a) + b          § a + b                         §
          maude    § a + b * c            § (a + b) * c                   §
          maude    § a+b*M                § (a + b) * M                   § M
          maude    § _*_(X:Msg, Y:Msg)    § X * Y                         § X
          maude    § X:Msg*X:Key          § X * "X:Key"                   § X:Key
          maude    § a ; s s 0 ; f(sum)   § a ; (s(s(0)) ; f(sum))        §
          maude    § < a, pub-key(x) >    § "<_,_>"(a, "pub-key"(x))      §
          maude    § <_,_>(a, b)          § "<_,_>"(a, b)                 §
          maude    § <_`,_>(a, b + c)     § "<_,_>"(a, b + c)             §
          maude    § +(M, a)              § M + a                         § M
          tptp     § 'it is'(Y * K)       § "it is"(Y * K)                § Y
          tptp     § (A * x) * a          § (A * x) * a                   § A
          ari      § (+ (s x) |0|)        § s(x) + 0                      §
          ari      § (a + b)              § a + b                         §
          ari      § x+y                  § x + y                         §
          """)
  void aTermIsReadInTheNotationOfItsTheory(
      String format, String text, String plain, String variable) {
    Problem theory = theory(format);
    List<String> variables = variable == null ? List.of() : List.of(variable, "X", "Y");
    Term expected = TermReader.of(theory.symbols(), variables).read(plain);
    assertEquals(expected, TermReader.of(theory).read(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '¦',
      textBlock =
          """
          tamarin § h(x:fresh)   § sorted variables
          tamarin § <a, b        § never closed
          maude   § X:Nonce + a  § Key, Msg
          maude   § M:Nonce + a  § Key, Msg
          maude   § X:Msg-Y:Msg  § found '-'
          """)
  void aWrongTermGetsTheMessageOfItsFormat(String format, String text, String cause) {
    TermReader reader = TermReader.of(theory(format));
    String message = assertThrows(InputException.class, () -> reader.read(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '¦',
      textBlock =
          """
          tw       § dec(x, a)            § nearest name is 'sdec'
          tw       § i(x)                 § nearest name is 'inv'
          tw       § x · a                § nearest name is '*'
          tw       § x + a                § nearest name is '*'
          tw       § null(emty)           § nearest name is 'empty'
          tw       § x * one              § nearest name is '1'
          tw       § x * 2                § no number
          tw       § inv(abab)            § product
          tw       § inv(ab')             § product
          tw       § inv(2c)              § product
          tw       § inv(c²)              § power
          tw       § c * c'               § inverse is inv(c)
          tw       § x⁻¹                  § nearest name is 'inv'
          tw       § sdec(c, c') * d'     §
          tw       § sdec(x, m)           § --vars m
          none     § f(xy)                § product
          tw       § inv(pq)              § product
          none     § f(m, b)              § --vars m
          none     § n + x                § --vars n
          bare     § x ⊕ y                § `builtins: xor`
          bare     § senc(x, y)           § `builtins: symmetric-encryption`
          proverif § first((z, a))        § the model declares it
          proverif § first((z(), a))      §
          none     § f(X)                 § --vars X
          none     § f(α)                 § --vars α
          none     § f(x_1)               § --vars x_1
          tamarin  § xor(x, y)            § nearest name is 'XOR'
          tamarin  § exp(g, x)            § nearest name is '^'
          tamarin  § x ⊕ 0                § nearest name is 'zero'
          tamarin  § sdec(c, k)           § --vars k
          tamarin  § h(~n)                § no sorts
          maude    § a * b ^ c            § needs parentheses
          maude    § X:Msg + X            § give it one here too
          tw       § f(a, g(c, x), key)   §
          tw       § sdec(X(), m())       §
          none     § mul(x, a) + 2        §
          tamarin  § sdec(x, k) ⊕ 'Alice' §
          proverif § first((A, x))        §
          maude    § M + key(X:Key) + a   §
          maude    § M + X:Key + a        § sorts are merged
          """)
  void onlyADoubtfulNameDrawsAWarning(String format, String text, String doubt) {
    TermReader reader = TermReader.of(theory(format));
    reader.read(text);
    List<String> warnings = reader.warnings(true);
    assertEquals(doubt == null ? 0 : 1, warnings.size(), warnings.toString());
    warnings.forEach(warning -> assertTrue(warning.contains(doubt), warning));
  }

  @Test
  void aConstantIsAsGoodAsAVariableIfNothingIsInstantiated() {
    TermReader reader = TermReader.of(theory("tw"));
    reader.read("sdec(X, m)");
    assertEquals(List.of(), reader.warnings(false));
  }

  @Test
  void aFreeNameOfAModelIsNoVariableUnlessItIsListed() {
    Problem model = theory("proverif");
    assertTrue(TermReader.of(model).read("z").isGround());
    assertEquals(Variable.named("z"), TermReader.of(model, List.of(), List.of("z")).read("z"));
  }

  @Test
  void theSortsOfVariablesHoldAcrossTerms() {
    TermReader reader = TermReader.of(theory("maude"));
    assertEquals(reader.read("M"), reader.read("M:Msg"));
    assertEquals("M:Key", reader.read("M:Key").toString());
  }

  @Test
  void twoReadingsOfAModuleAreEqual() {
    assertEquals(theory("maude"), theory("maude"));
  }
}
