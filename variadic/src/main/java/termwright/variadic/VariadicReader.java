package termwright.variadic;

import com.google.common.base.CharMatcher;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import termwright.format.TermReader;
import termwright.format.TermTree;
import termwright.limits.DeepStack;
import termwright.problem.InputException;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.variadic.PatternVariable.Kind;
import termwright.variadic.VariadicPattern.Ground;
import termwright.variadic.VariadicPattern.UnderSymbol;
import termwright.variadic.VariadicPattern.UnderVariable;
import termwright.variadic.internal.Patterns;

/**
 * Reads patterns and subjects, in the term syntax of {@code .tw} files. {@code x_} is one term,
 * {@code xs___} any sequence, {@code xs__} a non-empty one and {@code F_(...)} a function variable.
 * Every other name is a symbol of any arity. Wrong input gives an {@link InputException}.
 */
public final class VariadicReader {
  private static final CharMatcher UNDERSCORE = CharMatcher.is('_');

  private final Map<String, Axioms> axioms;
  private final String origin;
  private final TermTree root;
  private final Map<String, PatternVariable> variables = new HashMap<>();

  private VariadicReader(
      String origin, Function<Predicate<String>, TermTree> parser, Map<String, Axioms> axioms) {
    this.axioms = Map.copyOf(axioms);
    this.origin = origin;
    this.root = parser.apply(name -> axioms.getOrDefault(name, Axioms.NONE).isAssociative());
  }

  /** A reader of a text whose symbols have these axioms; errors call the text {@code origin}. */
  public static VariadicReader of(String origin, String text, Map<String, Axioms> axioms) {
    return new VariadicReader(origin, chains -> TermReader.tree(origin, text, chains), axioms);
  }

  /** A reader of the one term that a file holds, whose symbols have these axioms. */
  public static VariadicReader of(Path file, Map<String, Axioms> axioms) {
    return new VariadicReader(file.toString(), chains -> TermReader.tree(file, chains), axioms);
  }

  /** A reader of a text in the notation, and with the axioms, of a theory's reader. */
  public static VariadicReader of(String origin, String text, TermReader theory) {
    return new VariadicReader(origin, chains -> theory.tree(origin, text), axiomsOf(theory));
  }

  /** Like {@link #of(String, String, TermReader)}, for the one term that a file holds. */
  public static VariadicReader of(Path file, TermReader theory) {
    return new VariadicReader(file.toString(), chains -> theory.tree(file), axiomsOf(theory));
  }

  private static Map<String, Axioms> axiomsOf(TermReader theory) {
    Map<String, Axioms> axioms = new HashMap<>();
    theory.symbols().forEach(symbol -> axioms.put(symbol.name(), symbol.axioms()));
    return axioms;
  }

  /** What is doubtful in the input as a pattern for this subject, such as a plain {@code x}. */
  public List<String> warnings(VariadicReader subject) {
    return PatternDoubts.of(root, subject.root, axioms.keySet()).stream()
        .map(doubt -> origin + ": " + doubt)
        .toList();
  }

  /** The names that the input has, of symbols and of variables. */
  public Set<String> names() {
    return PatternDoubts.names(root);
  }

  /** The input as a pattern. */
  public VariadicPattern pattern() {
    VariadicPattern pattern = DeepStack.call(() -> convert(root));
    if (Patterns.isSequenceVariable(pattern)) {
      throw new InputException(
          origin, "the sequence variable " + pattern + " needs a symbol above it");
    }
    return pattern;
  }

  /** The input as a subject, which has no variables. */
  public Term subject() {
    if (DeepStack.call(() -> convert(root)) instanceof Ground ground) {
      return ground.term();
    }
    String variable =
        variables.values().stream().map(Object::toString).sorted().findFirst().orElseThrow();
    throw new InputException(
        origin, variable + " is a variable, but only the pattern may have variables");
  }

  private VariadicPattern convert(TermTree tree) {
    Optional<PatternVariable> variable = variable(tree);
    if (variable.isPresent() && variable.get().kind() != Kind.FUNCTION) {
      return variable.get();
    }
    List<VariadicPattern> arguments = new ArrayList<>();
    addArguments(tree, arguments);
    if (variable.isPresent()) {
      return new UnderVariable(variable.get(), arguments);
    }
    Symbol head = Symbol.variadic(tree.name(), axioms(tree.name()));
    if (arguments.stream().allMatch(Ground.class::isInstance)) {
      return new Ground(
          Application.of(head, arguments.stream().map(part -> ((Ground) part).term()).toList()));
    }
    return new UnderSymbol(head, arguments);
  }

  /** Flattens on the way down, since flattening each level of a deep sum anew is quadratic. */
  private void addArguments(TermTree tree, List<VariadicPattern> arguments) {
    for (TermTree argument : tree.arguments()) {
      if (argument.name().equals(tree.name())
          && axioms(tree.name()).isAssociative()
          && !argument.arguments().stream().allMatch(inner -> inner.name().endsWith("___"))) {
        addArguments(argument, arguments);
      } else {
        arguments.add(convert(argument));
      }
    }
  }

  private Optional<PatternVariable> variable(TermTree tree) {
    String name = UNDERSCORE.trimTrailingFrom(tree.name());
    int underscores = tree.name().length() - name.length();
    if (axioms.containsKey(tree.name()) && tree.shape() != TermTree.Shape.NAME) {
      return Optional.empty(); // An operator of Maude, such as _[_]_.
    }
    if (underscores == 0 && tree.shape() != TermTree.Shape.VARIABLE) {
      return Optional.empty();
    }
    if (name.isEmpty()) {
      throw new InputException(
          origin, "the variable " + tree.name() + " needs a name, as in x" + tree.name());
    }
    PatternVariable variable = new PatternVariable(name, kind(tree, underscores));
    PatternVariable earlier = variables.putIfAbsent(name, variable);
    if (earlier != null && !earlier.equals(variable)) {
      throw new InputException(
          origin,
          name
              + " stands for two kinds of variable, "
              + usage(earlier)
              + " and "
              + usage(variable));
    }
    return Optional.of(variable);
  }

  private Kind kind(TermTree tree, int underscores) {
    if (tree.shape() == TermTree.Shape.VARIABLE && underscores <= 1) {
      return Kind.INDIVIDUAL;
    }
    boolean applied = tree.shape() == TermTree.Shape.PREFIX || tree.shape() == TermTree.Shape.INFIX;
    if (underscores > 3) {
      throw new InputException(origin, tree.name() + " ends in more than three underscores");
    }
    if (underscores == 1) {
      return applied ? Kind.FUNCTION : Kind.INDIVIDUAL;
    }
    if (applied) {
      throw new InputException(
          origin, "the sequence variable " + tree.name() + " cannot take arguments");
    }
    return underscores == 2 ? Kind.NONEMPTY_SEQUENCE : Kind.SEQUENCE;
  }

  private static String usage(PatternVariable variable) {
    return variable + (variable.kind() == Kind.FUNCTION ? "(...)" : "");
  }

  private Axioms axioms(String name) {
    return axioms.getOrDefault(name, Axioms.NONE);
  }
}
