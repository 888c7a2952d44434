package termwright.format;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import termwright.problem.InputException;
import termwright.problem.Problem;
import termwright.term.Axioms;
import termwright.term.Symbol;
import termwright.term.Term;

/**
 * Reads terms in the syntax of {@code .tw} files, over a theory's symbols and new free ones.
 *
 * <p>A name from {@code u} to {@code z}, with any digits or primes after it, is a variable unless
 * the theory has it as a symbol. A reader remembers the symbols it meets, so that all its terms
 * agree on arities; it is not safe for use by several threads. Wrong input gives an {@link
 * InputException}.
 */
public final class TermReader {
  private static final Pattern VARIABLE = Pattern.compile("[u-z][0-9'′’₀-₉]*+");

  private final Signature signature;

  private TermReader(Collection<Symbol> symbols, Collection<String> variables) {
    Map<String, Axioms> axioms = new HashMap<>();
    signature = new Signature(axioms, TermReader::looksLikeVariable);
    for (Symbol symbol : symbols) {
      if (variables.contains(symbol.name())) {
        throw new InputException(
            Limits.quote(symbol.name()) + " is a symbol of the theory, so it cannot be a variable");
      }
      axioms.put(symbol.name(), symbol.axioms());
      signature.add(symbol);
    }
    variables.forEach(signature::addVariable);
  }

  /** A reader over the symbols of a problem. */
  public static TermReader of(Problem problem) {
    return of(problem.symbols(), List.of());
  }

  /** A reader over these symbols, for which the given names are variables too. */
  public static TermReader of(Collection<Symbol> symbols, Collection<String> variables) {
    return new TermReader(symbols, variables);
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
    return read(Decoding.read(file, warning -> {}));
  }

  private Term read(Source source) {
    return Limits.withStackFor(source, () -> signature.term(parse(source), source));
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
    return tree(new Source(origin, text), associative);
  }

  /** Like {@link #tree(String, String, Predicate)}, for the one term that a file holds. */
  public static TermTree tree(Path file, Predicate<String> associative) {
    return tree(Decoding.read(file, warning -> {}), associative);
  }

  private static TermTree tree(Source source, Predicate<String> associative) {
    TermTree root = Limits.withStackFor(source, () -> parse(source));
    Deque<TermTree> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      TermTree tree = pending.remove();
      if (!associative.test(tree.name())) {
        TwTermParser.refuseChain(tree, source);
      }
      pending.addAll(tree.arguments());
    }
    return root;
  }

  private static TermTree parse(Source source) {
    Tokens tokens = new Tokens(source, TwTermParser.LEXICON);
    TermTree tree = TwTermParser.acrossLines(tokens).term();
    if (!tokens.atEnd()) {
      throw tokens.expected("the end of the term");
    }
    return tree;
  }

  static boolean looksLikeVariable(String name) {
    return VARIABLE.matcher(name).matches();
  }
}
