package termwright.orientation.encoding;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import java.util.stream.IntStream;
import termwright.term.Application;
import termwright.term.Term;

/**
 * The arguments of two terms without those that they share, which no multiset comparison needs. The
 * definitions have their own code for this, so that they can check the encodings.
 */
record Remainders(Multiset<Term> left, Multiset<Term> right) {
  static Remainders of(Application s, Application t) {
    Multiset<Term> left = arguments(s);
    Multiset<Term> right = arguments(t);
    Multisets.removeOccurrences(left, right);
    Multisets.removeOccurrences(right, arguments(s));
    return new Remainders(left, right);
  }

  /** The first position at which two different terms with one free root differ. */
  static int firstDifference(Application s, Application t) {
    return IntStream.range(0, s.count())
        .filter(i -> !s.argument(i).equals(t.argument(i)))
        .findFirst()
        .orElseThrow();
  }

  private static Multiset<Term> arguments(Application term) {
    Multiset<Term> arguments = LinkedHashMultiset.create(term.count());
    for (int i = 0; i < term.count(); i++) {
      arguments.add(term.argument(i), term.multiplicity(i));
    }
    return arguments;
  }
}
