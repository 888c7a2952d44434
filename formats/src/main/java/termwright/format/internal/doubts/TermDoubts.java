package termwright.format.internal.doubts;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;
import static termwright.format.internal.text.Limits.quote;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import termwright.format.internal.text.Place;
import termwright.format.internal.text.Spelling;
import termwright.problem.Problem;
import termwright.term.Symbol;
import termwright.term.Variable;

/**
 * Judges the symbols that terms add to a theory. Adding some is ordinary, so only those draw a
 * warning that look meant as something else.
 */
public final class TermDoubts {
  /** What people call an arbitrary function. */
  private static final Pattern PLACEHOLDER = Pattern.compile("[fgh][0-9'₀-₉]*");

  /** What people call an arbitrary constant, even if the theory calls its variables so. */
  private static final Pattern PLAIN_CONSTANT = Pattern.compile("[a-e][0-9']*");

  private static final Pattern LIKE_VARIABLE =
      Pattern.compile("\\p{Lu}.*|\\p{IsGreek}[0-9'₀-₉]*|.*_");

  /** What papers call a message, a key and a number, be it a given one or any. */
  private static final Pattern USUAL_UNKNOWN = Pattern.compile("[kmn][0-9'₀-₉]*");

  /** Shorter names are one edit apart by chance. */
  private static final int SHORTEST_MISSPELLING = 4;

  /** A term may have thousands of new names, and each costs a search for the nearest. */
  private static final int MOST_WARNINGS = 10;

  private final Problem theory;
  private final Map<Symbol, Place> added;
  private final Set<String> variables;
  private final Function<String, Optional<String>> declarations;

  /**
   * @param added the new symbols, with the places where they first stand
   * @param variables the names of the variables of the terms
   * @param declarations tells the line, if any, by which the theory's format brings in a name
   */
  public TermDoubts(
      Problem theory,
      Map<Symbol, Place> added,
      Set<String> variables,
      Function<String, Optional<String>> declarations) {
    this.declarations = declarations;
    this.theory = theory;
    this.added = added;
    this.variables = variables;
  }

  /** At most one for each name. Variables matter only to a question that instantiates them. */
  public List<String> warnings(boolean instantiated) {
    List<Symbol> functions = theory.symbols().stream().filter(f -> f.arity() > 0).toList();
    List<Symbol> constants = theory.symbols().stream().filter(c -> c.arity() == 0).toList();
    Set<String> factors =
        Stream.concat(constants.stream(), added.keySet().stream())
            .filter(symbol -> symbol.arity() == 0)
            .map(Symbol::name)
            .collect(toSet());
    Set<String> ofTheory = instantiated ? variablesOfTheory() : Set.of();
    Function<Symbol, Optional<String>> doubt =
        symbol ->
            symbol.arity() > 0
                ? ofFunction(symbol, functions)
                : ofConstant(symbol, constants)
                    .or(() -> ofInverse(symbol, functions))
                    .or(() -> ofProduct(symbol.name(), factors))
                    .or(() -> ofVariable(symbol.name(), ofTheory).filter(unused -> instantiated));
    return added.entrySet().stream()
        .filter(use -> use.getKey().arity() > 0 || !isSettled(use.getKey().name(), use.getValue()))
        .flatMap(use -> doubt.apply(use.getKey()).map(use.getValue()::warning).stream())
        .limit(MOST_WARNINGS)
        .toList();
  }

  private Optional<String> ofFunction(Symbol function, List<Symbol> functions) {
    String name = function.name();
    boolean operator = Spelling.isOperator(name);
    List<Symbol> alike =
        functions.stream()
            .filter(
                other ->
                    NearestName.distance(name, other.name()) == 0
                        || (operator
                            ? other.arity() == function.arity() && isOperatorLike(other)
                            : !Spelling.isOperator(other.name())))
            .toList();
    Optional<Symbol> nearest = NearestName.among(alike.isEmpty() ? functions : alike, function);
    boolean ordinary = theory.statements().isEmpty() || PLACEHOLDER.matcher(name).matches();
    String kind = operator ? "operator" : "function";
    boolean slip = nearest.filter(other -> isSlip(name, other.name())).isPresent();
    Optional<String> declaration = ordinary || slip ? Optional.empty() : declarations.apply(name);
    if (declaration.isPresent()) {
      return declaration.map(
          line ->
              "the theory has no %s %s, so no equation applies to it; `%s` brings it in"
                  .formatted(kind, quote(name), line));
    }
    return nearest
        .filter(other -> !ordinary || NearestName.distance(name, other.name()) == 0)
        .map(other -> lacks(kind, name, other));
  }

