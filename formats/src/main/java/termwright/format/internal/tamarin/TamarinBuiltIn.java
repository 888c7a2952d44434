package termwright.format.internal.tamarin;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import termwright.format.internal.Given;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.text.Source;
import termwright.format.internal.tw.TwFormat;
import termwright.limits.Budget;
import termwright.matching.Pattern;
import termwright.problem.OrderHints;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.term.Application;
import termwright.term.Symbol;

/**
 * Tamarin's built-in theories, as the convergent systems that it computes with. For Diffie-Hellman
 * that is Lankford's system, not the five equations of the manual. An equation in these texts marks
 * an AC extension of a rule.
 */
public enum TamarinBuiltIn {
  PAIRING("fst(pair(x, y)) -> x \n snd(pair(x, y)) -> y"),
  HASHING("", Symbol.free("h", 1)),
  SYMMETRIC_ENCRYPTION("sdec(senc(m, k), k) -> m"),
  ASYMMETRIC_ENCRYPTION("adec(aenc(m, pk(k)), k) -> m"),
  SIGNING("verify(sign(m, k), m, pk(k)) -> true"),
  REVEALING_SIGNING(
      """
      revealVerify(revealSign(m, k), m, pk(k)) -> true
      getMessage(revealSign(m, k)) -> m
      """),
  LOCATIONS_REPORT(
      "check_rep(rep(m, k), k) -> m \n get_rep(rep(m, k)) -> m", Symbol.free("report", 1)),
  RELIABLE_CHANNEL(""),
  DIFFIE_HELLMAN(
      """
      ac *
      x ^ 1 -> x
      (x ^ y) ^ z -> x ^ (y * z)
      DH_neutral ^ x -> DH_neutral
      x * 1 -> x
      inv(inv(x)) -> x
      inv(1) -> 1
      x * inv(x) -> 1
      inv(x) * inv(y) -> inv(x * y)
      inv(x * y) * y -> inv(x)
      inv(inv(x) * y) -> x * inv(y)
      x * inv(x) * z = z
      inv(x) * inv(y) * z = inv(x * y) * z
      inv(x * y) * y * z = inv(x) * z
      """),
  BILINEAR_PAIRING(
      """
      ac *
      comm em
      pmult(1, z) -> z
      pmult(x, pmult(y, z)) -> pmult(x * y, z)
      em(y, pmult(x, z)) -> em(y, z) ^ x
      """),
  XOR("ac XOR \n XOR(x, zero) -> x \n XOR(x, x) -> zero \n XOR(x, x, y) = y"),
  MULTISET("", Symbol.ac("++")),
  NATURAL_NUMBERS("", Symbol.ac("%+"), Symbol.free("%1", 0));

  /** Before the name of a theory, it makes the heads of the rules destructors. */
  static final String WITH_DESTRUCTORS = "dest-";

  private final String text;

  @SuppressWarnings("ImmutableEnumChecker") // Symbols are immutable.
  private final ImmutableList<Symbol> further;

  TamarinBuiltIn(String text, Symbol... further) {
    this.text = text;
    this.further = ImmutableList.copyOf(further);
  }

  static Optional<TamarinBuiltIn> named(String name) {
    return Arrays.stream(values())
        .filter(
            theory ->
                (theory != PAIRING && name.equals(theory.id()))
                    || (theory.hasDestructorForm() && name.equals(WITH_DESTRUCTORS + theory.id())))
        .findFirst();
  }

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean hasDestructorForm() {
    return List.of(PAIRING, SYMMETRIC_ENCRYPTION, ASYMMETRIC_ENCRYPTION, SIGNING).contains(this);
  }

  /** The symbols that an attacker cannot apply. */
  Set<String> privateNames() {
    return this == LOCATIONS_REPORT ? Set.of("rep") : Set.of();
  }

  /** The symbols that are destructors even without {@link #WITH_DESTRUCTORS}. */
  Set<String> destructors() {
    return this == LOCATIONS_REPORT ? Set.copyOf(heads()) : Set.of();
  }

  /** Whether Tamarin keeps the theory's symbols out of a user's equations. */
  boolean isSealed() {
    return compareTo(DIFFIE_HELLMAN) >= 0;
  }

  /** The symbols and the rules, extensions included. */
  Problem theory() {
    Problem written = written();
    List<Symbol> symbols = new ArrayList<>(written.symbols());
    symbols.addAll(further);
    List<Statement> rules =
        written.statements().stream()
            .map(rule -> new Statement(rule.left(), rule.right(), true, 0, id()))
            .toList();
    return new Problem(symbols, rules, OrderHints.NONE, List.of());
  }

  /** The rules that are no extensions. */
  List<Statement> properRules() {
    return written().statements().stream().filter(Statement::isRule).toList();
  }

  /** The names of the symbols that the rules define. */
  List<String> heads() {
    return properRules().stream().map(rule -> ((Application) rule.left()).symbol().name()).toList();
  }

  private Problem written() {
    Source source = new Source(id(), "vars x y z m k\n" + text);
    return new TwFormat().read(source, Given.NOTHING, new Draft(source, List.of()));
  }

  /** Drops the equations that repeat built-in ones, as the files that Tamarin writes do. */
  public static Problem withoutRepeats(Problem problem) {
    List<Statement> builtIn = problem.statements().stream().filter(Statement::isBuiltIn).toList();
    return problem.withStatements(
        problem.statements().stream()
            .filter(rule -> rule.isBuiltIn() || !isAmong(rule, builtIn))
            .toList());
  }

  /** Whether one of the others is the same rule, up to the names of variables. */
  public static boolean isAmong(Statement rule, List<Statement> others) {
    return others.stream()
        .filter(
            other ->
                other.left().size() == rule.left().size()
                    && other.right().size() == rule.right().size())
        .anyMatch(other -> generalizes(rule, other) && generalizes(other, rule));
  }

  private static boolean generalizes(Statement general, Statement special) {
    return Pattern.compile(List.of(general.left(), general.right()))
        .matches(List.of(special.left(), special.right()), Budget.unlimited());
  }
}
