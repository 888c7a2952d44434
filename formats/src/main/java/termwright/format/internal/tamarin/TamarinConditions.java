package termwright.format.internal.tamarin;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;

/**
 * Follows {@code #ifdef} and {@code #define} through one Tamarin file, and knows which flags would
 * make the text count that it skips.
 */
final class TamarinConditions {
  /** An open {@code #ifdef}: when the text around it counts, and when this branch does. */
  private record Branch(Token start, FlagCondition around, FlagCondition inside) {}

  private final Tokens tokens;
  private final Map<String, FlagCondition> flags;
  private final FlagCondition file;
  private final Deque<Branch> open = new ArrayDeque<>();

  /**
   * Starts at the top of a file.
   *
   * @param flags when each flag is set; the files of one theory share and update it
   * @param file when the file is included
   */
  TamarinConditions(Tokens tokens, Map<String, FlagCondition> flags, FlagCondition file) {
    this.tokens = tokens;
    this.flags = flags;
    this.file = file;
  }

  /** When the text at the current position counts. */
  FlagCondition current() {
    return open.isEmpty() ? file : open.peek().inside();
  }

  /** Says what would make the current text count. */
  String remedy() {
    return current()
        .fewestFlags()
        .map(needed -> needed.stream().map(flag -> "-D " + flag).collect(joining(" ")))
        .map(options -> "give " + options + " to read it")
        .orElse("give the flags of its #ifdef with -D to read it");
  }

  /** Takes the directive after a '#'. In a proof or a formula, the word is a time point instead. */
  void directive(Token hash) {
    Token word = tokens.peek();
    if (word.offset() != hash.end()) {
      return;
    }
    if (tokens.accept("ifdef")) {
      open.push(new Branch(hash, current(), current().and(disjunction())));
    } else if (tokens.accept("define")) {
      String flag = tokens.name("a flag").text();
      if (!tokens.peek().startsLine()) {
        throw tokens.unsupported(hash, "a #define with a body; run the preprocessor first");
      }
      flags.put(flag, current().or(isSet(flag)));
    } else if (tokens.accept("else")) {
      Branch branch = close(word);
      open.push(
          new Branch(
              branch.start(), branch.around(), branch.around().and(branch.inside().negated())));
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

  private FlagCondition isSet(String flag) {
    return flags.computeIfAbsent(flag, FlagCondition::of);
  }

  private FlagCondition disjunction() {
    FlagCondition value = conjunction();
    while (tokens.accept("|") || tokens.accept("∨")) {
      value = value.or(conjunction());
    }
    return value;
  }

  private FlagCondition conjunction() {
    FlagCondition value = literal();
    while (tokens.accept("&") || tokens.accept("∧")) {
      value = value.and(literal());
    }
    return value;
  }

  private FlagCondition literal() {
    return tokens.accept("not") || tokens.accept("¬") ? atom().negated() : atom();
  }

  private FlagCondition atom() {
    if (!tokens.at("(")) {
      return isSet(tokens.name("a flag").text());
    }
    Token opening = tokens.open("(");
    FlagCondition value = disjunction();
    tokens.close(opening, ")");
    return value;
  }
}
