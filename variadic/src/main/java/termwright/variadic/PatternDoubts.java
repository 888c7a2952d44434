package termwright.variadic;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import termwright.format.TermTree;

/** Finds the symbols of a pattern that look meant as variables, or as Mathematica's blanks. */
final class PatternDoubts {
  private static final Pattern LIKE_VARIABLE =
      Pattern.compile("[u-z]s?[0-9'′’₀-₉]*|\\p{Lu}\\w*|\\p{IsGreek}");

  /** Such a constant is ordinary, but one that the subject lacks can match nothing. */
  private static final Pattern LATE_LETTER = Pattern.compile("[i-t][0-9'′’₀-₉]*");

  private static final Pattern TYPED_BLANK = Pattern.compile("([^_]*)(_{1,3})[^_]+");

  /** Mathematica's tests and defaults, as in {@code x_?EvenQ} and {@code x_:0}. */
  private static final Set<String> QUALIFIERS = Set.of("?", ":");

  private PatternDoubts() {}

  /** A symbol that the subject has is not in doubt, if the pattern shows how to write variables. */
  static List<String> of(TermTree pattern, TermTree subject, Set<String> declared) {
    List<TermTree> nodes = nodes(pattern);
    Set<String> settled = new HashSet<>(declared);
    Set<String> inSubject = names(subject);
    if (nodes.stream().anyMatch(PatternDoubts::isVariable)) {
      settled.addAll(inSubject);
    }
    Set<String> doubts = new LinkedHashSet<>();
    for (TermTree node : nodes) {
      if (!isVariable(node) && !settled.contains(node.name())) {
        doubt(node, inSubject.contains(node.name())).ifPresent(doubts::add);
      }
    }
    return List.copyOf(doubts);
  }

  private static Optional<String> doubt(TermTree node, boolean inSubject) {
    String name = node.name();
    if (QUALIFIERS.contains(name) && !inSubject) {
      return Optional.of("'" + name + "' is a symbol; a variable can have no test and no default");
    }
    if (node.shape() != TermTree.Shape.NAME) {
      return Optional.empty();
    }
    Matcher blank = TYPED_BLANK.matcher(name);
    if (blank.matches() && !inSubject) {
      String variable = (blank.group(1).isEmpty() ? "x" : blank.group(1)) + blank.group(2);
      return Optional.of(
          "'%s' is a constant, since a variable has no type and ends in its underscores, as %s does"
              .formatted(name, variable));
    }
    return LIKE_VARIABLE.matcher(name).matches()
            || (!inSubject && LATE_LETTER.matcher(name).matches())
        ? Optional.of("'%s' is a constant; the variable is written %s_".formatted(name, name))
        : Optional.empty();
  }

  private static boolean isVariable(TermTree node) {
    return node.name().endsWith("_") || node.shape() == TermTree.Shape.VARIABLE;
  }

  static Set<String> names(TermTree root) {
    return nodes(root).stream().map(TermTree::name).collect(toSet());
  }

  private static List<TermTree> nodes(TermTree root) {
    List<TermTree> nodes = new ArrayList<>(List.of(root));
    for (int i = 0; i < nodes.size(); i++) {
      nodes.addAll(nodes.get(i).arguments());
    }
    return nodes;
  }
}
