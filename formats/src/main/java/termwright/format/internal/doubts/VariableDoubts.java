package termwright.format.internal.doubts;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import termwright.format.internal.text.LazyPattern;
import termwright.problem.Statement;
import termwright.term.Symbol;
import termwright.term.Term;

/**
 * Finds the constants that look meant as variables. The less a name looks like a variable, the more
 * it must behave like one. The least is to occur only where a pattern's variable could: in no
 * result without being in its pattern, and never as a whole pattern.
 */
final class VariableDoubts {
  private static final String INDEX = "(?:_?[0-9'′’₀-₉]++)?";

  /** Names that are variables in some other notation, wherever they stand. */
  private static final Pattern PLAIN_VARIABLE =
      Pattern.compile(
          "[u-zXY]" + INDEX + "|(?:[xyzXYZ][sS]|[uvw]s)" + INDEX + "|[x-zX-Z]_\\w*+|_\\w*+");

  private static final LazyPattern LETTER = new LazyPattern("\\p{L}(?:" + INDEX + "|_)");
  private static final LazyPattern WORD = new LazyPattern("\\p{L}.*+");

  /** Units, and what else a theory tells apart by name. */
  private static final Set<String> CONSTANTS =
      Set.of(
          ("e o ε ϵ λ ω π ι nil null none nothing empty emptyset eps epsilon leaf true false tt ff"
                  + " yes no ok error fail undefined zero one two unit id identity top bot bottom inf")
              .split(" "));

  /** Generators, truth values, combinators, units and zero. */
  private static final LazyPattern OFTEN_CONSTANT =
      new LazyPattern("[a-dfg]" + INDEX + "|[BCEFIKOSTWZ]");

  private static final LazyPattern GENERATOR = new LazyPattern("[a-d]" + INDEX);
  private static final Set<String> POWERS = Set.of("^", "**", "exp", "pow");

  /** Directly below the root, a constant usually selects a case of a definition. */
  private static final int BELOW_A_CONSTRUCTOR = 2;

  private final Map<String, List<Occurrence>> constants;
  private final Set<String> patternNames = new HashSet<>();
  private final boolean lacksVariables;

  /** Takes the constants' occurrences, and whether no variable is either used or listed. */
  VariableDoubts(Map<String, List<Occurrence>> constants, boolean lacksVariables) {
    this.constants = constants;
    this.lacksVariables = lacksVariables;
    constants.forEach(
        (name, occurrences) -> {
          if (mayBeVariable(name) && onlyInPatterns(occurrences)) {
            patternNames.add(name);
          }
        });
  }

  static boolean isPlainVariable(String name) {
    return PLAIN_VARIABLE.matcher(name).matches();
  }

  /** The doubtful names, in the order of the text. */
  List<String> names(List<Statement> statements) {
    Set<String> found = new HashSet<>();
    constants.forEach(
        (name, occurrences) -> {
          if (isPlainVariable(name)
              || (patternNames.contains(name) && behavesAsVariable(name, occurrences))) {
            found.add(name);
          }
        });
    statements.forEach(statement -> found.addAll(variablesOfLaw(statement)));
    boolean equations = lacksVariables && statements.stream().noneMatch(Statement::isRule);
    if (lacksVariables && (equations || !found.isEmpty())) {
      // Who writes one variable as a, or as msg, writes the others so too.
      patternNames.stream()
          .filter(name -> !isOftenConstant(name) || GENERATOR.matcher(name).matches())
          .forEach(found::add);
    }
    if (equations && found.isEmpty()) {
      constants.forEach(
          (name, occurrences) -> {
            if (mayBeVariable(name) && occurrences.stream().anyMatch(at -> at.depth() > 0)) {
              found.add(name);
            }
          });
    }
    return constants.keySet().stream().filter(found::contains).toList();
  }

  private boolean mayBeVariable(String name) {
    boolean letter = name.length() == 1;
    return WORD.matcher(name).matches()
        && !CONSTANTS.contains(letter ? name : name.toLowerCase(Locale.ROOT))
        && !(name.equals("t") && constants.containsKey("f"))
        && !(name.equals("f") && constants.containsKey("t"))
        && !(name.equals("T") && constants.containsKey("F"))
        && !(name.equals("F") && constants.containsKey("T"));
  }

  private static boolean onlyInPatterns(List<Occurrence> occurrences) {
    Set<Integer> matched =
        occurrences.stream().filter(Occurrence::inPattern).map(Occurrence::number).collect(toSet());
    return occurrences.stream()
        .allMatch(at -> at.inPattern() ? at.depth() > 0 : matched.contains(at.number()));
  }

  /** B, C, W and Z are no combinators and no zero where they continue the alphabet. */
  private boolean isOftenConstant(String name) {
    String before = Character.toString(name.charAt(0) - 1);
    return OFTEN_CONSTANT.matcher(name).matches()
        && !("BCWZ".contains(name) && patternNames.contains(before));
  }

  private boolean behavesAsVariable(String name, List<Occurrence> occurrences) {
    if (LETTER.matcher(name).matches() && !isOftenConstant(name)) {
      return true;
    }
    boolean generator =
        GENERATOR.matcher(name).matches()
            || (name.equals("g")
                && occurrences.stream().anyMatch(at -> POWERS.contains(at.above())));
    return !generator
        && occurrences.stream().collect(groupingBy(Occurrence::number)).values().stream()
            .anyMatch(this::isBoundAndUsed);
  }

  /** Whether, in one statement, the name is taken out of an argument and then compared or kept. */
  private boolean isBoundAndUsed(List<Occurrence> occurrences) {
    return occurrences.stream().mapToInt(Occurrence::times).sum() > 1
        && occurrences.stream()
            .anyMatch(
                at -> at.inPattern() && (lacksVariables || at.depth() >= BELOW_A_CONSTRUCTOR));
  }

  /**
   * Small ground systems over a, b and c are common. But a rule that projects to one of them, or
   * rearranges several, has the form of a law.
   */
  private List<String> variablesOfLaw(Statement statement) {
    Term left = statement.left();
    Term right = statement.right();
    if (!left.isGround() || !right.isGround() || left.equals(right)) {
      return List.of();
    }
    List<String> names = new ArrayList<>();
    Set<Symbol> symbols = left.symbols();
    for (Symbol symbol : symbols) {
      if (symbol.arity() == 0
          && GENERATOR.matcher(symbol.name()).matches()
          && patternNames.contains(symbol.name())) {
        names.add(symbol.name());
      }
    }
    boolean projects = right.size() == 1 && names.contains(Occurrence.name(right));
    boolean several = names.size() > 1;
    // Beside variables, f(a) -> a is a case of a definition, but and(true, b) -> b is hardly one.
    boolean law =
        lacksVariables
            ? projects || (several && symbols.equals(right.symbols()))
            : projects && symbols.stream().filter(symbol -> symbol.arity() == 0).count() > 1;
    return law ? names : List.of();
  }
}
