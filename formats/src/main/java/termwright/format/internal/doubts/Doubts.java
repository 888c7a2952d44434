package termwright.format.internal.doubts;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import termwright.format.internal.doubts.NotationDoubts.Kind;
import termwright.format.internal.text.Limits;
import termwright.format.internal.text.Spelling;
import termwright.problem.Statement;
import termwright.term.Term;
import termwright.term.Variable;

/** The names of a problem that may not be read as they were meant, with a warning for each kind. */
public final class Doubts {
  /**
   * A warning.
   *
   * @param names what it is about
   * @param line where the first of them first stands
   */
  public record Doubt(List<String> names, int line, String cause) {}

  /** A list in a mend fits on about two lines of a terminal. */
  private static final int LIST_LENGTH = 160;

  private final List<Statement> statements;
  private final Map<Term, List<Occurrence>> leaves;
  private final Map<String, List<Occurrence>> constants = new LinkedHashMap<>();
  private final List<String> variables = new ArrayList<>();
  private final Set<String> settled;
  private final boolean listed;

  /**
   * Examines statements.
   *
   * @param settled the names that are declared as constants or as variables
   * @param listed whether the source lists its variables, even if as none
   */
  public Doubts(List<Statement> statements, Set<String> settled, boolean listed) {
    this.statements = statements;
    this.leaves = Occurrence.byLeaf(statements);
    this.settled = settled;
    this.listed = listed;
    leaves.forEach(
        (leaf, occurrences) -> {
          if (leaf instanceof Variable variable) {
            variables.add(variable.name());
          } else {
            constants.put(Occurrence.name(leaf), occurrences);
          }
        });
  }

  /** The doubts about notation and about variables, with the mends of a {@code .tw} file. */
  public List<Doubt> all() {
    NotationDoubts notation = new NotationDoubts(statements, leaves);
    Map<Kind, List<Term>> misread = new EnumMap<>(Kind.class);
    leaves.forEach(
        (leaf, occurrences) ->
            notation
                .of(leaf, occurrences)
                .ifPresent(
                    kind -> misread.computeIfAbsent(kind, k -> new ArrayList<>()).add(leaf)));
    List<Doubt> doubts = new ArrayList<>();
    misread.forEach(
        (kind, found) -> {
          found.forEach(leaf -> constants.remove(Occurrence.name(leaf)));
          found.removeIf(leaf -> settled.contains(Occurrence.name(leaf)));
          if (!found.isEmpty()) {
            doubts.add(misread(notation, kind, found));
          }
        });
    List<String> names = likeVariables();
    String reason = listed ? "vars does not list" : "only u to z are variables unless vars lists";
    doubts.addAll(
        constants(
            names,
            reason,
            "add the line `%s`, or `consts %s` if that is meant"
                .formatted(varsLine(names), list(names))));
    return doubts;
  }

  private Doubt misread(NotationDoubts notation, Kind kind, List<Term> found) {
    List<String> names = found.stream().map(Occurrence::name).toList();
    String line = found.get(0) instanceof Variable ? varsLine(List.of()) : "consts " + list(names);
    return new Doubt(
        names,
        firstLine(leaves.get(found.get(0))),
        notation.cause(kind, names) + ", or add the line `" + line + "` if that is meant");
  }

  public boolean listsVariables() {
    return listed;
  }

  public boolean hasVariables() {
    return !variables.isEmpty();
  }

  /** The undeclared constants whose names or places are like those of variables. */
  public List<String> likeVariables() {
    return unsettled(new VariableDoubts(statements, constants, hasVariables(), listed).names());
  }

  /** The undeclared constants whose names are those of variables in any other notation. */
  public List<String> plainVariables() {
    return unsettled(constants.keySet().stream().filter(VariableDoubts::isPlainVariable).toList());
  }

  private List<String> unsettled(List<String> names) {
    return names.stream().filter(name -> !settled.contains(name)).toList();
  }

  /** The one warning, if there are any names, that they are constants for this reason. */
  public List<Doubt> constants(List<String> names, String reason, String mend) {
    if (names.isEmpty()) {
      return List.of();
    }
    String quoted = shortened(names.stream().map(Limits::quote).collect(joining(", ")));
    String cause =
        names.size() == 1
            ? "%s is a constant, since %s it; %s"
            : "%s are constants, since %s them; %s";
    return List.of(
        new Doubt(
            names, firstLine(constants.get(names.get(0))), cause.formatted(quoted, reason, mend)));
  }

  /** The first such line ends the convention, so it must list the present variables too. */
  private String varsLine(List<String> added) {
    return "vars "
        + list(listed ? added : Stream.concat(variables.stream(), added.stream()).toList());
  }

  private static int firstLine(@Nullable List<Occurrence> occurrences) {
    return Objects.requireNonNull(occurrences).get(0).statement().line();
  }

  /** The names as a mend lists them. */
  public static String list(List<String> names) {
    return shortened(names.stream().map(Spelling::word).collect(joining(" ")));
  }

  private static String shortened(String list) {
    return Ascii.truncate(list, LIST_LENGTH, "...").replaceAll("\\p{Cc}", "?");
  }
}
