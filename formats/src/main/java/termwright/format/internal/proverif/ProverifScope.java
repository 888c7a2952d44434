package termwright.format.internal.proverif;

import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import termwright.format.TermTree;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.text.Limits;
import termwright.format.internal.text.Place;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Trees;

/**
 * What the names of a ProVerif model stand for at one point of it. Names that the reader invents
 * start with an underscore, which the model's own cannot.
 */
final class ProverifScope {
  /** The name of a tuple, before its length. */
  static final String TUPLE = "_tuple";

  /** How the message ends for something that a model uses and does not declare. */
  static final String LIBRARY_ADVICE = "; if ProVerif is run with -lib FILE, give --lib FILE";

  private final Draft draft;
  private final boolean typed;
  private final Set<String> statementWarnings = new HashSet<>();
  private final Set<String> nonConstructors = new HashSet<>();
  private final Set<String> known = new HashSet<>();
  private final Set<String> data = new HashSet<>();
  private final Set<String> projected = new HashSet<>();
  private final Set<String> converters = new HashSet<>();
  private final Deque<Map<String, String>> macros = new ArrayDeque<>();
  private boolean erasesConverters = true;

  private int locals;
  private long abbreviated;

  ProverifScope(Draft draft, boolean typed) {
    this.draft = draft;
    this.typed = typed;
    if (typed) {
      known.addAll(List.of("true", "false"));
      data.addAll(known);
    }
  }

  ProverifSyntax syntax(ProverifModel model) {
    return new ProverifSyntax(known, erasesConverters ? converters : Set.of(), model);
  }

  boolean isTyped() {
    return typed;
  }

  boolean keepsTypes() {
    return !erasesConverters;
  }

  /** Whether a resolved name is declared. */
  boolean knows(String name) {
    return known.contains(name);
  }

  Set<String> data() {
    return Set.copyOf(erasesConverters ? data : Sets.union(data, converters));
  }

  Set<String> nonConstructors() {
    return Set.copyOf(nonConstructors);
  }

  /** Tells the user where the statements have more or less than the model's equations. */
  void warnOfStatements(Place place, String cause) {
    statementWarnings.add(place.warning(cause));
    draft.warn(place, cause);
  }

  Set<String> statementWarnings() {
    return Set.copyOf(statementWarnings);
  }

  void markNonConstructor(String resolved) {
    nonConstructors.add(resolved);
  }

  String resolve(String name) {
    return macros.isEmpty() ? name : macros.element().getOrDefault(name, name);
  }

  void declare(String name, int arity, Place place) {
    declareName(name);
    draft.declare(resolve(name), arity, place);
  }

  /** Makes a name known; it enters the signature if an equation uses it. */
  void declareName(String name) {
    if (isLocal(name)) {
      makeLocal(name);
    }
    known.add(resolve(name));
  }

  private void makeLocal(String name) {
    macros.element().put(name, "_" + name + "_" + ++locals);
  }

  void markData(String name) {
    data.add(resolve(name));
  }

  void markConverter(String name) {
    converters.add(resolve(name));
  }

  void keepConverters(Place setting) {
    erasesConverters = false;
    draft.warn(setting, "types are merged all the same, so the answer is about the untyped theory");
  }

  /** Whether a name that is declared now belongs to a macro alone. */
  boolean isLocal(String name) {
    return !macros.isEmpty() && !macros.element().containsKey(name);
  }

  int macroDepth() {
    return macros.size();
  }

  /**
   * An argument that nothing has declared yet is declared by the expansion. Inside a macro it then
   * belongs to that macro, like any name that is declared there.
   *
   * @param otherwiseDeclared tells the types, events and the like, which this scope does not hold
   */
  void enterMacro(
      List<Token> parameters, List<Token> arguments, Predicate<String> otherwiseDeclared) {
    arguments.stream()
        .map(Token::text)
        .filter(name -> isLocal(name) && !known.contains(name) && !otherwiseDeclared.test(name))
        .forEach(this::makeLocal);
    Map<String, String> names = new HashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      names.put(parameters.get(i).text(), resolve(arguments.get(i).text()));
    }
    macros.push(names);
  }

  void leaveMacro() {
    macros.pop();
  }

  /** Counts the symbols that a use of a {@code let} stands for, which can grow exponentially. */
  void countAbbreviated(long symbols, Place place) {
    abbreviated += symbols;
    if (abbreviated > Limits.EXPANSION) {
      throw place.error("'let' expands past the limit of 4,000,000 symbols");
    }
  }

  TermTree apply(String written, List<TermTree> arguments, Place place) {
    String name = resolve(written);
    if (!known.contains(name)) {
      throw place.error(
          Limits.quote(written)
              + (typed
                  ? " is neither bound by forall nor declared before by fun, const or free"
                      + LIBRARY_ADVICE
                  : " is not declared before by fun or data"));
    }
    if (erasesConverters && converters.contains(name) && arguments.size() == 1) {

      return arguments.get(0);
    }
    return Trees.apply(name, arguments, place.offset());
  }

  /** A term plus a natural number. Zero and the successor are data constructors. */
  TermTree plus(TermTree term, int number, Place place) {
    countAbbreviated(number, place);
    data.addAll(List.of("0", "_succ"));
    TermTree sum = term;
    for (int i = 0; i < number; i++) {
      sum = Trees.apply("_succ", List.of(sum), place.offset());
    }
    return sum;
  }

  TermTree tuple(List<TermTree> parts, int offset) {
    String name = TUPLE + parts.size();
    data.add(name);
    return Trees.apply(name, parts, offset);
  }

  /**
   * Adds the projections of a data constructor that heads a side of an equation. Those of any other
   * overlap with nothing, and would only clutter the theory.
   */
  void addProjections(TermTree side, Place place) {
    if (side.shape() == TermTree.Shape.VARIABLE
        || !data.contains(side.name())
        || !projected.add(side.name())) {
      return;
    }
    int at = place.offset();
    int arity = side.arguments().size();
    countAbbreviated((long) arity * arity, place);
    List<TermTree> parts =
        IntStream.rangeClosed(1, arity).mapToObj(i -> Trees.variable("x" + i, at)).toList();
    List<TermTree> whole = List.of(Trees.apply(side.name(), parts, at));
    for (int i = 0; i < arity; i++) {
      draft.rule(
          Trees.apply("_proj" + (i + 1) + "_" + side.name(), whole, at), parts.get(i), place);
    }
    if (arity > 0) {
      warnOfStatements(
          place,
          Limits.quote(side.name())
              + " is a data constructor, so its projections are added as rules");
    }
  }
}
