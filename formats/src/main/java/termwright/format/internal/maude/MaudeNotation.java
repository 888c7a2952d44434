package termwright.format.internal.maude;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Sets;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import termwright.format.internal.maude.modules.MaudeStatement;
import termwright.limits.DeepStack;
import termwright.term.Application;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Sort;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.TermPrinter;
import termwright.term.Variable;

/**
 * Writes terms in the syntax of their module. It relies on no precedence: an argument is in
 * parentheses wherever its ends could be read as a part of what surrounds it.
 */
final class MaudeNotation {
  private final MaudeGrammar grammar;
  private final Map<String, String> declared;

  /**
   * The {@code declared} variables, by the names of their sorts, need no sort after their names.
   */
  MaudeNotation(MaudeGrammar grammar, Map<String, String> declared) {
    this.grammar = grammar;
    this.declared = declared;
  }

  String print(Term term) {
    StringBuilder text = new StringBuilder();
    DeepStack.run(term.depth(), () -> append(term, text));
    return text.toString();
  }

  /** An equation whose signs of equality, if its sides have any, are all in parentheses but one. */
  String print(Rule rule) {
    // Two variables of one name may have come to the same sort.
    Set<Variable> variables = Sets.union(rule.left().variables(), rule.right().variables());
    if (variables.stream().map(this::variable).distinct().count() < variables.size()) {
      return print(Renaming.readable(Set.of()).apply(rule));
    }
    String left = print(rule.left());
    String right = print(rule.right());
    boolean likeLabel = left.matches("\\[[^ ]+] : .*");
    return (likeLabel || has(rule.left(), "=") ? "(" + left + ")" : left)
        + " = "
        + (has(rule.right(), "=") ? "(" + right + ")" : right);
  }

  private Optional<MaudeOperator> root(Term term) {
    return term instanceof Application root
        ? grammar.operator(root.symbol().name())
        : Optional.empty();
  }

  private boolean isOpen(Term term) {
    return root(term).filter(operator -> operator.startsOpen() || operator.endsOpen()).isPresent();
  }

  private boolean has(Term term, String token) {
    return isOpen(term) && root(term).orElseThrow().parts().contains(token);
  }

  private void append(Term term, StringBuilder text) {
    if (!(term instanceof Application application)) {
      text.append(variable((Variable) term));
      return;
    }
    List<Term> arguments = TermPrinter.readableArguments(application);
    MaudeOperator operator = root(term).orElse(null);
    boolean qualified = operator != null && needsSort(operator);
    text.append(qualified ? "(" : "");
    if (operator == null || !operator.isMixfix()) {
      text.append(operator == null ? application.symbol().name() : operator.written());
      appendList(arguments, text);
    } else if (operator.isInfix()) {
      List<String> between = operator.parts().subList(1, operator.parts().size() - 1);
      String separator =
          between.equals(List.of(","))
              ? ", "
              : between.stream().map(part -> part + " ").collect(joining("", " ", ""));
      for (int i = 0; i < arguments.size(); i++) {
        text.append(i == 0 ? "" : separator);
        appendShielded(arguments.get(i), isOpen(arguments.get(i)), text);
      }
    } else {
      appendMixfix(application.symbol(), operator.parts(), arguments, text);
    }
    if (operator != null && qualified) {
      text.append(").").append(MaudeStatement.member(operator.declarations().get(0).range()));
    }
  }

  /** Whether another operator differs from this one in the kind of its result alone. */
  private boolean needsSort(MaudeOperator operator) {
    List<Sort> domain = operator.kinds().subList(0, operator.arity());
    return (operator.startsOpen()
            ? grammar.following(operator.key())
            : grammar.leading(operator.key()))
        .stream()
            .anyMatch(
                other ->
                    !other.equals(operator)
                        && other.parts().equals(operator.parts())
                        && other.kinds().subList(0, other.arity()).equals(domain));
  }

  private void appendList(List<Term> arguments, StringBuilder text) {
    for (int i = 0; i < arguments.size(); i++) {
      text.append(i == 0 ? "(" : ", ");
      appendShielded(arguments.get(i), has(arguments.get(i), ","), text);
    }
    text.append(arguments.isEmpty() ? "" : ")");
  }

  private void appendMixfix(
      Symbol symbol, List<String> parts, List<Term> flat, StringBuilder text) {
    List<Term> arguments =
        flat.size() > symbol.arity()
            ? List.of(flat.get(0), Application.of(symbol, flat.subList(1, flat.size())))
            : flat;
    Iterator<Term> next = arguments.iterator();
    for (int i = 0; i < parts.size(); i++) {
      String part = parts.get(i);
      boolean tight = i == 0 || part.matches("[)\\]},]") || parts.get(i - 1).matches("[(\\[{]");
      text.append(tight ? "" : " ");
      if (part.equals(MaudeOperator.HOLE)) {
        Term argument = next.next();
        boolean bracketed =
            i > 0
                && i + 1 < parts.size()
                && parts.get(i - 1).matches("[(\\[{]")
                && parts.get(i + 1).matches("[)\\]}]");
        appendShielded(argument, !bracketed && isOpen(argument), text);
      } else {
        text.append(part);
      }
    }
  }

  private void appendShielded(Term term, boolean shielded, StringBuilder text) {
    text.append(shielded ? "(" : "");
    append(term, text);
    text.append(shielded ? ")" : "");
  }

  private String variable(Variable x) {
    Optional<Sort> sort = x.sort();
    int colon = x.name().lastIndexOf(':');
    String name = colon > 0 ? x.name().substring(0, colon) : x.name();
    boolean known =
        Optional.ofNullable(declared.get(name)).flatMap(grammar.sorts()::named).equals(sort);
    return sort.isEmpty() ? x.name() : known ? name : name + ":" + sort.get();
  }
}
