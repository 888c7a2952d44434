package termwright.completion.internal;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import termwright.completion.CompletionOptions;
import termwright.orientation.OrderFamily;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Equation;
import termwright.term.Symbol;

/** Equations that are better built into a symbol than oriented. */
public final class AxiomEquations {
  private AxiomEquations() {}

  /** Whether one of the families takes commutative and AC symbols. */
  public static boolean canBeBuiltIn(CompletionOptions options) {
    return options.families().isEmpty()
        || options.families().stream()
            .anyMatch(family -> family.traits().contains(OrderFamily.Trait.MODULO_AC));
  }

  /**
   * The symbol with more axioms that an equation calls for: a commutative one for {@code f(x, y) =
   * f(y, x)}, and an AC one for any regrouping of three variables under a commutative symbol.
   * Variables with sorts call for none, since the declarations would have to change.
   */
  public static Optional<Symbol> symbolWith(Equation equation) {
    if (!(equation.left() instanceof Application left)
        || left.symbol().arity() != 2
        || left.symbol().isAc()
        || equation.isTrivial()) {
      return Optional.empty();
    }
    Symbol root = left.symbol();
    int leaves = root.axioms() == Axioms.C ? 3 : 2;
    boolean permutes =
        Stream.of(left, equation.right())
                .allMatch(
                    side ->
                        side.size() == 2 * leaves - 1
                            && side.variables().size() == leaves
                            && side.symbols().equals(Set.of(root)))
            && left.variables().equals(equation.right().variables())
            && left.variables().stream().allMatch(x -> x.sort().isEmpty());
    return permutes
        ? Optional.of(Symbol.of(root.name(), 2, leaves == 3 ? Axioms.AC : Axioms.C))
        : Optional.empty();
  }
}
