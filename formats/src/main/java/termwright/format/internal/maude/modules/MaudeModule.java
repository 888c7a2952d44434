package termwright.format.internal.maude.modules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import termwright.format.internal.maude.modules.MaudeStatement.Kind;
import termwright.format.internal.text.Place;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;
import termwright.problem.InputException;

/**
 * The text of a module, split into statements. None of them is read until the module is needed.
 *
 * @param place that of its name
 * @param implicitImports the modules that commands such as {@code set include BOOL on} bring in
 * @param fault why the text cannot be split, if it cannot
 */
public record MaudeModule(
    String name,
    Place place,
    boolean parameterized,
    List<String> implicitImports,
    List<MaudeStatement> statements,
    Optional<InputException> fault) {
  private static final Set<String> STARTS =
      Set.of("fmod", "mod", "fth", "th", "omod", "oth", "smod", "sth");
  private static final Set<String> ENDS =
      Set.of("endfm", "endm", "endfth", "endth", "endom", "endoth", "endsm", "endsth");

  private static final Set<String> BEFORE_TERMS =
      Set.of("eq", "ceq", "rl", "crl", "(", ",", ":", "=", ":=", "=>", "then", "else");

  public static boolean isKeyword(String word) {
    return STARTS.contains(word) || ENDS.contains(word) || Kind.of(word) != Kind.UNKNOWN;
  }

  /**
   * Whether a module starts here. A meta-term looks alike, but its name is quoted or a variable.
   */
  static boolean startsAt(Tokens tokens) {
    if (!tokens.peek().isWord() || !STARTS.contains(tokens.peek().text())) {
      return false;
    }
    Token name = tokens.after(tokens.peek());
    Token next = tokens.after(name);
    return name.isWord() && !name.text().matches("'.*|.+:.+") && (next.is("is") || next.is("{"));
  }

  /** Takes the module that {@link #startsAt starts} here. */
  static MaudeModule read(Tokens tokens, List<String> implicitImports) {
    Token header = tokens.next();
    Token name = tokens.next();
    boolean parameterized = tokens.at("{");
    while (!tokens.atEnd() && !tokens.accept("is")) {
      tokens.next();
    }
    List<MaudeStatement> statements = new ArrayList<>();
    InputException fault = null;
    while (!tokens.atEnd() && !isEnd(tokens.peek())) {
      Token keyword = tokens.peek();
      OptionalInt dot = skipStatement(tokens);
      if (dot.isEmpty()) {
        fault = tokens.error(keyword, "this statement has no final dot outside parentheses");
      } else if (dot.getAsInt() >= keyword.end()) {
        statements.add(
            new MaudeStatement(tokens.source(), keyword, Kind.of(keyword.text()), dot.getAsInt()));
      }
    }
    if (!isEnd(tokens.next())) {
      fault = tokens.error(header, "this module is never ended");
    }
    return new MaudeModule(
        name.text(),
        tokens.place(name),
        parameterized,
        implicitImports,
        statements,
        Optional.ofNullable(fault));
  }

  /**
   * Moves past the final dot, or else to the end of the module. A dot may be an operator too: it
   * ends a statement only if a keyword follows, and it is in no parentheses and no meta-module.
   */
  private static OptionalInt skipStatement(Tokens tokens) {
    int parentheses = 0;
    int metaModules = 0;
    boolean afterStart = false;
    String previous = "";
    while (!tokens.atEnd() && (metaModules > 0 || !isEnd(tokens.peek()))) {
      Token token = tokens.next();
      parentheses += token.is("(") ? 1 : token.is(")") ? -1 : 0;
      metaModules += afterStart && token.is("is") ? 1 : isEnd(token) ? -1 : 0;
      // After a term, mod is the user's operator.
      afterStart =
          afterStart
              ? !token.is("is")
              : token.isWord()
                  && STARTS.contains(token.text())
                  && (!token.is("mod") || BEFORE_TERMS.contains(previous));
      previous = token.text();
      if (token.isWord() && token.text().endsWith(".") && parentheses <= 0 && metaModules == 0) {
        Token next = tokens.peek();
        if (isEnd(next) || (next.isWord() && Kind.of(next.text()) != Kind.UNKNOWN)) {
          return OptionalInt.of(token.end() - 1);
        }
      }
    }
    return OptionalInt.empty();
  }

  private static boolean isEnd(Token token) {
    return token.isWord() && ENDS.contains(token.text());
  }

  List<MaudeStatement> all(Kind... kinds) {
    return statements.stream().filter(one -> Arrays.asList(kinds).contains(one.kind())).toList();
  }

  boolean hasVariantEquations() {
    return all(Kind.EQUATION).stream()
        .map(MaudeEquation::of)
        .anyMatch(MaudeEquation::servesUnification);
  }
}
