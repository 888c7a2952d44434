package termwright.variadic;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import termwright.limits.Budget;
import termwright.term.Axioms;
import termwright.term.Term;

/** A matching problem from text, with symbols declared as in {@code f=AC g=C}. */
record Example(Associativity associativity, VariadicPattern pattern, Term subject, String text) {
  static Example of(Associativity associativity, String symbols, String pattern, String subject) {
    Map<String, Axioms> axioms = new HashMap<>();
    for (String declaration : symbols.split(" ", -1)) {
      int sign = declaration.indexOf('=');
      if (sign > 0) {
        axioms.put(declaration.substring(0, sign), Axioms.valueOf(declaration.substring(sign + 1)));
      }
    }
    return new Example(
        associativity,
        VariadicReader.of("pattern", pattern, axioms).pattern(),
        VariadicReader.of("subject", subject, axioms).subject(),
        associativity + " " + symbols + ": " + pattern + " << " + subject);
  }

  VariadicMatching matching() {
    return VariadicMatching.of(pattern, subject, associativity);
  }

  List<String> solvedSets() {
    return Streams.stream(matching().solvedSets(Budget.unlimited())).map(Object::toString).toList();
  }

  int countMatchers() {
    return Iterables.size(matching().matchers(Budget.unlimited()));
  }
}
