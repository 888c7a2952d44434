package termwright.format.internal.maude.modules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;
import termwright.problem.InputException;
import termwright.term.Axioms;

/**
 * What stands in brackets after the declaration of an operator.
 *
 * @param precedence -1 if none is declared
 * @param gather the gathering pattern, such as {@code "eE"}, or empty if none is declared
 * @param ditto whether an earlier declaration has the attributes
 * @param others those that change no equation, such as {@code ctor}, as they are written
 * @param unsupported the refusal of one that changes equations in a way that is not built in
 */
public record OperatorAttributes(
    Axioms axioms,
    Optional<Unit> identity,
    int precedence,
    String gather,
    boolean ditto,
    List<String> others,
    Optional<InputException> unsupported) {
  static final OperatorAttributes NONE =
      new OperatorAttributes(
          Axioms.NONE, Optional.empty(), -1, "", false, List.of(), Optional.empty());

  private static final Set<String> HARMLESS =
      Set.of(
          "ctor",
          "constructor",
          "memo",
          "iter",
          "iterated",
          "frozen",
          "format",
          "latex",
          "metadata",
          "config",
          "configuration",
          "obj",
          "object",
          "msg",
          "message",
          "portal",
          "pconst",
          "rpo");

  private static final Set<String> MEANINGFUL =
      Set.of(
          "assoc",
          "associative",
          "comm",
          "commutative",
          "prec",
          "precedence",
          "gather",
          "ditto",
          "id:",
          "identity:",
          "left",
          "right",
          "idem",
          "idempotent",
          "strat",
          "strategy",
          "special",
          "poly",
          "polymorphic");

  /** An identity element, by the name of its constant. */
  public record Unit(String constant, boolean left, boolean right) {
    @Override
    public String toString() {
      return (left == right ? "" : left ? "left " : "right ") + "id: " + constant;
    }
  }

  /** Reads the list in brackets, if one follows. */
  static OperatorAttributes read(Tokens tokens) {
    if (!tokens.accept("[")) {
      return NONE;
    }
    Set<String> flags = new HashSet<>();
    Unit identity = null;
    int precedence = -1;
    String gather = "";
    List<String> others = new ArrayList<>();
    InputException unsupported = null;
    while (!tokens.accept("]")) {
      Token word = tokens.name("an attribute or ']'");
      switch (word.text()) {
        case "assoc", "associative" -> flags.add("assoc");
        case "comm", "commutative" -> flags.add("comm");
        case "ditto" -> flags.add("ditto");
        case "prec", "precedence" -> precedence = tokens.arity();
        case "gather" -> gather = argument(tokens).replaceAll("[\\s()]", "");
        case "id:", "identity:", "left", "right" -> {
          if (!word.text().endsWith(":") && !tokens.accept("identity:")) {
            tokens.expect("id:");
          }
          String constant = element(tokens);
          if (identity != null && !identity.constant.equals(constant)) {
            unsupported = tokens.unsupported(word, "two identity elements of one operator");
          }
          boolean left = !word.is("right") || (identity != null && identity.left);
          identity =
              new Unit(constant, left, !word.is("left") || (identity != null && identity.right));
        }
        default -> {
          String argument = argument(tokens);
          if (HARMLESS.contains(word.text())) {
            others.add((word.text() + " " + argument).strip());
          } else {
            unsupported = tokens.unsupported(word, "the operator attribute " + word.quoted());
          }
        }
      }
    }
    return new OperatorAttributes(
        Axioms.of(flags.contains("assoc"), flags.contains("comm")),
        Optional.ofNullable(identity),
        precedence,
        gather,
        flags.contains("ditto"),
        others,
        Optional.ofNullable(unsupported));
  }

  /** Takes the string, the number or the group in parentheses that follows, if one does. */
  private static String argument(Tokens tokens) {
    Token first = tokens.peek();
    if (first.is("(")) {
      tokens.skipGroup(tokens.next(), ")");
    } else if (first.kind() == Token.Kind.QUOTED || first.text().matches("[0-9]+")) {
      tokens.next();
    } else {
      return "";
    }
    return tokens.source().text().substring(first.offset(), tokens.position());
  }

  /** The term runs to the next attribute. Parentheses and a sort around a constant are dropped. */
  private static String element(Tokens tokens) {
    int start = tokens.peek().offset();
    do {
      if (tokens.atEnd() || tokens.at("]")) {
        throw tokens.expected("an identity element");
      }
      Token token = tokens.next();
      if (token.is("(") || token.is("[")) {
        tokens.skipGroup(token, token.is("(") ? ")" : "]");
      }
    } while (!tokens.at("]")
        && !HARMLESS.contains(tokens.peek().text())
        && !MEANINGFUL.contains(tokens.peek().text()));
    String text = tokens.source().text().substring(start, tokens.position());
    return OperatorDeclaration.spelling(text.replaceFirst("(?s)^(\\(.*\\))\\.\\S+$", "$1"));
  }

  /** These attributes under a new name, whose syntax has those of the renaming. */
  OperatorAttributes withSyntaxOf(OperatorAttributes renaming) {
    List<String> kept =
        others.stream().filter(one -> !one.matches("(?s)(format|latex).*")).toList();
    return new OperatorAttributes(
        axioms, identity, renaming.precedence, renaming.gather, ditto, kept, unsupported);
  }

  public OperatorAttributes withIdentity(Optional<Unit> other) {
    return new OperatorAttributes(axioms, other, precedence, gather, ditto, others, unsupported);
  }

  public OperatorAttributes withAxioms(Axioms other) {
    return new OperatorAttributes(other, identity, precedence, gather, ditto, others, unsupported);
  }

  /**
   * The attributes of the theory and of the syntax, which all declarations of an operator share.
   */
  public List<String> shared() {
    List<String> words = new ArrayList<>();
    if (axioms.isAssociative()) {
      words.add("assoc");
    }
    if (axioms.isCommutative()) {
      words.add("comm");
    }
    identity.ifPresent(unit -> words.add(unit.toString()));
    if (precedence >= 0) {
      words.add("prec " + precedence);
    }
    if (!gather.isEmpty()) {
      words.add("gather (" + String.join(" ", gather.split("", -1)).strip() + ")");
    }
    return words;
  }
}
