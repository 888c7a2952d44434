package termwright.certificates;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;

/**
 * A part of a certificate. Elements are named as in CPF 3. Where CPF 2 says the same otherwise, a
 * node holds what both need, and {@link Speller} chooses. All terms are written ones, without
 * axioms.
 */
sealed interface Node {
  record Element(String tag, List<Node> children) implements Node {}

  record Text(String tag, String text) implements Node {}

  /** A symbol, which may be the mark of the one with this name. */
  record Name(String name, boolean marked) implements Node {}

  /** A term, in which the {@code marks} stand for the marks of the symbols that they map to. */
  record TermNode(Term term, Map<Symbol, Symbol> marks) implements Node {}

  /** The element {@code rules}. */
  record Rules(List<Rule> rules, Map<Symbol, Symbol> marks) implements Node {}

  /** One rule, or one pair. */
  record RuleNode(Rule rule, Map<Symbol, Symbol> marks) implements Node {
    RuleNode(Rule rule) {
      this(rule, Map.of());
    }
  }

  /** What a step does to some rules. CPF 3 lists those that go, and CPF 2 those that stay. */
  record Removal(Node removed, Node kept) implements Node {}

  /** An order in a step. */
  record Order(Node order) implements Node {}

  /** The function of a symbol in an interpretation. */
  record Function(Node polynomial) implements Node {}

  /** The term and each move from it. */
  record Conversion(Term start, List<Move> moves) implements Node {}

  /** What CPF 2 needs, and CPF 3 has dropped. */
  record Former(Node node) implements Node {}

  static Element of(String tag, Node... children) {
    return new Element(tag, List.of(children));
  }

  static Element of(String tag, Stream<? extends Node> children) {
    return new Element(tag, children.<Node>map(child -> child).toList());
  }

  static Text text(String tag, Object value) {
    return new Text(tag, value.toString());
  }

  static Node term(Term term) {
    return new TermNode(term, Map.of());
  }

  static Node rules(String tag, List<Rule> rules) {
    return of(tag, new Rules(rules, Map.of()));
  }

  /** A position, from arguments that are counted from 0. */
  static Node positions(String tag, Collection<Integer> arguments) {
    return of(tag, arguments.stream().map(i -> text("position", i + 1)));
  }
}
