package termwright.completion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import termwright.completion.internal.Names;
import termwright.completion.internal.lemma.Conversion;
import termwright.completion.internal.lemma.Lemma;
import termwright.problem.Statement;
import termwright.rewriting.Step;
import termwright.term.Rule;
import termwright.term.Symbol;

/**
 * How a result follows from the axioms, as a textbook prints it. Rules that were derived but are
 * not needed are left out.
 *
 * @param lines the numbered rules, each after those that it cites
 */
public record Derivation(List<Line> lines) {
  /** Copies the list. */
  public Derivation {
    lines = List.copyOf(lines);
  }

  /**
   * One rule or equation.
   *
   * @param number its place in the derivation, from 1
   * @param axiom the statement of the input that it is, or was simplified from
   * @param parents the two lines that overlap, or the one that was simplified; none for an axiom
   * @param simplifiers the lines that then rewrote it
   * @param conclusion whether it belongs to the result
   * @param steps from its left side to its right side, up to the names of variables. Each applies
   *     an axiom, or in either direction an earlier line with its variables numbered from 0.
   */
  public record Line(
      int number,
      Statement statement,
      Optional<Statement> axiom,
      List<Integer> parents,
      List<Integer> simplifiers,
      boolean conclusion,
      List<Step> steps) {
    /** A line without its steps. */
    public Line(
        int number,
        Statement statement,
        Optional<Statement> axiom,
        List<Integer> parents,
        List<Integer> simplifiers,
        boolean conclusion) {
      this(number, statement, axiom, parents, simplifiers, conclusion, List.of());
    }
  }

  static Derivation of(List<Lemma> conclusions, List<Symbol> symbols) {
    Set<Lemma> concluded = Set.copyOf(conclusions);
    Map<Lemma, Integer> numbers = new HashMap<>();
    List<Line> lines = new ArrayList<>();
    for (Lemma lemma : Lemma.withPremises(conclusions)) {
      Rule rule = Names.readable(lemma.statement(), symbols);
      Conversion proof = lemma.proof();
      numbers.put(lemma, lines.size() + 1);
      lines.add(
          new Line(
              lines.size() + 1,
              lemma.isOriented() ? Statement.of(rule) : Statement.of(rule.asEquation()),
              proof.axiom(),
              proof.parents().stream().map(numbers::get).sorted().toList(),
              proof.simplifiers().stream().map(numbers::get).sorted().toList(),
              concluded.contains(lemma),
              proof.steps()));
    }
    return new Derivation(lines);
  }
}
