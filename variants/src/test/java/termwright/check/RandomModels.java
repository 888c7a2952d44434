package termwright.check;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Random typed ProVerif models, with linear and convergent blocks and destructors. */
final class RandomModels {
  private record Function(String name, List<String> parameters, String type) {}

  private static final String MESSAGE = "bitstring";
  private static final String KEY = "key";

  private static final List<Function> FUNCTIONS =
      List.of(
          new Function("c", List.of(), MESSAGE),
          new Function("base", List.of(), MESSAGE),
          new Function("h", List.of(MESSAGE), MESSAGE),
          new Function("u", List.of(MESSAGE), MESSAGE),
          new Function("m", List.of(MESSAGE, MESSAGE), MESSAGE),
          new Function("", List.of(MESSAGE, MESSAGE), MESSAGE),
          new Function("enc", List.of(MESSAGE, KEY), MESSAGE),
          new Function("dec", List.of(MESSAGE, KEY), MESSAGE),
          new Function("exp", List.of(MESSAGE, KEY), MESSAGE),
          new Function("pk", List.of(KEY), KEY),
          new Function("mix", List.of(KEY, KEY), KEY));

  private static final List<String> USUAL =
      List.of(
          "dec(enc(x, k), k) = x",
          "dec(enc(x, pk(k)), k) = x",
          "enc(dec(x, k), k) = x",
          "exp(exp(base, k), l) = exp(exp(base, l), k)",
          "exp(h(u(c)), mix(k, l)) = exp(exp(c, k), l)",
          "mix(k, l) = mix(l, k)",
          "m(x, y) = m(y, x)",
          "m(x, h(y)) = m(y, h(x))",
          "m(m(x, y), z) = m(x, m(y, z))",
          "u(u(x)) = x",
          "m(x, c) = x");

  private static final String FORALL =
      "forall x: bitstring, y: bitstring, z: bitstring, k: key, l: key; ";

  private final Random random;

  private RandomModels(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  static String of(long seed) {
    return new RandomModels(seed).model();
  }

  private String model() {
    List<String> lines = new ArrayList<>(List.of("type key."));
    for (Function f : FUNCTIONS) {
      if (!f.name.isEmpty()) {
        lines.add("fun %s(%s): %s.".formatted(f.name, String.join(", ", f.parameters), f.type));
      }
    }
    for (int i = random.nextInt(3); i >= 0; i--) {
      String attribute = pick(List.of("", "", "", "", "", "", "", " [convergent]", " [linear]"));
      lines.add(
          "equation "
              + FORALL
              + (random.nextBoolean() ? pick(USUAL) : equation())
              + attribute
              + ".");
    }
    if (random.nextBoolean()) {
      boolean ordered = random.nextBoolean();
      lines.add(
          (ordered ? "fun d(bitstring): bitstring reduc " : "reduc ")
              + Stream.generate(this::reduction)
                  .limit(1 + random.nextInt(2))
                  .collect(joining(ordered ? " otherwise " : "; "))
              + ".");
    }
    lines.add("process 0");
    return String.join("\n", lines);
  }

  private String equation() {
    String left = application(MESSAGE, 2, List.of("x", "y", "k", "l"));
    return left + " = " + term(MESSAGE, random.nextInt(3), variablesOf(left));
  }

  private String reduction() {
    String left = application(MESSAGE, 1 + random.nextInt(2), List.of("x", "y", "k", "l"));
    return FORALL + "d(" + left + ") = " + term(MESSAGE, random.nextInt(2), variablesOf(left));
  }

  private static List<String> variablesOf(String term) {
    return Stream.of(term.split("\\W+")).filter(name -> name.matches("[xykl]")).toList();
  }

  private String term(String type, int depth, List<String> variables) {
    List<String> leaves =
        variables.stream()
            .filter(name -> name.matches(type.equals(KEY) ? "[kl]" : "[xy]"))
            .toList();
    if (depth > 0 && random.nextInt(3) > 0) {
      return application(type, depth, variables);
    }
    return leaves.isEmpty() ? (type.equals(KEY) ? "k" : "c()") : pick(leaves);
  }

  private String application(String type, int depth, List<String> variables) {
    Function f = pick(FUNCTIONS.stream().filter(g -> g.type.equals(type)).toList());
    return f.parameters.stream()
        .map(parameter -> term(parameter, depth - 1, variables))
        .collect(joining(", ", f.name + "(", ")"));
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
