package termwright.certificates;

import java.util.List;
import java.util.Optional;
import termwright.limits.Budget;
import termwright.orderings.ReductionOrder;
import termwright.orientation.OrderFamily;
import termwright.orientation.Orientation;
import termwright.orientation.SearchOptions;
import termwright.orientation.Searcher;
import termwright.problem.Problem;
import termwright.term.Rule;
import termwright.termination.Termination;
import termwright.termination.TerminationOptions;
import termwright.termination.Verdict;
import termwright.termination.internal.certifiable.OrderKind;
import termwright.termination.internal.certifiable.WrittenSystem;
import termwright.termination.proof.ArgumentFilter;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.Proof;
import termwright.termination.proof.ReductionPair;
import termwright.termination.proof.RuleRemoval;

/** Certifies that rules terminate, or that they do not. */
final class TerminationCertifier {
  private static final String PROPERTY = "termination";

  private TerminationCertifier() {}

  static Certified<Verdict> terminate(Problem problem, TerminationOptions options, Budget budget) {
    Optional<OrderFamily> foreign =
        options.order().filter(family -> OrderKind.of(family).isEmpty());
    if (foreign.isPresent()) {
      return Certified.open(lacks(foreign.get()));
    }
    Optional<String> plugin =
        options.techniques().selected().stream()
            .filter(options.techniques().plugins()::containsKey)
            .findFirst();
    if (plugin.isPresent()) {
      return Certified.open(
          "the steps of the plug-in "
              + plugin.get()
              + " are not known to be ones that CeTA checks");
    }
    Verdict verdict = Termination.prove(problem, options.withCertifiable(true), budget);
    WrittenSystem system = new WrittenSystem(problem);
    if (verdict instanceof Verdict.Terminating yes) {
      return Certified.of(true, certificate(system, yes.proof(), budget), verdict);
    }
    if (verdict instanceof Verdict.Unknown open) {
      return Certified.open(open.reason(), verdict);
    }
    if (!system.isPlain()) {
      return Certified.open("the rules loop, but CPF cannot express a loop modulo axioms", verdict);
    }
    Node input = new TerminationNodes(system, budget).input();
    Node proof =
        verdict instanceof Verdict.Looping no
            ? LoopNodes.of(no.loop(), system.rules())
            : LoopNodes.of(((Verdict.Endless) verdict).automaton());
    return Certified.of(false, new Certificate(input, PROPERTY, false, proof), verdict);
  }

  static Certified<Orientation> orient(
      Problem problem, OrderFamily family, SearchOptions options, Budget budget) {
    WrittenSystem system = new WrittenSystem(problem);
    OrderKind kind = OrderKind.of(family).orElse(null);
    if (kind == null || !kind.takes(system)) {
      problem.symbols().forEach(family::requireSupported);
      return Certified.open(
          lacks(family) + (kind == null ? "" : " for the axioms of these symbols"));
    }
    Orientation result = Searcher.orient(problem, kind.restrict(family), options, budget);
    if (result instanceof Orientation.Oriented yes) {
      return Certified.of(
          true, certificate(system, byOrder(problem.rules(), family, yes.order()), budget), result);
    }
    return Certified.open(
        result instanceof Orientation.Undecided open
            ? open.reason()
            : "no order of "
                + family.name()
                + " that CPF can express orients the rules, and CPF cannot certify that",
        result);
  }

  private static String lacks(OrderFamily family) {
    return "CPF has no order like " + family.name();
  }

  private static Certificate certificate(WrittenSystem system, Proof proof, Budget budget) {
    TerminationNodes nodes = new TerminationNodes(system, budget);
    return new Certificate(nodes.input(), PROPERTY, true, nodes.of(proof));
  }

  /** The proof in which one order removes all rules. */
  static Proof byOrder(List<Rule> rules, OrderFamily family, ReductionOrder order) {
    ReductionPair pair = new ReductionPair.Filtered(ArgumentFilter.IDENTITY, family.name(), order);
    return new Proof.Inference(
        new Obligation.Rules(rules), new RuleRemoval(pair, rules), List.of());
  }
}
