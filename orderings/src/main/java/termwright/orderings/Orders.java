package termwright.orderings;

import termwright.orderings.internal.AcKbo;
import termwright.orderings.internal.CountingOrder;
import termwright.orderings.internal.KorovinVoronkovOrder;
import termwright.orderings.internal.PathOrder;
import termwright.orderings.internal.Scale;
import termwright.orderings.internal.Signatures;
import termwright.orderings.internal.SteinbachOrder;

/**
 * The built-in orders. The signature of each is that of its precedence. A commutative symbol that
 * is not associative has its arguments compared as multisets.
 *
 * <p>Every method throws {@link InadmissibleException}, with the reason, for parameters that would
 * not give a reduction order.
 */
public final class Orders {
  private Orders() {}

  /** The order of Knuth and Bendix, for symbols without axioms. It takes linear time. */
  public static ReductionOrder kbo(Precedence precedence, Weights weights) {
    Signatures.refuseAxioms("KBO", precedence.symbols());
    return acKbo(precedence, weights);
  }

  /** The lexicographic path order, for symbols without axioms. It takes quadratic time. */
  public static ReductionOrder lpo(Precedence precedence) {
    Signatures.refuseAxioms("LPO", precedence.symbols());
    return new PathOrder(precedence, Statuses.LEX, /* hasStatuses= */ false);
  }

  /** Steinbach's order (Definition 3.1). AC symbols must be minimal in the precedence. */
  public static ReductionOrder steinbach(Precedence precedence, Weights weights) {
    return new SteinbachOrder(precedence, plain(weights));
  }

  /**
   * The order of Korovin and Voronkov (Definition 4.7). It proves termination, but is not closed
   * under contexts.
   */
  public static ReductionOrder kv(Precedence precedence, Weights weights) {
    return new KorovinVoronkovOrder(precedence, plain(weights), /* primed= */ false);
  }

  /** KV', the monotone extension of KV (Definition 4.10). Deciding it is NP-complete. */
  public static ReductionOrder kvPrime(Precedence precedence, Weights weights) {
    return new KorovinVoronkovOrder(precedence, plain(weights), /* primed= */ true);
  }

  /** AC-KBO (Definition 5.1). */
  public static ReductionOrder acKbo(Precedence precedence, Weights weights) {
    return new AcKbo(precedence, plain(weights), /* hasCoefficients= */ false);
  }

  /** AC-KBO with subterm coefficients (Definition 8.1). */
  public static ReductionOrder acKbo(
      Precedence precedence, Weights weights, Coefficients coefficients) {
    return new AcKbo(precedence, new Scale(weights, coefficients), /* hasCoefficients= */ true);
  }

  /** Rubio's AC-RPO (Definition 7.2). With an AC symbol, the precedence must be total. */
  public static ReductionOrder acRpo(Precedence precedence, Statuses statuses) {
    return new PathOrder(precedence, statuses, /* hasStatuses= */ true);
  }

  /**
   * Compares the numbers of symbols and of each variable, and where all are equal asks another
   * order (Lemma 6 of Cheval and Fontaine). Its parameters are those of that order.
   */
  public static ReductionOrder countingThen(ReductionOrder tieBreaker) {
    return new CountingOrder(tieBreaker);
  }

  private static Scale plain(Weights weights) {
    return new Scale(weights, Coefficients.ONES);
  }
}
