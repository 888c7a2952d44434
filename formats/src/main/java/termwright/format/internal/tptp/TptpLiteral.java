package termwright.format.internal.tptp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import termwright.format.TermTree;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;
import termwright.format.internal.text.Trees;

/**
 * An equation of TPTP below negations, quantifiers and brackets.
 *
 * @param positive whether it is still an equation once the negations are moved inside
 * @param existential the variables that are existential then
 * @param free the occurrences of variables that no quantifier binds
 */
record TptpLiteral(
    TermTree left, TermTree right, boolean positive, List<Token> existential, List<Token> free) {

  /** Parses a formula of {@code fof} if it may have quantifiers, and else one of {@code cnf}. */
  static TptpLiteral parse(Tokens tokens, boolean quantified) {
    boolean positive = true;
    Set<String> bound = new HashSet<>();
    List<Token> existential = new ArrayList<>();
    Deque<Token> open = new ArrayDeque<>();
    // The brackets after the last negation or quantifier may turn out to be those of a term.
    int undecided = 0;
    while (tokens.at("(") || tokens.at("~") || (quantified && (tokens.at("!") || tokens.at("?")))) {
      undecided = tokens.at("(") ? undecided + 1 : 0;
      if (tokens.at("(")) {
        open.push(tokens.open("("));
      } else if (tokens.accept("~")) {
        positive = !positive;
      } else {
        boolean universal = tokens.next().is("!") == positive;
        List<Token> variables = variables(tokens);
        variables.forEach(variable -> bound.add(variable.text()));
        existential.addAll(universal ? List.of() : variables);
      }
    }
    List<Token> free = new ArrayList<>();
    TptpTermParser terms = new TptpTermParser(tokens, word -> leaf(word, bound, free));
    Token first = tokens.peek();
    TermTree left = terms.term();
    for (; undecided > 0 && tokens.at(")"); undecided--) {
      tokens.close(open.pop(), ")");
      left = terms.continued(left);
    }
    if (tokens.accept("!=")) {
      positive = !positive;
    } else if (!tokens.accept("=")) {
      throw tokens.unsupported(
          first, "the predicate " + first.quoted() + "; only = and != are read");
    }
    TermTree right = terms.term();
    refuseConnective(tokens);
    while (!open.isEmpty()) {
      tokens.close(open.pop(), ")");
      refuseConnective(tokens);
    }
    return new TptpLiteral(left, right, positive, existential, free);
  }

  private static List<Token> variables(Tokens tokens) {
    List<Token> variables = tokens.list("[", () -> tokens.name("a variable"), "]");
    for (Token variable : variables) {
      if (!variable.isWord() || !TptpTermParser.isVariable(variable.text())) {
        throw tokens.error(
            variable, "a variable starts in upper case, unlike " + variable.quoted());
      }
    }
    tokens.expect(":");
    return variables;
  }

  private static TermTree leaf(Token word, Set<String> bound, List<Token> free) {
    if (!TptpTermParser.isVariable(word.text())) {
      return Trees.apply(word, List.of());
    }
    if (!bound.contains(word.text())) {
      free.add(word);
    }
    return Trees.variable(word.text(), word.offset());
  }

  private static void refuseConnective(Tokens tokens) {
    Token next = tokens.peek();
    if (TptpTermParser.isConnective(next)) {
      throw tokens.unsupported(
          next, "formulas of several literals (" + next.text() + "); only unit equations are read");
    }
  }
}
