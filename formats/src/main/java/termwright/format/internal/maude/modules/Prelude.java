package termwright.format.internal.maude.modules;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import termwright.format.internal.text.Token;

/**
 * What is known of the modules that come with Maude: their sorts, and the names of their operators.
 * A module may import them, as long as its equations use no operator but {@code true} and {@code
 * false}.
 */
public final class Prelude {
  /**
   * A built-in module.
   *
   * @param sorts chains such as {@code "Zero<Nat"}, with spaces between them
   * @param operators the names, with spaces between them
   */
  private record Module(String base, String sorts, String operators) {}

  private static final String ORDER = " _<_ _<=_ _>_ _>=_";

  private static final Map<String, Module> MODULES =
      Map.ofEntries(
          entry("TRUTH-VALUE", new Module("", "", "")),
          entry("TRUTH", new Module("", "", "if_then_else_fi _==_ _=/=_")),
          entry("BOOL-OPS", new Module("", "", "_and_ _or_ _xor_ not_ _implies_")),
          entry("BOOL", new Module("TRUTH BOOL-OPS", "", "")),
          entry("EXT-BOOL", new Module("BOOL", "", "_and-then_ _or-else_")),
          entry(
              "NAT",
              new Module(
                  "BOOL",
                  "Zero<Nat NzNat<Nat",
                  "0 s_ _+_ sd _*_ _quo_ _rem_ _^_ modExp gcd lcm min max _xor_ _&_ _|_ _>>_ _<<_ _divides_"
                      + ORDER)),
          entry("INT", new Module("NAT", "NzNat<NzInt<Int Nat<Int", "-_ _-_ abs ~_")),
          entry(
              "RAT",
              new Module(
                  "INT",
                  "NzInt<NzRat<Rat Int<Rat NzNat<PosRat<NzRat",
                  "_/_ trunc frac floor ceiling")),
          entry(
              "FLOAT",
              new Module(
                  "BOOL",
                  "FiniteFloat<Float",
                  "-_ _+_ _-_ _*_ _/_ _rem_ _^_ abs floor ceiling min max sqrt exp log sin cos tan asin acos atan pi"
                      + ORDER)),
          entry(
              "STRING",
              new Module(
                  "NAT",
                  "Char<String Nat<FindResult",
                  "notFound ascii char length substr find rfind upperCase lowerCase")),
          entry("QID", new Module("STRING", "Qid", "string qid")),
          entry(
              "CONVERSION",
              new Module("RAT FLOAT STRING", "DecFloat", "float rat string decFloat")));

  private static final Splitter WORDS = Splitter.on(' ').omitEmptyStrings();

  private Prelude() {}

  static boolean has(String module) {
    return MODULES.containsKey(module);
  }

  static boolean isParameterized(String module) {
    return module.matches("((WEAKLY-)?SORTABLE-)?(LIST|SET|LIST-AND-SET)[*']?|MAP|ARRAY");
  }

  /** Whether Maude finds a file of this name in its own folder. */
  static boolean isFile(String name) {
    return name.matches(
        "(prelude|model-checker|smt|file|socket|time|linear|machine-int|term-order|metaInterpreter)(\\.maude)?");
  }

  /** Chains of sorts, each from the least up. The sort Bool is not among them. */
  public static List<List<String>> sorts(String module) {
    return withBases(module)
        .flatMap(one -> WORDS.splitToStream(one.sorts))
        .map(Splitter.on('<')::splitToList)
        .toList();
  }

  public static List<String> operators(String module) {
    return withBases(module).flatMap(one -> WORDS.splitToStream(one.operators)).toList();
  }

  /**
   * Whether a token is a number, a string or a quoted name of this module, or a part of an
   * operator.
   */
  public static boolean knows(String module, Token token) {
    boolean literal =
        token.kind() == Token.Kind.QUOTED || token.text().matches("-?[0-9][-+0-9./e]*|'.*");
    return (literal && !sorts(module).isEmpty())
        || operators(module).stream()
            .anyMatch(name -> OperatorDeclaration.partsOf(name).contains(token.text()));
  }

  private static Stream<Module> withBases(String name) {
    Module module = requireNonNull(MODULES.get(name));
    return Stream.concat(
        WORDS.splitToStream(module.base).flatMap(Prelude::withBases), Stream.of(module));
  }
}
