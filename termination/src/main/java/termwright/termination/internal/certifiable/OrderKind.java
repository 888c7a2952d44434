package termwright.termination.internal.certifiable;

import java.util.Optional;
import java.util.Set;
import termwright.orientation.OrderFamily;
import termwright.orientation.internal.Plugins;
import termwright.term.Axioms;

/** The orders that CPF has. Each built-in family is one of them, on some symbols. */
public enum OrderKind {
  POLYNOMIAL(Set.of()),
  /** The recursive path order, whose multiset status serves commutativity. */
  PATH(Set.of(Axioms.AC)),
  WEIGHTED_PATH(Set.of(Axioms.C, Axioms.AC)),
  AC_KBO(Set.of(Axioms.C)),
  /** The plain order, with subterm coefficients. */
  KBO(Set.of(Axioms.C, Axioms.AC));

  @SuppressWarnings("ImmutableEnumChecker") // The sets come from Set.of.
  private final Set<Axioms> lacking;

  OrderKind(Set<Axioms> lacking) {
    this.lacking = lacking;
  }

  /** The kind of a family's orders. AC-KBO contains Steinbach's order (Theorem 5.2). */
  public static Optional<OrderKind> of(OrderFamily family) {
    // A plug-in may have taken the name of a built-in family.
    return Plugins.isBuiltIn(family.getClass()) ? named(family.name()) : Optional.empty();
  }

  /** The kind of the built-in family with this name. */
  public static Optional<OrderKind> named(String family) {
    return Optional.ofNullable(
        switch (family) {
          case "poly" -> POLYNOMIAL;
          case "wpo" -> WEIGHTED_PATH;
          case "lpo", "acrpo" -> PATH;
          case "ackbo", "steinbach" -> AC_KBO;
          case "kbo", "ackbo-sc", "kv", "kv-prime" -> KBO;
          default -> null;
        });
  }

  /** The axioms that it cannot respect. */
  public Set<Axioms> lacking() {
    return lacking;
  }

  /** Whether it can orient the equations of all symbols, as the removal of rules needs. */
  public boolean takes(WrittenSystem system) {
    return lacking.stream().noneMatch(system::has)
        && !(system.has(Axioms.A) && lacking.contains(Axioms.AC));
  }

  /** The family, kept to the orders that can be written as this kind. */
  public OrderFamily restrict(OrderFamily family) {
    return this == AC_KBO ? new Levels(family) : family;
  }
}
