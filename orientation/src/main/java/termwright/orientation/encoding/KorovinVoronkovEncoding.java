package termwright.orientation.encoding;

import java.util.ArrayList;
import java.util.List;
import termwright.orientation.SearchOptions;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Formula;
import termwright.term.Application;
import termwright.term.Term;

/**
 * KV (Definition 4.7) and KV' (Definition 4.10). Their preorders depend on the weights, so the
 * solver chooses which arguments are paired weakly, as in Codish, Giesl, Schneider-Kamp and
 * Thiemann, "SAT Solving for Termination Proofs with Recursive Path Orders and Dependency Pairs".
 */
final class KorovinVoronkovEncoding extends KnuthBendixEncoding {
  private final boolean primed;

  /** An argument of the left sum, with the choices that pair it with one on the right. */
  private record Offer(Application term, Formula counts, List<Formula> pairings) {}

  KorovinVoronkovEncoding(Circuit circuit, SearchOptions options, boolean primed) {
    super(circuit, options);
    this.primed = primed;
  }

  @Override
  Formula compareSums(Application s, Application t) {
    Remainders rest = Remainders.of(s, t);
    List<Offer> offers = new ArrayList<>();
    for (Term u : rest.left()) {
      circuit.spend();
      if (u instanceof Application application) {
        offers.add(new Offer(application, notBelow(u, s), new ArrayList<>()));
      }
    }
    List<Formula> conditions = new ArrayList<>();
    List<Term> demands = List.copyOf(rest.right());
    List<Formula> paired = new ArrayList<>();
    for (Term v : demands) {
      paired.add(some(offers, offer -> pairing(offer, v, notBelow(v, s))));
    }
    List<Formula> unpaired = new ArrayList<>();
    for (Offer offer : offers) {
      conditions.add(circuit.atMostOne(offer.pairings()));
      unpaired.add(circuit.and(offer.counts(), circuit.or(offer.pairings()).not()));
    }
    for (int j = 0; j < demands.size(); j++) {
      List<Formula> ways =
          new ArrayList<>(List.of(notBelow(demands.get(j), s).not(), paired.get(j)));
      for (int i = 0; i < offers.size(); i++) {
        ways.add(circuit.and(unpaired.get(i), strictly(offers.get(i).term(), demands.get(j))));
      }
      conditions.add(circuit.or(ways));
    }
    // With an argument left unpaired the comparison is strict, which is case (a).
    conditions.add(circuit.or(circuit.or(unpaired), byLength(rest)));
    return circuit.and(conditions);
  }

  /** That the offer is paired with v. Pairing a strictly greater argument would only waste it. */
  private Formula pairing(Offer offer, Term v, Formula demanded) {
    circuit.spend();
    Application u = offer.term();
    if (!v.hasRoot(u.symbol()) && (!primed || v instanceof Application)) {
      return Formula.FALSE;
    }
    Formula weakly =
        circuit.and(weights.atLeast(u, v), primed ? Formula.TRUE : weights.atLeast(v, u));
    if (weakly.isFalse()) {
      return weakly;
    }
    Formula chosen = circuit.variable();
    offer.pairings().add(chosen);
    return circuit.and(chosen, offer.counts(), demanded, weakly);
  }

  /** The auxiliary order of Definition 4.4. */
  private Formula strictly(Application u, Term v) {
    circuit.spend();
    Formula byRoot =
        v instanceof Application right ? circuit.above(u.symbol(), right.symbol()) : Formula.FALSE;
    return circuit.and(weights.atLeast(u, v), circuit.or(weights.greater(u, v), byRoot));
  }
}
