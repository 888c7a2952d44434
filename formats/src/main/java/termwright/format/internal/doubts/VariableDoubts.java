package termwright.format.internal.doubts;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import termwright.format.internal.text.LazyPattern;
import termwright.format.internal.text.Spelling;
import termwright.problem.Statement;
import termwright.term.Application;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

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
          ("e o ε ϵ on off nil null none nothing empty emptyset eps epsilon leaf true false tt ff"
                  + " yes no ok error fail undefined zero one two unit id identity top bot bottom inf")
              .split(" "));

  /** Generators, truth values, combinators, units and zero. */
  private static final LazyPattern OFTEN_CONSTANT =
      new LazyPattern("[a-dfg]" + INDEX + "|[BCEFIKOSTWZλωπι]");

  private static final LazyPattern GENERATOR = new LazyPattern("[a-d]" + INDEX);
  private static final Set<String> GREEK_CONSTANTS = Set.of("λ", "ω", "π", "ι");
  private static final Set<String> POWERS = Set.of("^", "**", "exp", "pow");

  /** Directly below the root, a constant usually selects a case of a definition. */
  private static final int BELOW_A_CONSTRUCTOR = 2;

  private final List<Statement> statements;
  private final Map<String, List<Occurrence>> constants;
  private final Set<String> patternNames = new HashSet<>();
  private final boolean listed;
  private final boolean lacksVariables;
  private @Nullable Cases cases;

  /** Takes the constants' occurrences, and whether any variable is used, and whether listed. */
  VariableDoubts(
      List<Statement> statements,
      Map<String, List<Occurrence>> constants,
      boolean used,
      boolean listed) {
    this.statements = statements;
    this.constants = constants;
    this.listed = listed;
    this.lacksVariables = !used && !listed;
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

  static boolean isUsualConstant(String name) {
    return CONSTANTS.contains(name.length() == 1 ? name : name.toLowerCase(Locale.ROOT));
  }

  /** Most files have no name that needs them. */
  private Cases cases() {
    if (cases == null) {
      cases = new Cases(statements);
    }
    return cases;
  }

  /** The doubtful names, in the order of the text. */
  List<String> names() {
    Set<String> found = new HashSet<>();
    constants.forEach(
        (name, occurrences) -> {
          if (isPlainVariable(name)
              || (patternNames.contains(name) && behavesAsVariable(name, occurrences))) {
            found.add(name);
          }
        });
    found.addAll(variablesOfLaws());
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
            if (mayBeVariable(name)
                && !GREEK_CONSTANTS.contains(name)
                && occurrences.stream().anyMatch(at -> at.depth() > 0)) {
              found.add(name);
            }
          });
    }
    return constants.keySet().stream().filter(found::contains).toList();
  }

  private boolean mayBeVariable(String name) {
    return WORD.matcher(name).matches()
        && !isUsualConstant(name)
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
    if (GENERATOR.matcher(name).matches()) {
      return isKey(occurrences);
    }
    if ((name.equals("g") && occurrences.stream().anyMatch(at -> POWERS.contains(at.above())))
        || (!lacksVariables && occurrences.stream().anyMatch(cases()::isApplied))) {
      return false;
    }
    if (LETTER.matcher(name).matches() && !isOftenConstant(name)) {
      return lacksVariables || !occurrences.stream().allMatch(this::isWholeCase);
    }
    if (occurrences.stream().anyMatch(VariableDoubts::isUnit)
        || (GREEK_CONSTANTS.contains(name) && occurrences.stream().anyMatch(cases()::selects))) {
      return false;
    }
    return (Character.isUpperCase(name.charAt(0)) && occurrences.stream().allMatch(this::isField))
        || occurrences.stream().collect(groupingBy(Occurrence::number)).values().stream()
            .anyMatch(this::isBoundAndUsed);
  }

  /** As b in dec(enc(x, b), b) = x. Below an operator it would more likely be a generator. */
  private boolean isKey(List<Occurrence> occurrences) {
    return occurrences.stream()
            .allMatch(at -> at.otherSide() instanceof Variable && !Spelling.isOperator(at.above()))
        && occurrences.stream().anyMatch(this::isField)
        && occurrences.stream().map(Occurrence::number).distinct().count() < occurrences.size();
  }

  /** As t in D(t) beside D(x + y). A variable there would leave nothing to the other cases. */
  private boolean isWholeCase(Occurrence at) {
    return at.side().size() == 2 && cases().selects(at);
  }

  /** As E in {@code x * E = x}. */
  private static boolean isUnit(Occurrence at) {
    return at.side().size() == 3
        && at.otherSide() instanceof Variable
        && Spelling.isOperator(at.above());
  }

  /** As Rest in head(cons(x, Rest)): one of a constructor's arguments, which tells no cases. */
  private boolean isField(Occurrence at) {
    Application parent = at.parent();
    return parent != null
        && parent.symbol().arity() > 1
        && !at.above().equals(Occurrence.name(at.side()))
        && !cases().selects(at);
  }

  /** Whether, in one statement, the name is taken from an argument and then compared or kept. */
  private boolean isBoundAndUsed(List<Occurrence> occurrences) {
    return occurrences.stream().mapToInt(Occurrence::times).sum() > 1
        && occurrences.stream().anyMatch(at -> at.inPattern() && (lacksVariables || binds(at)));
  }

  /** In max(x, infinity) -> infinity the name absorbs, as constants do. */
  private boolean binds(Occurrence at) {
    return at.depth() >= BELOW_A_CONSTRUCTOR
        || !(at.otherSide().equals(at.term()) || cases().selects(at));
  }

  /**
   * Small ground systems over a, b and c are common. But a rule that projects to one of them, or
   * rearranges several, has the form of a law. Beside variables, names that also stand in a
   * relation such as {@code a * a = 1} are generators.
   */
  private Set<String> variablesOfLaws() {
    Set<String> found = new HashSet<>();
    Map<Integer, List<String>> rearranged = new HashMap<>();
    for (int i = 0; i < statements.size(); i++) {
      Statement statement = statements.get(i);
      List<String> names = generators(statement);
      if (projects(statement, names)) {
        found.addAll(names);
      } else if (names.size() > 1
          && !listed
          && statement.left().symbols().equals(statement.right().symbols())) {
        rearranged.put(i, names);
      }
    }
    Set<String> related = new HashSet<>();
    if (!lacksVariables && !rearranged.isEmpty()) {
      constants.forEach(
          (name, occurrences) -> {
            if (!found.contains(name)
                && !occurrences.stream().allMatch(at -> rearranged.containsKey(at.number()))) {
              related.add(name);
            }
          });
    }
    for (List<String> names : rearranged.values()) {
      if (Collections.disjoint(related, names)) {
        found.addAll(names);
      }
    }
    return found;
  }

  /** The names from a to d in the pattern of a ground statement that could be variables. */
  private List<String> generators(Statement statement) {
    Term left = statement.left();
    Term right = statement.right();
    if (!left.isGround() || !right.isGround() || left.equals(right)) {
      return List.of();
    }
    return left.symbols().stream()
        .filter(symbol -> symbol.arity() == 0 && patternNames.contains(symbol.name()))
        .map(Symbol::name)
        .filter(name -> GENERATOR.matcher(name).matches())
        .toList();
  }

  /** Beside variables, f(a) -> a is a case of a definition, but and(true, b) -> b is hardly one. */
  private boolean projects(Statement statement, List<String> names) {
    return statement.right().size() == 1
        && names.contains(Occurrence.name(statement.right()))
        && (lacksVariables
            || statement.left().symbols().stream().filter(f -> f.arity() == 0).count() > 1);
  }
}
