package termwright.format.internal.proverif;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import termwright.format.internal.text.Limits;
import termwright.format.internal.text.Place;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;

/**
 * Finds a call of something that nothing declares, in the parts of a model that are otherwise
 * skipped. Such a model has its theory in a library, and an answer without it would be about none.
 */
final class ProverifCalls {
  /** The keywords and built-in predicates that a parenthesis may follow, and the built-in types. */
  private static final String BUILT_IN =
      "among attacker axiom choice clauses diff do elimtrue else equivalence event false for if in is_nat lemma let mess"
          + " noninterf noselect not nounif or out process putbegin query restriction select subterm suchthat table then"
          + " true tuple yield"
          + " any_type bitstring bool channel nat sid time";

  private final Set<String> declared = new HashSet<>(List.of(BUILT_IN.split(" ")));
  private final Map<String, Place> called = new LinkedHashMap<>();

  private String previous = "";
  private boolean inReplication;

  /**
   * Notes a type, a channel, an event, a table, a predicate, a process, a {@code letfun} or a
   * parameter.
   */
  void declare(String name) {
    declared.add(name);
  }

  boolean isDeclared(String name) {
    return declared.contains(name);
  }

  /** Passes over one token, and notes it if it is called. */
  Token skip(Tokens tokens, ProverifScope scope) {
    Token token = tokens.next();
    // A type or the bound of a replication may stand before a process in parentheses. Untyped
    // events need no declaration.
    boolean mayBeCall =
        !previous.equals(":")
            && !(previous.equals("<=") && inReplication)
            && (scope.isTyped() || !previous.equals("event"));
    if (mayBeCall
        && token.isWord()
        && !Character.isDigit(token.text().charAt(0))
        && tokens.at("(")) {
      called.putIfAbsent(scope.resolve(token.text()), tokens.place(token));
    }
    inReplication =
        token.is("!")
            || (inReplication
                && !previous.equals("<=")
                && (token.is("<=") || previous.equals("!")));
    previous = token.text();
    return token;
  }

  void requireDeclared(ProverifScope scope) {
    called.forEach(
        (name, place) -> {
          if (!declared.contains(name) && !scope.knows(name)) {
            throw place.error(
                Limits.quote(name)
                    + " is used, but nothing declares it"
                    + (scope.isTyped() ? ProverifScope.LIBRARY_ADVICE : ""));
          }
        });
  }
}
