package termwright.format.internal.draft;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import termwright.format.TermTree;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Place;
import termwright.format.internal.text.Tokens;
import termwright.problem.Dialect;
import termwright.problem.InputException;
import termwright.term.Sort;
import termwright.term.Symbol;
import termwright.term.Term;

/** A format's notation for a term that stands alone, and may have symbols that its theory lacks. */
public interface TermSyntax extends Dialect {
  /**
   * What the terms of one question share.
   *
   * @param symbols those of the theory, by name
   * @param sorts the sort that each variable had first, for parsers to fill
   */
  record Context(
      Map<String, Symbol> symbols, Map<String, String> sorts, Consumer<String> warnings) {}

  Lexicon lexicon();

  /**
   * Parses a term. A name that the notation does not settle keeps the shape of a name.
   *
   * @throws InputException if it is no term in this notation; it may yet be one of {@code .tw}
   */
  TermTree term(Tokens tokens, Context context);

  /** Gives the format's meaning to the root of a term that is written as in {@code .tw} files. */
  default TermTree adopt(TermTree term, Context context) {
    return term;
  }

  /** Whether the format or the source makes this name a variable. */
  default boolean isVariable(String name) {
    return false;
  }

  /** The line by which a source in this format brings in a function, if it is a built-in one. */
  default Optional<String> declaration(String name) {
    return Optional.empty();
  }

  /** Whether the format or the source has this name, although the theory may lack it. */
  default boolean knows(String name) {
    return false;
  }

  /** Gives a term that was read its sorts, or refuses it at this place. */
  default Term complete(Term term, Place place, Context context) {
    return term;
  }

  /** The kind of a term that was read, if the format has sorts and they tell it. */
  default Optional<Sort> kindOf(Term term, Context context) {
    return Optional.empty();
  }

  /** The term as a user of the format would write it. */
  default String write(Term term) {
    return term.toString();
  }

  default String writeEquation(Term left, Term right) {
    return write(left) + " = " + write(right);
  }
}
