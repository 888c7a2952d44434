package termwright.format.internal.tw;

import static termwright.format.internal.text.Limits.quote;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import termwright.format.TermTree;
import termwright.format.TermTree.Shape;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.text.LazyPattern;
import termwright.format.internal.text.Place;
import termwright.format.internal.text.Source;
import termwright.format.internal.text.Spelling;
import termwright.format.internal.text.Token;

/** Notes how a {@code .tw} file uses its operators, and warns of those that look like none. */
final class TwOperators {
  private static final LazyPattern DASHES = new LazyPattern(TwTermParser.DASHES);
  private static final Pattern LABEL = Pattern.compile("(\\d++(?=\\.)|[\\p{L}\\d_]++(?=:))[.:]\\h");
  private static final LazyPattern LATEX =
      new LazyPattern(
          "\\\\(cdot|circ|times|o(plus|times|dot)|wedge|vee|l(and|or|not)|neg|c[au]p|star|ast|bullet"
              + "|to|(right|Right)arrow|approx|equiv|left)\\b");

  private final Source source;
  private final Draft draft;
  private final TwAsides asides;
  private final Set<String> binary = new HashSet<>();
  private final Map<String, Integer> applications = new HashMap<>();
  private final Map<String, Place> withAxioms = new LinkedHashMap<>();
  private final Map<String, Place> otherSigns = new LinkedHashMap<>();
  private final Map<String, Place> doubts = new LinkedHashMap<>();
  private @Nullable Place negation;
  private @Nullable Place subtraction;
  private boolean minusesRelated;
  private int statements;
  private int bullets;

  TwOperators(Source source, Draft draft) {
    this.source = source;
    this.draft = draft;
    this.asides = new TwAsides(source);
  }

  /** Whether a statement applies this name. */
  boolean occurs(String name) {
    return applications.containsKey(name);
  }

  /** How often the statements apply this name. */
  int uses(String name) {
    return applications.getOrDefault(name, 0);
  }

  boolean hasAxioms(String name) {
    return withAxioms.containsKey(name);
  }

  void declared(String name, Place place) {
    withAxioms.putIfAbsent(name, place);
  }

  void note(TwStatement statement, Token first) {
    if (!TwLayout.isUsual(statement.sign())) {
      otherSigns.putIfAbsent(statement.sign().text(), source.at(statement.sign().offset()));
    }
    asides.note(statement);
    statements++;
    bullets += first.is("-") && source.text().startsWith(" ", first.end()) ? 1 : 0;
    Matcher label = source.matcher(LABEL, first.offset());
    if (label.lookingAt() && !Spelling.looksLikeVariable(label.group(1))) {
      doubt(
          first.offset(),
          "this label is read as a part of the left side; remove it, or move it behind a #");
    }
    Set<Integer> minusArities = new HashSet<>();
    Deque<TermTree> pending = new ArrayDeque<>(statement.sides());
    while (!pending.isEmpty()) {
      TermTree tree = pending.remove();
      if (!tree.arguments().isEmpty()) {
        note(tree);
        pending.addAll(tree.arguments());
        if (tree.name().equals("-")) {
          minusArities.add(tree.arguments().size());
        }
      } else if (tree.shape() == Shape.PREFIX) {
        draft.markConstant(tree.name());
      }
    }
    minusesRelated |= minusArities.size() > 1;
  }

  private void note(TermTree tree) {
    String name = tree.name();
    int offset = tree.offset();
    boolean unary = tree.arguments().size() == 1;
    applications.merge(name, 1, Integer::sum);
    if (!unary) {
      binary.add(name);
    }
    if (name.equals("-")) {
      negation = unary && negation == null ? source.at(offset) : negation;
      subtraction = !unary && subtraction == null ? source.at(offset) : subtraction;
      if (!source.text().startsWith("-", offset - 1)
          && source.matcher(DASHES.get(), offset).lookingAt()) {
        doubt(
            offset,
            "'--' is read as two minus signs; a comment starts with #, or else write -(-x)");
      }
    } else if (unary && source.matcher(Spelling.COMMENT_MARK, offset).lookingAt()) {
      doubt(offset, quote(name) + " is read as a function; a comment starts with #");
    } else if (tree.shape() == Shape.INFIX
        && name.startsWith("\\")
        && source.matcher(LATEX.get(), offset).lookingAt()) {
      doubt(offset, "'\\' is read as an operator; " + TwMends.LATEX);
    }
  }

  private void doubt(int offset, String cause) {
    doubts.putIfAbsent(cause, source.at(offset));
  }

  /** Draws the conclusions that need all statements and declarations. */
  void finish() {
    otherSigns.forEach(
        (sign, place) -> {
          if (occurs(sign) || hasAxioms(sign)) {
            throw place.error(
                quote(sign) + " is an operator in this file; write = or -> between the sides");
          }
        });
    withAxioms.forEach(this::doubtIfGlued);
    if (negation != null && subtraction != null) {
      // Normal forms tend to keep the unary one, so it keeps the name.
      draft.declare("-", 1, negation);
      if (!minusesRelated) {
        doubt(
            subtraction.offset(),
            "no statement relates x - y to -y; add one, such as `x - y = x + -y`");
      }
    }
    if (negation != null && bullets == statements && uses("-") == bullets) {
      doubt(
          negation.offset(),
          "the '-' that starts each statement is read as a minus; remove it, or else write -(x)");
    }
    asides.warn(this, draft);
    doubts.forEach((cause, place) -> draft.warn(place, cause));
  }

  /** In {@code ac +*} and {@code ac +.} the two marks are one operator. */
  private void doubtIfGlued(String name, Place place) {
    if (!occurs(name) && Spelling.isOperator(name)) {
      name.chars()
          .mapToObj(Character::toString)
          .filter(part -> binary.contains(part) && !hasAxioms(part))
          .findFirst()
          .ifPresent(
              part ->
                  doubt(
                      place.offset(),
                      "%s is one operator, so %s has no axioms; put a space around it"
                          .formatted(quote(name), quote(part))));
    }
  }
}
