package termwright.check;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import termwright.check.Consequence.Kind;
import termwright.completion.internal.lemma.Conversion;
import termwright.completion.internal.lemma.Lemma;
import termwright.limits.Budget;
import termwright.matching.Pattern;
import termwright.rewriting.Rewriter;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/** Picks from the lemmas of some rules those facts that can be said in words. */
final class Findings {
  /** A consequence whose proof still cites lemmas. */
  record Finding(Kind kind, String meaning, Conversion proof) {}

  private static final List<String> ORDINALS =
      List.of("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth");

  private final List<Rule> rules;
  private final Rewriter given;
  private final Lemmas lemmas;
  private final Budget budget;

  Findings(List<Rule> rules, Lemmas lemmas, Budget budget) {
    this.rules = rules;
    this.given = Rewriter.of(rules.stream().filter(Rule::isWellFormed).toList());
    this.lemmas = lemmas;
    this.budget = budget;
  }

  /** Those about single functions in the order of the symbols, then the others, smallest first. */
  List<Finding> about(List<Symbol> symbols) {
    Optional<Conversion> collapse = lemmas.prove(variable(0), variable(1), budget);
    if (collapse.isPresent()) {
      return List.of(new Finding(Kind.COLLAPSE, "all terms are equal", collapse.get()));
    }
    List<Finding> found = new ArrayList<>();
    symbols.stream().filter(f -> f.arity() > 0).forEach(f -> found.addAll(aboutFunction(f)));
    lemmas.current().stream()
        .sorted(Comparator.comparingLong(Lemma::size))
        .map(Conversion::of)
        .forEach(lemma -> clash(lemma).or(() -> unorientable(lemma)).ifPresent(found::add));
    return found.stream().filter(finding -> !isEvident(finding.proof().asRule())).toList();
  }

  private List<Finding> aboutFunction(Symbol f) {
    int arity = f.arity();
    Application general =
        Application.of(f, IntStream.range(0, arity).mapToObj(Findings::variable).toList());
    List<Finding> ignored = new ArrayList<>();
    for (int i = 0; i < arity; i++) {
      Optional<Conversion> projection = lemmas.prove(general, variable(i), budget);
      if (projection.isPresent()) {
        String verb = arity == 1 ? " is the identity" : " returns " + argument(i);
        return List.of(new Finding(Kind.PROJECTION, f.name() + verb, projection.get()));
      }
      String meaning = f.name() + " ignores " + argument(i);
      lemmas
          .prove(general, varied(general, i), budget)
          .ifPresent(proof -> ignored.add(new Finding(Kind.IGNORED_ARGUMENT, meaning, proof)));
    }
    return ignored.size() < arity ? ignored : constant(general).map(List::of).orElse(ignored);
  }

  /** Changes the arguments one after the other. */
  private Optional<Finding> constant(Application general) {
    Optional<Conversion> proof = Optional.of(Conversion.reflexive(general));
    for (int i = 0; i < general.symbol().arity() && proof.isPresent(); i++) {
      Application reached = (Application) proof.get().right();
      proof = lemmas.prove(reached, varied(reached, i), budget).map(proof.get()::andThen);
    }
    return proof.map(p -> new Finding(Kind.CONSTANT, general.symbol().name() + " is constant", p));
  }

  private Optional<Finding> clash(Conversion lemma) {
    if (!(lemma.left() instanceof Application left && lemma.right() instanceof Application right)
        || left.hasRoot(right.symbol())
        || isDefined(left.symbol())
        || isDefined(right.symbol())) {
      return Optional.empty();
    }
    String wording =
        left.count() + right.count() == 0
            ? "the constants %s and %s are equal"
            : "the constructors %s and %s can give the same value";
    String meaning = wording.formatted(left.symbol().name(), right.symbol().name());
    return Optional.of(new Finding(Kind.CLASH, meaning, lemma));
  }

  private Optional<Finding> unorientable(Conversion lemma) {
    return loops(lemma.asRule()) && loops(lemma.asRule().reversed())
        ? Optional.of(new Finding(Kind.UNORIENTABLE, "no order orients this consequence", lemma))
        : Optional.empty();
  }

  private boolean loops(Rule rule) {
    return !rule.isWellFormed() || Rewriter.of(List.of(rule)).isReducible(rule.right(), budget);
  }

  private boolean isDefined(Symbol symbol) {
    return rules.stream().anyMatch(rule -> rule.left().hasRoot(symbol));
  }

  /** What the author wrote, or what the rules as they stand make of it, is no news. */
  private boolean isEvident(Rule fact) {
    List<Term> sides = List.of(fact.left(), fact.right());
    for (Rule rule : rules) {
      Pattern written = Pattern.compile(List.of(rule.left(), rule.right()));
      if (written.matches(sides, budget) || written.matches(Lists.reverse(sides), budget)) {
        return true;
      }
    }
    return budget
        .attempt(
            Tuning.CONSEQUENCE_OVERLAP_WORK,
            work -> given.normalize(fact.left(), work).equals(given.normalize(fact.right(), work)))
        .orElse(false);
  }

  private static Term varied(Application term, int argument) {
    return Substitution.of(variable(argument), variable(term.symbol().arity() + argument))
        .apply(term);
  }

  private static Variable variable(int number) {
    return Variable.numbered(number);
  }

  private static String argument(int index) {
    return index < ORDINALS.size()
        ? "its " + ORDINALS.get(index) + " argument"
        : "its argument number " + (index + 1);
  }
}
