package termwright.completion;

import java.util.List;
import java.util.stream.Stream;
import termwright.completion.internal.lemma.Lemma;
import termwright.orientation.OrderFamily;
import termwright.orientation.SearchOptions;
import termwright.term.Renaming;
import termwright.term.Rule;

/**
 * What sets a run apart from the others.
 *
 * @param demands rules that its order must orient, or the run does not start
 * @param wishes rules that its order should orient as well, the most wanted first
 * @param lemmas consequences that it takes over from an earlier run
 * @param lenient whether a termination proof may stand in for the order
 */
record Strategy(
    OrderFamily family,
    SearchOptions search,
    List<Rule> demands,
    List<Rule> wishes,
    List<Lemma> lemmas,
    boolean lenient) {

  /** A strategy that insists on one rule, and otherwise keeps to this one as far as it can. */
  Strategy demanding(Rule rule, List<Lemma> inherited) {
    return new Strategy(family, search, List.of(rule), preferences(), inherited, lenient);
  }

  /** The demands, and then the wishes that do not go against them. */
  List<Rule> preferences() {
    return Stream.concat(demands.stream(), wishes.stream().filter(wish -> !isAgainstDemands(wish)))
        .toList();
  }

  private boolean isAgainstDemands(Rule wish) {
    Rule reversed = Renaming.numberingFrom(0).apply(wish.reversed());
    return demands.stream()
        .anyMatch(rule -> Renaming.numberingFrom(0).apply(rule).equals(reversed));
  }

  Strategy withUniformWeights() {
    return new Strategy(family, search.withUniformWeights(true), demands, wishes, lemmas, lenient);
  }

  Strategy madeLenient() {
    return new Strategy(family, search, demands, wishes, lemmas, true);
  }
}
