package termwright.format.internal.maude;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import termwright.format.internal.maude.Parse.Arguments;
import termwright.format.internal.text.Limits;
import termwright.format.internal.text.Source;
import termwright.format.internal.text.Token;
import termwright.term.Sort;

/**
 * Finds every reading of some tokens that precedences, gathering patterns and kinds allow, as
 * Maude's grammar does.
 *
 * <p>A reading starts with a term that has no argument on its left, and grows by the operators that
 * follow. The readings from one token are computed once. A chain of one operator is read in a loop,
 * so that a sum takes linear time.
 */
final class MixfixParser {
  /** Unambiguous terms take a few steps for each token. This leaves room for much doubt. */
  private static final int STEPS_PER_TOKEN = 64;

  private static final int LEAST_STEPS = 2_000_000;

  /**
   * The readings from a token whose root has at most this precedence, and is not the one excluded.
   */
  private record Goal(int start, int bound, @Nullable MaudeOperator excluded) {}

  /** Readings that agree in this are interchangeable. */
  private record Outline(
      int end, @Nullable Sort kind, int precedence, @Nullable MaudeOperator exposed) {}

  /** An operator's parts up to some point. */
  private record Partial(int end, @Nullable Arguments arguments) {}

  private final MaudeGrammar grammar;
  private final Source source;
  private final List<Token> tokens;
  private final Predicate<Token> isNew;
  private final boolean checksKinds;
  private final List<MaudeOperator> extensions;
  private final Map<Goal, List<Parse>> known = new HashMap<>();
  private long steps;
  private int depth;
  private int furthest;

  /** A token that {@code isNew} is a constant or a function of any kinds. */
  MixfixParser(
      MaudeGrammar grammar,
      Source source,
      List<Token> tokens,
      Predicate<Token> isNew,
      boolean checksKinds) {
    this.grammar = grammar;
    this.source = source;
    this.tokens = tokens;
    this.isNew = isNew;
    this.checksKinds = checksKinds;
    this.steps = LEAST_STEPS + (long) STEPS_PER_TOKEN * tokens.size();
    this.extensions =
        Stream.concat(Stream.of(MaudeOperator.HOLE), tokens.stream().map(Token::text))
            .distinct()
            .flatMap(word -> grammar.following(word).stream())
            .toList();
  }

  /** The readings that start with a token. */
  List<Parse> from(int start) {
    return parse(start, MaudeOperator.ANY, null);
  }

  /** The index of the first token that no reading has reached. */
  int furthest() {
    return furthest;
  }

  boolean fits(Parse term, @Nullable Sort kind) {
    return !checksKinds || term.kind == null || kind == null || term.kind.equals(kind);
  }

  private List<Parse> parse(int start, int bound, @Nullable MaudeOperator excluded) {
    Goal goal = new Goal(start, bound, excluded);
    List<Parse> found = known.get(goal);
    if (found == null) {
      furthest = Math.max(furthest, start);
      if (++depth > Limits.DEPTH + 1) {
        throw Limits.tooDeep(source.at(tokens.get(start - 1).offset()));
      }
      found = start < tokens.size() ? solve(goal) : List.of();
      depth--;
      known.put(goal, found);
    }
    return found;
  }

  private List<Parse> solve(Goal goal) {
    // A root that the goal rules out may still be the left argument of one that it allows.
    int reach = goal.bound;
    boolean feeds = false;
    for (MaudeOperator next : extensions) {
      if (next.precedence() <= goal.bound && !next.equals(goal.excluded)) {
        reach = next.gather().get(0) > reach ? MaudeOperator.ANY : reach;
        feeds |= goal.excluded != null && next.gather().get(0) >= goal.excluded.precedence();
      }
    }
    Map<Outline, Parse> found = new HashMap<>(4);
    List<Parse> all = new ArrayList<>(2);
    Consumer<Parse> sink = parse -> keep(parse, found, all);
    closed(goal.start, reach, sink);
    for (int i = 0; i < all.size(); i++) {
      Parse left = all.get(i);
      for (MaudeOperator next : candidates(left.end)) {
        if (next.precedence() <= reach
            && (feeds || !next.equals(goal.excluded))
            && left.precedence <= next.gather().get(0)
            && fits(left, next.kinds().get(0))) {
          extend(left, next, sink);
        }
      }
    }
    all.removeIf(
        one ->
            one.precedence > goal.bound
                || (goal.excluded != null && goal.excluded.equals(exposed(one))));
    return all;
  }

