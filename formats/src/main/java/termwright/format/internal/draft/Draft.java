package termwright.format.internal.draft;

import static java.util.Objects.requireNonNull;
import static termwright.format.internal.text.Limits.quote;

import com.google.common.base.Suppliers;
import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import termwright.format.TermTree;
import termwright.format.internal.doubts.Doubts;
import termwright.format.internal.doubts.Doubts.Doubt;
import termwright.format.internal.text.Place;
import termwright.format.internal.text.Source;
import termwright.problem.Dialect;
import termwright.problem.OrderHints;
import termwright.problem.Problem;
import termwright.problem.Provenance;
import termwright.problem.Statement;
import termwright.rewriting.Identities;
import termwright.term.Axioms;
import termwright.term.Rule;
import termwright.term.Sorts;
import termwright.term.Symbol;
import termwright.term.Term;

/**
 * What a reader has found so far. Most formats may declare a name after they use it, so terms are
 * only made at the end.
 */
public final class Draft {
  private record Declaration(String name, int arity, Place place) {}

  private final Source source;
  private final List<String> warnings;
  private final Outline outline;
  private final List<Symbol> builtInSymbols = new ArrayList<>();
  private final List<Declaration> declarations = new ArrayList<>();
  private final Set<String> declared = new HashSet<>();
  private final Map<String, Axioms> axioms = new HashMap<>();
  private final Map<String, Place> axiomPlaces = new LinkedHashMap<>();
  private final Set<String> variables = new HashSet<>();
  private final Map<String, Place> constants = new LinkedHashMap<>();
  private final Queue<Supplier<Statement>> statements = new ArrayDeque<>();
  private final List<Rule> written = new ArrayList<>();
  private final Set<String> markedConstants = new HashSet<>();
  private final Set<String> privateNames = new HashSet<>();
  private final Set<String> destructors = new HashSet<>();
  private Predicate<String> isVariable = name -> false;
  private List<String> expectedVariables = List.of();
  private boolean listsVariables;
  private boolean declarationsRequired;
  private boolean resolvesOperators;
  private @Nullable Function<Doubts, List<Doubt>> doubts;
  private OrderHints hints = OrderHints.NONE;
  private Sorts sorts = Sorts.NONE;
  private Function<List<Statement>, Dialect> dialect = built -> Dialect.Plain.INSTANCE;

  private @Nullable Signature signature;

  public Draft(Source source, List<String> warnings) {
    this(source, warnings, new Outline(false));
  }

  public Draft(Source source, List<String> warnings, Outline outline) {
    this.outline = outline;
    this.source = source;
    this.warnings = new ArrayList<>(warnings);
  }

  public static Axioms axiomsNamed(String name, Place place) {
    if (!name.matches("A|C|AC")) {
      throw place.unsupported("the theory " + quote(name) + "; the known ones are A, C and AC");
    }
    return Axioms.valueOf(name);
  }

  /** Where a reader notes what an editor needs to know. */
  public Outline outline() {
    return outline;
  }

  public void declare(String name, int arity, Place place) {
    outline.add(new Outline.Name(place, name));
    declared.add(name);
    declarations.add(new Declaration(name, arity, place));
  }

  public boolean isDeclared(String name) {
    return declared.contains(name);
  }

  public void requireDeclarations() {
    declarationsRequired = true;
  }

  /** Lets the signature tell what a minus or {@code ⁻¹} means, which are otherwise plain names. */
  public void resolveOperators() {
    resolvesOperators = true;
  }

  /** Says which doubts apply, in a format where a name may be neither declared nor marked. */
  public void doubts(Function<Doubts, List<Doubt>> ofFormat) {
    doubts = ofFormat;
  }

  /** Adds to the axioms of a symbol, so that A and C make AC. */
  public void axioms(String name, Axioms added, Place place) {
    Axioms old = axioms.getOrDefault(name, Axioms.NONE);
    axioms.put(
        name,
        Axioms.of(
            old.isAssociative() || added.isAssociative(),
            old.isCommutative() || added.isCommutative()));
    axiomPlaces.putIfAbsent(name, place);
  }

  public void variable(String name) {
    variables.add(name);
  }

  /**
   * Notes the names that the user wants as variables, to warn if the format makes symbols of them.
   */
  public void expectVariables(List<String> names) {
    expectedVariables = names;
  }

  /** Says which bare names are variables although no declaration lists them. */
  public void variables(Predicate<String> test) {
    isVariable = test;
  }

  /** Notes that the source has a list of its variables, which may be empty. */
  public void listsVariables() {
    listsVariables = true;
  }

  /** Says that a name is a constant, without moving it in the order of the symbols. */
  public void constant(String name, Place place) {
    constants.putIfAbsent(name, place);
  }

  /** Notes that the source writes a constant as no variable can be written, such as {@code X()}. */
  public void markConstant(String name) {
    markedConstants.add(name);
  }

  public void markPrivate(String name) {
    privateNames.add(name);
  }

  public void markDestructor(String name) {
    destructors.add(name);
  }

