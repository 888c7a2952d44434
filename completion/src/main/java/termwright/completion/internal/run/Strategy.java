package termwright.completion.internal.run;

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
 * @param required rules that its order must orient, or the run does not start
 * @param preferred rules that its order should orient as well, the most important first
 * @param lemmas consequences that it takes over from an earlier run
 * @param lenient whether a termination proof may stand in for the order
 */
public record Strategy(
    OrderFamily family,
    SearchOptions search,
    List<Rule> required,
    List<Rule> preferred,
    List<Lemma> lemmas,
    boolean lenient) {

  /** A strategy that insists on one rule, and otherwise keeps to this one as far as it can. */
  public Strategy requiring(Rule rule, List<Lemma> inherited) {
    return new Strategy(family, search, List.of(rule), rules(), inherited, lenient);
  }

  /** The required rules, and then the preferred ones that do not go against them. */
  public List<Rule> rules() {
    return Stream.concat(
            required.stream(), preferred.stream().filter(candidate -> !reversesRequired(candidate)))
        .toList();
  }

  private boolean reversesRequired(Rule candidate) {
    Rule reversed = Renaming.numberingFrom(0).apply(candidate.reversed());
    return required.stream()
        .anyMatch(rule -> Renaming.numberingFrom(0).apply(rule).equals(reversed));
  }

  public Strategy withUniformWeights() {
    return new Strategy(
        family, search.withUniformWeights(true), required, preferred, lemmas, lenient);
  }

  public Strategy madeLenient() {
    return new Strategy(family, search, required, preferred, lemmas, true);
  }
}
