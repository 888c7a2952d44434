package termwright.format.internal.maude;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import termwright.format.internal.text.Token;
import termwright.term.Sort;

/** One way to read some tokens as a term. */
final class Parse {
  /** A list that shares its beginning with others, so that each step of a long chain is cheap. */
  record Arguments(@Nullable Arguments before, Parse last, int size) {
    static Arguments plus(@Nullable Arguments before, Parse last) {
      return new Arguments(before, last, before == null ? 1 : before.size + 1);
    }
  }

  /** The index of the first token after the term. */
  final int end;

  /** Null for a name that the module lacks, which fits everywhere. */
  final @Nullable Sort kind;

  /** The operator at the root. Null for a variable, a new name, or a term in parentheses. */
  final @Nullable MaudeOperator operator;

  /** Zero unless the operator is in mixfix form. */
  final int precedence;

  /** Whether the root is in mixfix form, and has an argument on its left. */
  final boolean infix;

  /** The token that announces the root. */
  final Token token;

  private final @Nullable Arguments arguments;

  /** Another reading of the same tokens that fits wherever this one does. */
  @Nullable Parse rival;

  Parse(
      int end,
      @Nullable Sort kind,
      @Nullable MaudeOperator operator,
      int precedence,
      boolean infix,
      Token token,
      @Nullable Arguments arguments) {
    this.end = end;
    this.kind = kind;
    this.operator = operator;
    this.precedence = precedence;
    this.infix = infix;
    this.token = token;
    this.arguments = arguments;
  }

  List<Parse> arguments() {
    List<Parse> all = new ArrayList<>();
    for (Arguments rest = arguments; rest != null; rest = rest.before) {
      all.add(rest.last);
    }
    return Lists.reverse(all);
  }
}
