package termwright.format.internal.maude;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import termwright.format.TermTree;
import termwright.format.internal.draft.TermSyntax.Context;
import termwright.format.internal.text.Limits;
import termwright.format.internal.text.Spelling;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;
import termwright.format.internal.text.Trees;

/**
 * Parses the mixfix terms of one Maude statement.
 *
 * <p>An argument without parentheses must have a strictly lower precedence than its operator,
 * unless it continues a chain of one operator that is associative or gathers to one side. Such a
 * parse is valid under any gathering pattern, so if Maude finds one parse, it is this one. Anything
 * else needs parentheses.
 */
final class MaudeTermParser {
  private static final Set<String> STATEMENT_ATTRIBUTES =
      Set.of("variant", "label", "metadata", "print", "owise", "otherwise", "nonexec", "narrowing");

  /** A term, and the operator at its root unless that is shielded by brackets. */
  private record Parsed(TermTree tree, @Nullable MaudeOperator exposed) {}

  private final Tokens tokens;
  private final MaudeSignature signature;
  private final Map<String, String> sorts;

  /** Null within the module, where every name is declared. */
  private final @Nullable Context alone;

  MaudeTermParser(Tokens tokens, MaudeSignature signature) {
    this(tokens, signature, null);
  }

  private MaudeTermParser(Tokens tokens, MaudeSignature signature, @Nullable Context alone) {
    this.tokens = tokens;
    this.signature = signature;
    this.alone = alone;
    this.sorts = alone == null ? new HashMap<>() : alone.sorts();
  }

  /** A parser for a term outside the module, which may have new constants and functions. */
  static MaudeTermParser ofLoneTerm(Tokens tokens, MaudeSignature signature, Context context) {
    return new MaudeTermParser(tokens, signature, context);
  }

  /** Parses a term that the token {@code stop} ends, even if that is an operator too. */
  TermTree term(String stop) {
    return operation(Integer.MAX_VALUE, stop).tree();
  }

  private Parsed operation(int below, String stop) {
    Parsed left = operand(stop);
    for (MaudeOperator next = ahead(stop);
        next != null && next.precedence() < below;
        next = ahead(stop)) {
      requireTighter(left, next, tokens.peek());
      left = next.isInfix() ? chain(left, next, stop) : mixfix(next, List.of(left.tree()), stop);
    }
    return left;
  }

  /** Returns the operator that takes the term just read as its first argument, if there is one. */
  private @Nullable MaudeOperator ahead(String stop) {
    Token next = tokens.peek();
    if (tokens.atEnd()
        || next.is(stop)
        || (next.is("[") && STATEMENT_ATTRIBUTES.contains(tokens.after(next).text()))) {
      return null;
    }
    MaudeOperator operator = signature.following(next.text());
    boolean startsTerm =
        next.is("(") || signature.leading(next.text()) != null || isVariable(next) || isNew(next);
    return operator == null && startsTerm ? signature.following(MaudeOperator.HOLE) : operator;
  }

  private Parsed chain(Parsed first, MaudeOperator operator, String stop) {
    Token start = tokens.peek();
    List<TermTree> operands = new ArrayList<>(List.of(first.tree()));
    do {
      if (operator.parts().size() == 3) {
        tokens.next();
      }
      operands.add(lastArgument(operator, stop));
    } while (operator.equals(ahead(stop)));
    String name = signature.nameOf(operator);
    TermTree tree;
    if (operands.size() == 2 || operator.associative() || operator.gather().equals("Ee")) {
      tree = Trees.nestLeft(name, operands, start.offset());
    } else if (operator.gather().equals("eE")) {
      tree = Trees.nestRight(name, operands, start.offset());
    } else {
      throw tokens.error(
          start,
          "a chain of " + Limits.quote(operator.written()) + " is ambiguous and needs parentheses");
    }
    return new Parsed(tree, operator);
  }

  /** Reads the rest of a mixfix term, whose first argument may have been read. */
  private Parsed mixfix(MaudeOperator operator, List<TermTree> first, String stop) {
    Token start = tokens.peek();
    tokens.descend(start);
    List<String> parts = operator.parts();
    List<TermTree> arguments = new ArrayList<>(first);
    for (int i = first.size(); i < parts.size(); i++) {
      if (!parts.get(i).equals(MaudeOperator.HOLE)) {
        tokens.expect(parts.get(i));
      } else if (i + 1 == parts.size()) {
        arguments.add(lastArgument(operator, stop));
      } else {
        arguments.add(term(parts.get(i + 1)));
      }
    }
    tokens.ascend();
    TermTree tree = Trees.apply(signature.nameOf(operator), arguments, start.offset());
    return new Parsed(tree, operator.startsOpen() || operator.endsOpen() ? operator : null);
  }