  public void dialect(Dialect ofTerms) {
    dialect = built -> ofTerms;
  }

  /** Sets a dialect that is made from the statements, after the symbols are settled. */
  public void dialect(Function<List<Statement>, Dialect> ofTerms) {
    dialect = ofTerms;
  }

  /** Sets the signature, whose identities bring their rules. */
  public void sorts(Sorts signature) {
    sorts = signature;
  }

  public void hints(OrderHints more) {
    hints = hints.and(more);
  }

  /** Adds a rule. The result gives its statement once the draft is built. */
  public Supplier<Statement> rule(TermTree left, TermTree right, Place place) {
    return rule(left, right, place, UnaryOperator.identity());
  }

  /** Adds a rule whose sides get a last change, such as sorts for their variables. */
  public Supplier<Statement> rule(
      TermTree left, TermTree right, Place place, UnaryOperator<Term> finish) {
    return add(statement(left, right, true, place, finish));
  }

  /** Like {@link #rule}, for an equation. */
  public Supplier<Statement> equation(TermTree left, TermTree right, Place place) {
    return add(statement(left, right, false, place, UnaryOperator.identity()));
  }

  /** Like {@link #rule}, for one that is no part of the theory, and that only the dialect keeps. */
  public Supplier<Statement> ruleAside(TermTree left, TermTree right, Place place) {
    return statement(left, right, true, place, UnaryOperator.identity());
  }

  private Supplier<Statement> add(Supplier<Statement> statement) {
    statements.add(statement);
    return statement;
  }

  private Supplier<Statement> statement(
      TermTree left, TermTree right, boolean isRule, Place place, UnaryOperator<Term> finish) {
    Source from = place.source();
    String file = from.equals(source) ? "" : from.name();
    return Suppliers.memoize(
        () -> {
          Signature built = requireNonNull(signature);
          Statement statement =
              new Statement(
                  finish.apply(built.term(left, from)),
                  finish.apply(built.term(right, from)),
                  isRule,
                  place.line(),
                  file);
          if (!axioms.isEmpty()) {
            written.add(new Rule(built.written(left, from), built.written(right, from)));
          }
          return outline.built(statement, place);
        });
  }

  /** Adds a symbol that the notation brings with it. */
  public void builtIn(Symbol symbol) {
    builtInSymbols.add(symbol);
    declared.add(symbol.name());
  }

  /** Adds a theory that the file names instead of spelling it out. */
  public void builtIn(Problem theory) {
    for (Symbol symbol : theory.symbols()) {
      builtIn(symbol);
      if (symbol.axioms() != Axioms.NONE) {
        axioms.put(symbol.name(), symbol.axioms());
      }
    }
    theory.statements().forEach(statement -> statements.add(() -> statement));
  }

  public void warn(Place place, String cause) {
    warn(place.warning(cause));
  }

  public void warn(String message) {
    warnings.add(message);
  }

  public Problem build(String format) {
    Signature signature =
        new Signature(axioms, isVariable.and(name -> !constants.containsKey(name)));
    if (!resolvesOperators) {
      signature.takeNamesLiterally();
    }
    this.signature = signature;
    builtInSymbols.forEach(signature::add);
    variables.forEach(signature::addVariable);
    declarations.forEach(symbol -> signature.symbol(symbol.name(), symbol.arity(), symbol.place()));
    if (declarationsRequired) {
      signature.close();
    }
    List<Statement> built = new ArrayList<>();
    while (!statements.isEmpty()) {
      built.add(statements.remove().get());
    }
    axiomPlaces.forEach((name, place) -> signature.symbol(name, 2, place));
    constants.forEach((name, place) -> addConstant(name, place, signature));
    for (String name : expectedVariables) {
      Place place = signature.placeOf(name);
      if (place != null) {
        warn(place, quote(name) + " stays a symbol, since --vars applies to no file but .tw");
      }
    }
    if (doubts != null) {
      warnOf(doubts.apply(new Doubts(built, settledNames(), listsVariables)), signature);
    }
    // The rules that only the dialect keeps must not add their symbols to the theory.
    List<Symbol> symbols = signature.symbols();
    Provenance provenance =
        new Provenance(
            format, privateNames, destructors, false, false, dialect.apply(built), written);
    return new Problem(
        symbols, new Identities(sorts).closure(built), hints, warnings, provenance, sorts);
  }

  private void addConstant(String name, Place place, Signature signature) {
    if (variables.contains(name)) {
      throw place.error(quote(name) + " is listed both as a variable and as a constant");
    }
    signature.symbol(name, 0, place);
  }

  private Set<String> settledNames() {
    return Sets.union(
        Sets.union(variables, declared), Sets.union(constants.keySet(), markedConstants));
  }

  private void warnOf(List<Doubt> found, Signature signature) {
    for (Doubt doubt : found) {
      Place place = signature.placeOf(doubt.names().get(0));
      warn(place == null ? source.at(source.offset(doubt.line(), 1)) : place, doubt.cause());
    }
  }
}
