package termwright.format;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import termwright.format.internal.doubts.TermDoubts;
import termwright.format.internal.draft.Signature;
import termwright.format.internal.draft.TermSyntax;
import termwright.format.internal.draft.TermSyntax.Context;
import termwright.format.internal.text.Decoding;
import termwright.format.internal.text.Limits;
import termwright.format.internal.text.Place;
import termwright.format.internal.text.Source;
import termwright.format.internal.text.Spelling;
import termwright.format.internal.text.Trees;
import termwright.format.internal.tw.LoneTerm;
import termwright.problem.Dialect;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.term.Axioms;
import termwright.term.Sort;
import termwright.term.Symbol;
import termwright.term.Term;

/**
 * Reads terms over a theory's symbols and new free ones, in the syntax of {@code .tw} files or in
 * that of the format from which the theory was read.
 *
 * <p>A name from {@code u} to {@code z}, with any digits or primes after it, is a variable unless
 * the theory or its model declares it. A reader remembers the symbols it meets, so that all its
 * terms agree on arities; it is not safe for use by several threads. Wrong input gives an {@link
 * InputException}.
 */
public final class TermReader {
  private final Problem theory;
  private final Dialect dialect;
  private final Signature signature;
  private final Context context;
  private final List<Supplier<Term>> written = new ArrayList<>();
  private final Set<String> variablesMet = new HashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  private TermReader(Problem theory, Collection<Symbol> further, Collection<String> variables) {
    this.theory = theory;
    this.dialect = theory.provenance().dialect();
    Map<String, Axioms> axioms = new HashMap<>();
    Map<String, Symbol> symbols = new HashMap<>();
    signature = new Signature(axioms, this::isVariable);
    List<Symbol> given = new ArrayList<>(theory.symbols());
    given.addAll(further);
    for (Symbol symbol : given) {
      if (variables.contains(symbol.name())) {
        throw new InputException(
            Limits.quote(symbol.name()) + " is a symbol of the theory, so it cannot be a variable");
      }
      axioms.put(symbol.name(), symbol.axioms());
      symbols.put(symbol.name(), symbol);
      signature.add(symbol);
    }
    variables.forEach(signature::addVariable);
    context = new Context(symbols, new HashMap<>(), warnings::add);
  }

  /** A reader over the symbols of a problem, which knows the notation of its format. */
  public static TermReader of(Problem problem) {
    return of(problem, List.of(), List.of());
  }

  /** Like {@link #of(Problem)}, with further symbols, and with names that are variables too. */
  public static TermReader of(
      Problem problem, Collection<Symbol> further, Collection<String> variables) {
    return new TermReader(problem, further, variables);
  }

  /** A reader over these symbols, for which the given names are variables too. */
  public static TermReader of(Collection<Symbol> symbols, Collection<String> variables) {
    return of(Problem.ofRules(List.of()), symbols, variables);
  }

  /** Reads one term, which may span lines. */
  public Term read(String text) {
    return read("term", text);
  }

  /** Reads one term; errors call the text {@code origin}. */
  public Term read(String origin, String text) {
    return read(new Source(origin, text));
  }

  /** Reads the one term that a file holds. */
  public Term read(Path file) {
    return read(Decoding.read(file, Detection::lexicon, warnings::add));
  }

  private Term read(Source source) {
    return Limits.withStackFor(
        source,
        () -> {
          TermTree tree = LoneTerm.parse(source, dialect, context);
          Term term = signature.term(tree, source);
          written.add(() -> Limits.withStackFor(source, () -> signature.written(tree, source)));
          term.variables().forEach(variable -> variablesMet.add(variable.name()));
          return dialect instanceof TermSyntax syntax
              ? syntax.complete(term, source.at(0), context)
              : term;
        });
  }

  /**
   * Refuses two terms of this reader between which no equation can hold, since the theory has sorts
   * and they are of different kinds.
   */
  public void requireOneKind(Term s, Term t) {
    if (dialect instanceof TermSyntax syntax) {
      List<Sort> kinds =
          Stream.of(s, t)
              .flatMap(term -> syntax.kindOf(term, context).stream())
              .distinct()
              .toList();
      if (kinds.size() > 1) {
        throw new InputException(
            "the terms are of different kinds, %s and %s, so no equation can hold between them"
                .formatted(kinds.get(0), kinds.get(1)));
      }
    }
  }