  private TermTree lastArgument(MaudeOperator operator, String stop) {
    Token start = tokens.peek();
    Parsed argument = operation(operator.precedence(), stop);
    requireTighter(argument, operator, start);
    return argument.tree();
  }

  private void requireTighter(Parsed argument, MaudeOperator operator, Token at) {
    MaudeOperator inner = argument.exposed();
    // Two prefix operators, or two postfix ones, can nest in only one way.
    boolean stacked =
        inner != null
            && inner.startsOpen() == operator.startsOpen()
            && inner.endsOpen() == operator.endsOpen()
            && inner.startsOpen() != inner.endsOpen();
    if (inner != null && inner.precedence() >= operator.precedence() && !stacked) {
      String mix =
          "a mix of %s and %s needs parentheses"
              .formatted(Limits.quote(inner.written()), Limits.quote(operator.written()));
      if (alone != null) {
        // This is shown only if the notation of .tw files goes on to read the term.
        alone
            .warnings()
            .accept(
                tokens
                    .place(at)
                    .warning(
                        mix
                            + " in this module; without them ^ binds tighter than *, and * than +, unlike in Maude"));
      }
      throw tokens.error(at, mix);
    }
  }

  private Parsed operand(String stop) {
    Token first = tokens.peek();
    if (first.is("(")) {
      tokens.open("(");
      TermTree inner = term(")");
      tokens.close(first, ")");
      if (tokens.peek().text().matches("\\.\\p{L}.*")
          && tokens.peek().offset() == tokens.position()) {
        tokens.next(); // A qualification by sort, as in (0).Nat.
      }
      return new Parsed(inner, null);
    }
    MaudeOperator called = signature.named(first.text().replace("`", ""));
    if (called != null && called.arity() > 0 && tokens.after(first).is("(")) {
      tokens.next();
      List<TermTree> arguments = tokens.list("(", () -> term(","), ")");
      return new Parsed(Trees.apply(signature.nameOf(called), arguments, first.offset()), null);
    }
    MaudeOperator operator = signature.leading(first.text());
    if (operator != null && (operator.isMixfix() || operator.arity() == 0)) {
      if (isVariable(first)) {
        throw tokens.error(first, first.quoted() + " is both a variable and an operator");
      }
      return operator.arity() == 0 && operator.parts().size() == 1
          ? new Parsed(Trees.apply(tokens.next(), List.of()), null)
          : mixfix(operator, List.of(), stop);
    }
    if (isNew(first)) {
      return new Parsed(newSymbol(), null);
    }
    if (!isVariable(first)) {
      throw tokens.expected(
          alone == null
              ? "a declared operator or variable (tokens need spaces between them)"
              : "a term");
    }
    return new Parsed(variable(), null);
  }

  private boolean isNew(Token token) {
    return alone != null
        && Spelling.WORD.matcher(token.text()).matches()
        && !isVariable(token)
        && signature.operators().stream().noneMatch(known -> known.parts().contains(token.text()));
  }

  /** After a space, a bracket starts the second argument of a juxtaposition, if there is one. */
  private TermTree newSymbol() {
    Token name = tokens.next();
    refuseUnknownSort(name);
    boolean applied =
        tokens.at("(")
            && (tokens.peek().offset() == name.end()
                || signature.following(MaudeOperator.HOLE) == null);
    return applied ? Trees.apply(name, tokens.list("(", () -> term(","), ")")) : Trees.name(name);
  }

  /** A name with one of the module's sorts would have been one token. */
  private void refuseUnknownSort(Token name) {
    if (alone != null && tokens.at(":") && signature.following(":") == null) {
      throw tokens.error(
          name,
          "the variable "
              + name.quoted()
              + " needs one of the module's sorts right after its colon: "
              + String.join(", ", new TreeSet<>(signature.sorts())));
    }
  }

  private boolean isVariable(Token token) {
    return token.isWord()
        && (signature.sortOf(token.text()) != null || token.text().indexOf(':') > 0);
  }

  /** Variables of one name and different sorts are different, so the later keeps its sort. */
  private TermTree variable() {
    Token token = tokens.next();
    refuseUnknownSort(token);
    String name = token.text();
    String sort = signature.sortOf(name);
    if (sort == null) {
      int colon = name.lastIndexOf(':');
      sort = colon + 1 < name.length() ? name.substring(colon + 1) : MaudeReader.sort(tokens);
      name = name.substring(0, colon);
    }
    String first = sorts.putIfAbsent(name, sort);
    return Trees.variable(
        first == null || first.equals(sort) ? name : name + ":" + sort, token.offset());
  }
}