  /** Any two operators are one edit apart. */
  private static boolean isSlip(String name, String other) {
    return NearestName.distance(name, other) <= (Spelling.isOperator(name) ? 0 : 1);
  }

  private static boolean isOperatorLike(Symbol symbol) {
    return symbol.isAc() || Spelling.isOperator(symbol.name());
  }

  private Optional<String> ofConstant(Symbol constant, List<Symbol> constants) {
    String name = constant.name();
    if (variables.contains(name)) {
      return Optional.of(
          quote(name)
              + " is a constant here, but a variable where it has a sort; give it one here too");
    }
    boolean numeral = name.matches("[0-9]+");
    int slips = name.length() >= SHORTEST_MISSPELLING && !name.matches(".*[0-9']") ? 1 : 0;
    Optional<String> misspelled =
        NearestName.among(constants, constant)
            .filter(other -> NearestName.distance(name, other.name()) <= slips)
            .filter(other -> numeral || name.length() > 1 || other.name().length() > 1)
            .map(other -> lacks("constant", name, other));
    return misspelled.isEmpty() && numeral && !theory.statements().isEmpty()
        ? Optional.of(
            "the theory has no " + quote(name) + ", so it is a new constant and no number")
        : misspelled;
  }

  private static String lacks(String kind, String name, Symbol nearest) {
    return "the theory has no %s %s, so no equation applies to it; the nearest name is %s"
        .formatted(kind, quote(name), quote(nearest.name()));
  }

  /** A second constant a' is common, but not multiplied with a, in a theory that has inverses. */
  private Optional<String> ofInverse(Symbol constant, List<Symbol> functions) {
    String stem = WrittenAlgebra.stem(constant.name());
    if (!WrittenAlgebra.isPrimed(constant.name()) || !standsBeside(stem, constant)) {
      return Optional.empty();
    }
    return functions.stream()
        .filter(f -> f.arity() == 1 && NearestName.distance("inv", f.name()) == 0)
        .findFirst()
        .map(
            inverse ->
                "%s is a name of its own; the inverse is %s(%s)"
                    .formatted(constant.name(), inverse.name(), stem));
  }

  private boolean standsBeside(String stem, Symbol primed) {
    String order = "(?<![\\w'])%s[\\s()]*+[^\\w\\s(),'^][\\s()]*+%s(?![\\w'′’])";
    String plain = Pattern.quote(stem);
    String other = Pattern.quote(primed.name());
    return Pattern.compile(order.formatted(plain, other) + "|" + order.formatted(other, plain))
        .matcher(requireNonNull(added.get(primed)).source().text())
        .find();
  }

  private Optional<String> ofProduct(String name, Set<String> factors) {
    String base = WrittenAlgebra.withoutSuperscripts(name);
    // In 2c and c², the one letter needs no other use to be a factor.
    boolean ofOneLetter = base.matches("[0-9]*\\p{L}") && !name.matches("\\p{L}");
    boolean product =
        ofOneLetter
            || (WrittenAlgebra.isWord(base) && !theory.symbols().isEmpty())
            || WrittenAlgebra.isProduct(
                base, letter -> factors.contains(letter) || Spelling.looksLikeVariable(letter));
    return product
        ? Optional.of(
            quote(name) + " is one constant; a product or a power needs its operator, as in a * a")
        : Optional.empty();
  }

  /**
   * Who has written a variable knows the convention, and has not seen a built-in theory's names.
   */
  private Set<String> variablesOfTheory() {
    return theory.statements().stream()
        .filter(statement -> !statement.isBuiltIn() || variables.isEmpty())
        .flatMap(statement -> Stream.of(statement.left(), statement.right()))
        .flatMap(side -> side.variables().stream())
        .map(Variable::name)
        .filter(name -> variables.isEmpty() || !PLAIN_CONSTANT.matcher(name).matches())
        .collect(toSet());
  }

  private Optional<String> ofVariable(String name, Set<String> ofTheory) {
    if (name.matches("[~$]\\w.*")) {
      return Optional.of(
          quote(name)
              + " is read as a constant, since variables have no sorts; it stands for one name");
    }
    return VariableDoubts.isPlainVariable(name)
            || LIKE_VARIABLE.matcher(name).matches()
            || ofTheory.contains(name)
            || (USUAL_UNKNOWN.matcher(name).matches()
                && (variables.isEmpty() || theory.statements().isEmpty()))
        ? Optional.of(
            "%s is a constant; --vars %s makes it a variable, and %s() says that a constant is meant"
                .formatted(quote(name), name, name))
        : Optional.empty();
  }

  /** An empty list of arguments says that a new constant is meant. */
  private static boolean isSettled(String name, Place place) {
    return place.source().text().startsWith(name + "()", place.offset());
  }
}
