package termwright.format;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these tables ¶ is a line end. */
class RefusalsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      textBlock =
          """
          f(x) -> x¶g(f(x, y)) -> x       § 2:3: 'f' has arity 2 here but arity 1 in line 1
          a + b + c = a                   § 1:3: '+' is not associative, so a chain of it needs parentheses
          ac *¶a * b / c = a              § 2:7: a mix of '*' and '/' needs parentheses
          a ⊕ b * c = a                   § 1:7: a mix of '⊕' and '*' needs parentheses
          a * b ⊕ c = a                   § 1:7: a mix of '*' and '⊕' needs parentheses
          -a ^ b = a                      § 1:4: a mix of prefix '-' and '^' needs parentheses
          ac f¶f(a) = a                   § 2:1: 'f' is declared AC, so it must be binary
          vars x¶x(a) = a                 § 2:1: 'x' is a variable, so it cannot be a function symbol
          f(a¶b = c                       § 2:1: expected ')' for the bracket in line 1, found 'b'
          a = f(b                         § 1:6: this '(' is never closed
          a +¶b = c                       § 1:4: expected a term after '+', found the end of the line
          f(a)¶b = c                      § 1:5: expected '=' or '->', found the end of the line
          a = b c                         § 1:7: expected the end of the line, found 'c'
          weights f=-1                    § 1:9: expected '=' and a weight after 'f'
          precedence f g                  § 1:14: expected '>' or ','
          (format TRS)(rule (f x) x)      § 1:20: the symbol 'f' is not declared
          (format TRS)(fun f 1)(rule f f) § 1:28: 'f' has arity 0 here but arity 1 in line 1
          (VAR x)                         § 1:1: there is no (RULES ...) section
          <problem><trs></problem>        § 1:17: malformed XML
          f/1.¶=== Equational theory¶     § 2:1: expected the line '=== Equational Theory'
          theory T begin¶functions: f/1   § 2:15: expected 'end'
          functions: f/1¶g/1              § 2:1: expected ',' or the next part
          functions: f/1¶equation: f(x)=x § 2:1: the keyword is 'equations'
          functions: f/1 /* open          § 1:16: this comment is never closed
          type t¶equation a = b.          § 2:1: expected '.'
          equation a = b.                 § 1:10: 'a' is neither bound by forall nor declared
          include('missing.ax').          § 1:1: the included file 'missing.ax' is missing
          fmod M is op a : -> S . op _-_ : S S -> S . eq a - a - a = a . endfm § 1:54: a chain of '_-_' is ambiguous
          fmod M is op a : -> S . ops _+_ _*_ : S S -> S . eq a * a + a = a . endfm § 1:59: a mix of '_*_' and '_+_' needs
          fmod M is sort S subsort A < S . endfm § 1:18: expected the final dot
          """)
  void aMistakeHasItsLineColumnAndCause(String text, String expected) {
    String message = Samples.refusal(text.replace('¶', '\n'));
    assertTrue(message.startsWith("file:" + expected), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '`',
      textBlock =
          """
          a ->= b                                               § relative
          f(x) -> x | x = a                                     § conditional
          (format CTRS oriented)                                § CTRS
          (format CSTRS)                                        § context-sensitive
          (format higher-order)                                 § higher-order
          (format TRS :problem infeasibility)                   § :problem
          (format TRS)(fun a 0)(rule a a :cost 0)               § relative
          (format TRS)(fun a 0)(rule a a (= a a))               § conditional
          (format TRS)(fun f 1 :replacement-map (1))            § :replacement-map
          (format ETRS)(fun f 2 :theory ACU)                    § ACU
          (format TRS)(prule a ((a :prob 1)))                   § prule
          (RULES a ->= b)                                       § relative
          (RULES a -> b | c -> d)                               § conditional
          (RULES a -> b)(STRATEGY INNERMOST)                    § INNERMOST
          (CONDITIONTYPE JOIN)(RULES)                           § CONDITIONTYPE
          (RULES)(REPLACEMENT-MAP (f 1))                        § REPLACEMENT-MAP
          (FUN f : o)(RULES)                                    § FUN
          <problem type="complexity"/>                          § complexity
          <problem><trs><rules><relrules/>                      § relative
          <problem><trs/><strategy>OUTERMOST</strategy>         § OUTERMOST
          <problem><trs/><startterm><constructor-based/>        § startterm
          <problem><trs><conditiontype/>                        § conditional
          <problem><trs><rules><rule><lhs><lambda/>             § higher-order
          <problem><trs><signature><funcsym><name>f</name><arity>1</arity><replacementmap/> § replacementmap
          <!DOCTYPE a [<!ENTITY e "e">]><problem>&e;</problem>  § DTD
          functions: f/1 [data]                                 § data
          builtins: concatenation                               § concatenation
          functions: f/1 equations: f(x) = ~x                   § sorted
          functions: f/1 equations: f(x:node) = x               § sorted
          functions: f/1 equations: ~x = f(~x)                  § sorted
          functions: f/1 equations: f(~'n') = f(x)              § sorted
          functions: f/1 equations: f($x) = $x, f('g') = 'h'    § sorted
          theory T begin¶#ifndef A¶end                          § #ifndef
          theory T begin¶#define A f(x)¶end                     § #define
          changequote(<!,!>)¶theory T begin¶end                 § m4
          functions: f/1¶equations: f(f(x)) = x,¶#ifdef A¶f(x) = x¶#endif § inside a list
          fun f(t): t. equation forall x: t; f(x) = fail.          § fail
          const a, b: t. equation a <> b.                       § <>
          fmod M is ceq a = b if c . endfm                      § ceq
          fmod M is op a : -> S . eq a = a [owise] . endfm      § owise
          cnf(c, axiom, a = b | c = d).                         § |
          cnf(c, axiom, p(a)).                                  § predicate
          tff(c, axiom, a = b).                                 § tff
          """)
  void aFeatureIsRefusedByName(String text, String feature) {
    String message = Samples.refusal(text.replace('¶', '\n'));
    assertTrue(
        message.matches("file:\\d+:\\d+: not supported: .*") && message.contains(feature), message);
  }
}