  /** Without a theory, a letter before u resembles nothing, unless it is a usual unknown. */
  private boolean isBeyondDoubt(Symbol added) {
    return theory.symbols().isEmpty()
        && added.name().matches(added.arity() > 0 ? "[a-t]" : "[a-jlo-t]");
  }

  private boolean isVariable(String name) {
    return (Spelling.looksLikeVariable(name) && !isKnown(name))
        || (dialect instanceof TermSyntax syntax && syntax.isVariable(name));
  }

  private boolean isKnown(String name) {
    return dialect instanceof TermSyntax syntax && syntax.knows(name);
  }

  private Optional<String> declaration(String name) {
    return dialect instanceof TermSyntax syntax ? syntax.declaration(name) : Optional.empty();
  }

  /**
   * What is doubtful in the terms read so far, such as a function that the theory lacks.
   *
   * @param instantiated whether the question instantiates variables, as unification does; only then
   *     can it matter that a name such as {@code X} was taken for a constant
   */
  public List<String> warnings(boolean instantiated) {
    Map<Symbol, Place> added = new LinkedHashMap<>();
    List<String> all = new ArrayList<>(warnings);
    for (Symbol symbol : signature.symbols()) {
      String name = symbol.name();
      Place place = signature.placeOf(name);
      if (place != null && !isKnown(name)) {
        added.put(symbol, place);
      } else if (place != null
          && instantiated
          && symbol.arity() == 0
          && Spelling.looksLikeVariable(name)
          && !place.source().text().startsWith(name + "()", place.offset())) {
        all.add(
            place.warning(
                "%s is a constant, since the model declares it; --vars %s makes it a variable, and %s() says that a constant is meant"
                    .formatted(Limits.quote(name), name, name)));
      }
    }
    // Most calls have nothing to judge, and loading the judge would lengthen their start.
    if (!added.keySet().stream().allMatch(this::isBeyondDoubt)) {
      all.addAll(
          new TermDoubts(theory, added, variablesMet, this::declaration).warnings(instantiated));
    }
    return all;
  }

  /** The terms read so far, in their order, each with its own brackets. */
  public List<Term> written() {
    return written.stream().map(Supplier::get).toList();
  }

  /** The symbols of the theory, and then those that the terms read so far have added. */
  public List<Symbol> symbols() {
    return signature.symbols();
  }

  /**
   * Parses a term without giving its names a meaning, for symbols that have no fixed arity.
   *
   * @param associative tells the operators that may stand in a chain such as {@code a + b + c}
   */
  public static TermTree tree(String origin, String text, Predicate<String> associative) {
    return of(List.of(), List.of()).tree(new Source(origin, text), associative);
  }

  /** Like {@link #tree(String, String, Predicate)}, for the one term that a file holds. */
  public static TermTree tree(Path file, Predicate<String> associative) {
    return of(List.of(), List.of())
        .tree(Decoding.read(file, Detection::lexicon, warning -> {}), associative);
  }

  /** Like {@link #tree(String, String, Predicate)}, in this reader's notation and axioms. */
  public TermTree tree(String origin, String text) {
    return tree(new Source(origin, text), this::isAssociative);
  }

  /** Like {@link #tree(String, String)}, for the one term that a file holds. */
  public TermTree tree(Path file) {
    return tree(Decoding.read(file, Detection::lexicon, warnings::add), this::isAssociative);
  }

  private boolean isAssociative(String name) {
    Symbol symbol = context.symbols().get(name);
    return symbol != null && symbol.axioms().isAssociative();
  }

  private TermTree tree(Source source, Predicate<String> associative) {
    TermTree root = Limits.withStackFor(source, () -> LoneTerm.parse(source, dialect, context));
    Deque<TermTree> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      TermTree tree = pending.remove();
      if (!associative.test(tree.name())) {
        Trees.refuseChain(tree, source);
      }
      pending.addAll(tree.arguments());
    }
    return root;
  }
}