  private List<MaudeOperator> candidates(int at) {
    if (at >= tokens.size()) {
      return List.of();
    }
    List<MaudeOperator> juxtaposed = grammar.following(MaudeOperator.HOLE);
    List<MaudeOperator> announced = grammar.following(tokens.get(at).text());
    return juxtaposed.isEmpty()
        ? announced
        : Stream.concat(announced.stream(), juxtaposed.stream()).toList();
  }

  /** The operator at the root, if it stands after its first argument. */
  private static @Nullable MaudeOperator exposed(Parse parse) {
    return parse.infix ? parse.operator : null;
  }

  private void keep(Parse parse, Map<Outline, Parse> found, List<Parse> all) {
    step(parse.token);
    furthest = Math.max(furthest, parse.end);
    Parse first =
        found.putIfAbsent(
            new Outline(parse.end, parse.kind, parse.precedence, exposed(parse)), parse);
    if (first == null) {
      all.add(parse);
    } else {
      first.rival = parse;
    }
  }

  private void step(Token at) {
    if (--steps < 0) {
      throw source.error(
          at.offset(), "the term can be read in too many ways; it needs parentheses");
    }
  }

  /** The readings that have no argument on their left. */
  private void closed(int start, int bound, Consumer<Parse> sink) {
    Token first = tokens.get(start);
    if (first.kind() == Token.Kind.QUOTED) {
      return;
    }
    if (first.is("(")) {
      parenthesized(start, sink);
    }
    grammar
        .sortOfVariable(first)
        .ifPresent(
            sort -> sink.accept(new Parse(start + 1, sort.kind(), null, 0, false, first, null)));
    for (MaudeOperator operator : grammar.leading(first.text())) {
      if (operator.precedence() <= bound) {
        for (Partial head : parts(operator, 0, new Partial(start, null))) {
          if (operator.isMixfix()) {
            sink.accept(
                new Parse(
                    head.end,
                    operator.range(),
                    operator,
                    operator.precedence(),
                    false,
                    first,
                    head.arguments));
          } else {
            applied(operator, first, head.end, sink);
          }
        }
      }
    }
    if (!grammar.words().contains(first.text())) {
      grammar
          .inPrefixForm(first.text())
          .forEach(operator -> applied(operator, first, start + 1, sink));
    }
    if (isNew.test(first)) {
      // After a space, a bracket starts the second argument of a juxtaposition, if there is one.
      boolean applied =
          is(start + 1, "(")
              && (tokens.get(start + 1).offset() == first.end()
                  || grammar.following(MaudeOperator.HOLE).isEmpty());
      for (Partial list :
          applied ? list(start + 1, place -> null) : List.of(new Partial(start + 1, null))) {
        sink.accept(new Parse(list.end, null, null, 0, false, first, list.arguments));
      }
    }
  }

  /** A sort after the parentheses, as in {@code (0).Nat}, chooses among the kinds. */
  private void parenthesized(int start, Consumer<Parse> sink) {
    for (Parse inner : from(start + 1)) {
      if (is(inner.end, ")")) {
        String next = inner.end + 1 < tokens.size() ? tokens.get(inner.end + 1).text() : "";
        Optional<Sort> stated =
            next.startsWith(".") ? grammar.sorts().named(next.substring(1)) : Optional.empty();
        if (fits(inner, stated.map(Sort::kind).orElse(null))) {
          int end = inner.end + (stated.isPresent() ? 2 : 1);
          sink.accept(
              new Parse(
                  end, inner.kind, null, 0, false, tokens.get(start), Arguments.plus(null, inner)));
        }
      }
    }
  }

