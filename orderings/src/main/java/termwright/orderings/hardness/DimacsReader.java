package termwright.orderings.hardness;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import termwright.format.ProblemReader;
import termwright.problem.InputException;
import termwright.problem.Problem;

/** Reads a formula in DIMACS CNF as the rules of its {@link OrientabilityReduction}. */
public final class DimacsReader implements ProblemReader {
  private static final Pattern HEADER = Pattern.compile("p\\s+cnf\\s+(\\d{1,9})\\s+(\\d{1,9})");
  private static final Pattern HEADER_START = Pattern.compile("p\\s+cnf\\b");
  private static final Pattern WORD = Pattern.compile("\\S+");

  /** The constructor for {@link java.util.ServiceLoader}. */
  public DimacsReader() {}

  @Override
  public String name() {
    return "dimacs";
  }

  @Override
  public List<String> extensions() {
    return List.of("cnf", "dimacs");
  }

  @Override
  public boolean recognizes(String text) {
    return text.lines()
        .filter(line -> !isComment(line))
        .limit(1)
        .anyMatch(line -> HEADER_START.matcher(line.strip()).lookingAt());
  }

  @Override
  public Problem read(String file, String text) {
    return Problem.ofRules(new OrientabilityReduction(parse(file, text)).rules());
  }

  /**
   * The formula of a DIMACS text. A line {@code %}, as SATLIB's files have, ends it.
   *
   * @throws InputException if the text is malformed, or disagrees with its header
   */
  public static Cnf parse(String file, String text) {
    List<String> lines = text.lines().takeWhile(line -> !line.strip().equals("%")).toList();
    int first = (int) lines.stream().takeWhile(DimacsReader::isComment).count();
    Matcher header = HEADER.matcher(first < lines.size() ? lines.get(first).strip() : "");
    if (!header.matches()) {
      throw new InputException(file, first + 1, 1, "expected the header 'p cnf ATOMS CLAUSES'");
    }
    List<List<Integer>> clauses =
        clauses(file, lines, first + 1, Integer.parseInt(header.group(1)));
    if (clauses.size() != Integer.parseInt(header.group(2))) {
      String cause = "the header announces %s clauses, but the file has %s";
      throw new InputException(
          file, first + 1, 1, cause.formatted(header.group(2), clauses.size()));
    }
    return new Cnf(clauses);
  }

  private static List<List<Integer>> clauses(String file, List<String> lines, int from, int atoms) {
    List<List<Integer>> clauses = new ArrayList<>();
    List<Integer> clause = new ArrayList<>();
    int line = 0;
    int column = 0;
    for (int i = from; i < lines.size(); i++) {
      Matcher word = WORD.matcher(isComment(lines.get(i)) ? "" : lines.get(i));
      while (word.find()) {
        line = i + 1;
        column = word.start() + 1;
        Integer literal = Ints.tryParse(word.group());
        if (literal == null || Math.abs((long) literal) > atoms) {
          String cause = "expected a literal from -%s to %s, but found '%s'";
          throw new InputException(file, line, column, cause.formatted(atoms, atoms, word.group()));
        }
        if (literal == 0) {
          clauses.add(List.copyOf(clause));
          clause.clear();
        } else {
          clause.add(literal);
        }
      }
    }
    if (!clause.isEmpty()) {
      throw new InputException(file, line, column, "the last clause does not end with 0");
    }
    return clauses;
  }

  private static boolean isComment(String line) {
    return line.isBlank() || line.stripLeading().startsWith("c");
  }
}
