package termwright.format.internal.tamarin;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;

/**
 * Follows {@code #ifdef} and {@code #define} through one Tamarin file, as Tamarin does when its
 * command line defines no flag.
 */
final class TamarinConditions {
  /**
   * An open {@code #ifdef}: whether the text around it counts, and whether this branch is taken.
   */
  private record Branch(Token start, boolean reached, boolean taken) {}

  private final Tokens tokens;
  private final Set<String> flags;
  private final Deque<Branch> open = new ArrayDeque<>();

  TamarinConditions(Tokens tokens, Set<String> flags) {
    this.tokens = tokens;
    this.flags = flags;
  }

  /** Whether the text at the current position counts. */
  boolean hold() {
    return open.isEmpty() || (open.peek().reached() && open.peek().taken());
  }

  /** Says why the current text does not count. */
  String reason() {
    int line = tokens.place(open.element().start()).line();
    return "because of the #ifdef in line " + line + "; a #define above it sets a flag";
  }

  /** Takes the directive after a '#'. In a proof or a formula, the word is a time point instead. */
  void directive(Token hash) {
    Token word = tokens.peek();
    if (word.offset() != hash.end()) {
      return;
    }
    if (tokens.accept("ifdef")) {
      open.push(new Branch(hash, hold(), disjunction()));
    } else if (tokens.accept("define")) {
      String flag = tokens.name("a flag").text();
      if (!tokens.peek().startsLine()) {
        throw tokens.unsupported(hash, "a #define with a body; run the preprocessor first");
      }
      if (hold()) {
        flags.add(flag);
      }
    } else if (tokens.accept("else")) {
      Branch branch = close(word);
      open.push(new Branch(branch.start(), branch.reached(), !branch.taken()));
    } else if (tokens.accept("endif")) {
      close(word);
    } else if (hash.startsLine() && word.text().matches("if|ifndef|elif|undef")) {
      throw tokens.unsupported(hash, "the directive #" + word.text());
    }
  }

  void requireClosed() {
    if (!open.isEmpty()) {
      throw tokens.error(open.peek().start(), "this #ifdef has no #endif");
    }
  }

  private Branch close(Token word) {
    if (open.isEmpty()) {
      throw tokens.error(word, "#" + word.text() + " has no #ifdef");
    }
    return open.pop();
  }

  private boolean disjunction() {
    boolean value = conjunction();
    while (tokens.accept("|") || tokens.accept("∨")) {
      value |= conjunction();
    }
    return value;
  }

  private boolean conjunction() {
    boolean value = literal();
    while (tokens.accept("&") || tokens.accept("∧")) {
      value &= literal();
    }
    return value;
  }

  private boolean literal() {
    boolean negated = tokens.accept("not") || tokens.accept("¬");
    if (!tokens.at("(")) {
      return flags.contains(tokens.name("a flag").text()) != negated;
    }
    Token opening = tokens.open("(");
    boolean value = disjunction();
    tokens.close(opening, ")");
    return value != negated;
  }
}
