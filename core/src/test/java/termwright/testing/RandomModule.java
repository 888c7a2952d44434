package termwright.testing;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** A seeded Maude module with subsorts and overloading, and well-sorted terms over it, as text. */
public final class RandomModule {
  /** Each has a lower sort and an upper one. T is the top, and K a kind of its own. */
  private static final List<String> ORDERS =
      List.of("AB BC CT", "AB AC BT CT", "AC BC CT", "AT BT CT", "AB BT CT", "AC BC AD BD CT DT");

  private record Declaration(String name, List<String> domain, String range, String attributes) {}

  private final Random random;
  private final List<String> subsorts;
  private final List<String> sorts = new ArrayList<>(List.of("A", "B", "C", "T"));
  private final List<Declaration> declarations = new ArrayList<>();

  /** A signature in which a sum has an identity, and other operators may have one, if so wanted. */
  public RandomModule(long seed, boolean identities) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    subsorts = Splitter.on(' ').splitToList(pick(ORDERS));
    if (subsorts.contains("DT")) {
      sorts.add("D");
    }
    sorts.forEach(sort -> declare(sort.toLowerCase(Locale.ROOT), sort, ""));
    declare("e", pick(sorts), "");
    declare("o", pick(sorts), "");
    declare("k", "K", "");
    for (String name : List.of("f", "g")) {
      String domain = pick(List.of("T", "T", "B", "C"));
      String range = pick(sorts);
      declare(name, range, "", domain);
      if (random.nextBoolean()) {
        declare(name, below(range), "", below(domain));
      }
    }
    declare("h", pick(sorts), "", pick(sorts), "T");
    declare("p", "K", "", "T");
    declare("q", pick(sorts), "", "K");
    binary("_+_", "assoc comm" + (identities ? " id: e" : ""));
    binary(
        "_*_",
        pick(
            identities
                ? List.of("comm", "comm id: o", "assoc comm", "assoc comm id: o", "comm id: e")
                : List.of("comm", "assoc comm")));
    binary("_;_", identities ? pick(List.of("left id: o", "right id: o", "id: o", "")) : "");
  }

  private void binary(String name, String attributes) {
    String top = attributes.contains("id:") || random.nextInt(3) > 0 ? "T" : "C";
    declare(name, top, attributes, top, top);
    String lower = below(top);
    if (!lower.equals(top) && random.nextBoolean()) {
      declare(name, lower, attributes, lower, lower);
    }
  }

  private void declare(String name, String range, String attributes, String... domain) {
    declarations.add(new Declaration(name, List.of(domain), range, attributes));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private boolean isWithin(String lower, String upper) {
    return lower.equals(upper)
        || subsorts.stream()
            .anyMatch(pair -> pair.startsWith(lower) && isWithin(pair.substring(1), upper));
  }

  private String below(String sort) {
    return sort.equals("K")
        ? sort
        : pick(sorts.stream().filter(other -> isWithin(other, sort)).toList());
  }

  /** The module with these equations, each marked as a variant equation. */
  public String text(List<String> equations) {
    StringBuilder text =
        new StringBuilder(
            "set include BOOL off .\nfmod M is\n  sorts K " + String.join(" ", sorts) + " .\n");
    subsorts.forEach(
        pair -> text.append("  subsort %s < %s .\n".formatted(pair.charAt(0), pair.charAt(1))));
    for (Declaration one : declarations.stream().distinct().toList()) {
      String attributes = one.attributes.isEmpty() ? "" : " [" + one.attributes + "]";
      text.append(
          "  op %s : %s -> %s%s .\n"
              .formatted(one.name, String.join(" ", one.domain), one.range, attributes));
    }
    equations.forEach(equation -> text.append("  eq ").append(equation).append(" [variant] .\n"));
    return text.append("endfm\n").toString();
  }

  /**
   * One to three equations. The right side of each is a small term over the left side's variables.
   */
  public List<String> equations() {
    List<String> equations = new ArrayList<>();
    for (int count = 1 + random.nextInt(3); equations.size() < count; ) {
      List<String> variables = new ArrayList<>();
      String left = term("T", 2 + random.nextInt(4), "X", variables);
      if (left.contains("(")) {
        variables.removeIf(x -> x.endsWith(":K"));
        variables.add(pick(List.of("a", "b", "e")));
        String right = pick(variables);
        equations.add(
            left
                + " = "
                + (random.nextInt(4) == 0 ? "(" + right + " + " + pick(variables) + ")" : right));
      }
    }
    return equations;
  }

  /**
   * A term of the top sort, of about this size. Its variables start with the letter, and if that is
   * empty it has none.
   */
  public String term(int size, String letter) {
    return term("T", size, letter, new ArrayList<>());
  }

  /** A term with a given binary operator at its root, such as {@code +}. */
  public String operation(String operator, int size, String letter) {
    Declaration root =
        declarations.stream()
            .filter(one -> one.name.equals("_" + operator + "_"))
            .findFirst()
            .orElseThrow();
    return apply(root, size, letter, new ArrayList<>());
  }

  private String term(String sort, int size, String letter, List<String> variables) {
    List<Declaration> fitting =
        declarations.stream().filter(one -> isWithin(one.range, sort)).toList();
    List<Declaration> functions = fitting.stream().filter(one -> !one.domain.isEmpty()).toList();
    if (size > 1 && !functions.isEmpty()) {
      return apply(pick(functions), size, letter, variables);
    }
    if (letter.isEmpty() || random.nextInt(4) == 0) {
      return pick(fitting.stream().filter(one -> one.domain.isEmpty()).toList()).name;
    }
    List<String> old =
        variables.stream().filter(x -> isWithin(x.substring(x.length() - 1), sort)).toList();
    if (!old.isEmpty() && random.nextInt(3) == 0) {
      return pick(old);
    }
    variables.add(letter + variables.size() + ":" + (random.nextBoolean() ? sort : below(sort)));
    return Iterables.getLast(variables);
  }

  private String apply(Declaration root, int size, String letter, List<String> variables) {
    int first = root.domain.size() == 1 ? size - 1 : 1 + random.nextInt(Math.max(1, size - 2));
    List<String> arguments = new ArrayList<>();
    for (String sort : root.domain) {
      arguments.add(term(sort, arguments.isEmpty() ? first : size - 1 - first, letter, variables));
    }
    return root.name.startsWith("_")
        ? "(" + String.join(" " + root.name.charAt(1) + " ", arguments) + ")"
        : root.name + "(" + String.join(", ", arguments) + ")";
  }
}