  private void applied(MaudeOperator operator, Token name, int at, Consumer<Parse> sink) {
    int arity = operator.arity();
    if (arity == 0) {
      sink.accept(new Parse(at, operator.range(), operator, 0, false, name, null));
      return;
    }
    for (Partial list : list(at, place -> operator.kinds().get(Math.min(place, arity - 1)))) {
      int count = list.arguments == null ? 0 : list.arguments.size();
      if (count == arity || (count > arity && operator.isAssociative())) {
        sink.accept(
            new Parse(list.end, operator.range(), operator, 0, false, name, list.arguments));
      }
    }
  }

  /** The readings of a list of arguments in parentheses. */
  private List<Partial> list(int at, IntFunction<@Nullable Sort> kinds) {
    if (!is(at, "(")) {
      return List.of();
    }
    if (is(at + 1, ")")) {
      return List.of(new Partial(at + 2, null));
    }
    List<Partial> lists = new ArrayList<>(1);
    Deque<Partial> open = new ArrayDeque<>(List.of(new Partial(at + 1, null)));
    while (!open.isEmpty()) {
      Partial list = open.remove();
      for (Parse argument : from(list.end)) {
        step(argument.token);
        if ((is(argument.end, ",") || is(argument.end, ")"))
            && fits(argument, kinds.apply(list.arguments == null ? 0 : list.arguments.size()))) {
          (is(argument.end, ",") ? open : lists)
              .add(new Partial(argument.end + 1, Arguments.plus(list.arguments, argument)));
        }
      }
    }
    return lists;
  }

  private void extend(Parse left, MaudeOperator operator, Consumer<Parse> sink) {
    Token token = tokens.get(left.end);
    Partial first = new Partial(left.end, Arguments.plus(null, left));
    Consumer<Partial> finish =
        whole ->
            sink.accept(
                new Parse(
                    whole.end,
                    operator.range(),
                    operator,
                    operator.precedence(),
                    true,
                    token,
                    whole.arguments));
    int precedence = operator.precedence();
    boolean chains =
        operator.isInfix()
            && operator.gather().get(1) >= precedence
            && operator.range().equals(operator.kinds().get(1))
            && (operator.isAssociative() || operator.gather().get(0) < precedence);
    if (!chains) {
      parts(operator, 1, first).forEach(finish);
    } else if (!operator.equals(exposed(left))) {
      chain(operator, first, finish);
    }
  }

  /** Reads {@code a ; b ; c} as one term with three arguments, which nest to the right. */
  private void chain(MaudeOperator operator, Partial first, Consumer<Partial> finish) {
    List<String> between = operator.parts().subList(1, operator.parts().size() - 1);
    Deque<Partial> open = new ArrayDeque<>(List.of(first));
    while (!open.isEmpty()) {
      Partial chain = open.remove();
      if (IntStream.range(0, between.size()).allMatch(i -> is(chain.end + i, between.get(i)))) {
        for (Parse next : parse(chain.end + between.size(), operator.gather().get(1), operator)) {
          step(next.token);
          Partial longer = new Partial(next.end, Arguments.plus(chain.arguments, next));
          if (fits(next, operator.kinds().get(1))) {
            finish.accept(longer);
          }
          if (fits(next, operator.kinds().get(0)) && next.precedence <= operator.gather().get(0)) {
            open.add(longer);
          }
        }
      }
    }
  }

  /** The readings of an operator's parts from one on. */
  private List<Partial> parts(MaudeOperator operator, int from, Partial start) {
    List<Partial> partials = List.of(start);
    for (String part : operator.parts().subList(from, operator.parts().size())) {
      List<Partial> longer = new ArrayList<>(1);
      for (Partial partial : partials) {
        int place = partial.arguments == null ? 0 : partial.arguments.size();
        if (!part.equals(MaudeOperator.HOLE)) {
          if (is(partial.end, part)) {
            longer.add(new Partial(partial.end + 1, partial.arguments));
          }
          continue;
        }
        for (Parse argument : parse(partial.end, operator.gather().get(place), null)) {
          step(argument.token);
          if (fits(argument, operator.kinds().get(place))) {
            longer.add(new Partial(argument.end, Arguments.plus(partial.arguments, argument)));
          }
        }
      }
      partials = longer;
    }
    return partials;
  }

  boolean is(int index, String spelling) {
    return index < tokens.size() && tokens.get(index).is(spelling);
  }
}
