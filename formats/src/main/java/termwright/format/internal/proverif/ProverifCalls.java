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
 * Finds a call of something that nothing declares, in the parts of a typed model that are otherwise
 * skipped. Such a model has its theory in a library, and an answer without it would be about none.
 */
final class ProverifCalls {
  /** The keywords and built-in predicates that a parenthesis may follow. */
  private static final String BUILT_IN =
      "among attacker axiom choice clauses diff do elimtrue else equivalence event false for if in is_nat lemma let mess"
          + " noninterf noselect not nounif or out process putbegin query restriction select subterm suchthat table then"
          + " true tuple";

  private final Set<String> declared = new HashSet<>(List.of(BUILT_IN.split(" ")));
  private final Map<String, Place> called = new LinkedHashMap<>();

  /** Notes an event, a table, a predicate, a process, a {@code letfun} or a parameter. */
  void declare(String name) {
    declared.add(name);
  }

  /** Passes over one token, and notes it if it is called. */
  Token skip(Tokens tokens, ProverifScope scope) {
    Token token = tokens.next();
    if (token.isWord() && !Character.isDigit(token.text().charAt(0)) && tokens.at("(")) {
      called.putIfAbsent(scope.resolve(token.text()), tokens.place(token));
    }
    return token;
  }

  void requireDeclared(ProverifScope scope) {
    called.forEach(
        (name, place) -> {
          if (!declared.contains(name) && !scope.knows(name)) {
            throw place.error(
                Limits.quote(name)
                    + " is used, but nothing declares it"
                    + ProverifScope.LIBRARY_ADVICE);
          }
        });
  }
}
