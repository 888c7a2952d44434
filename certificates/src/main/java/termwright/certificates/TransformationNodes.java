package termwright.certificates;

import com.google.common.collect.Multimaps;
import java.util.List;
import java.util.stream.Stream;
import termwright.limits.Budget;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.internal.Caps;
import termwright.termination.transformation.InnermostSwitch;
import termwright.termination.transformation.Instantiation;
import termwright.termination.transformation.Narrowing;
import termwright.termination.transformation.Replacement;
import termwright.termination.transformation.Rewriting;
import termwright.termination.transformation.Transformation;
import termwright.termination.transformation.Uncurrying;
import termwright.termination.transformation.internal.Uncurried;

/**
 * Writes the steps that transform a goal without axioms. Each is followed by the proof of its
 * premise.
 */
final class TransformationNodes {
  private TransformationNodes() {}

  static Node uncurrying(Uncurrying step, Obligation goal, Node rest, Budget budget) {
    Uncurried parts = new Uncurried(step.application(), goal.rules(), budget);
    Stream<Node> entries =
        Multimaps.asMap(parts.forms()).entrySet().stream()
            .map(
                one ->
                    Node.of(
                        "uncurriedSymbolEntry",
                        Stream.concat(
                            Stream.of(name(one.getKey()), Node.text("arity", one.getKey().arity())),
                            one.getValue().stream().map(TransformationNodes::name))));
    return Node.of(
        "uncurry",
        Node.of(
            "uncurryInformation",
            name(step.application()),
            Node.of("uncurriedSymbols", entries),
            Node.rules("uncurryRules", parts.passing()),
            Node.rules("etaRules", parts.expansions())),
        Node.rules("trs", parts.rules()),
        rest);
  }

  private static Node name(Symbol symbol) {
    return new Node.Name(symbol.name(), false);
  }

  static Node innermost(Node rest) {
    return Node.of(
        "switchInnermostProc",
        Node.of("wcrProof", Node.text("joinAutoBfs", InnermostSwitch.JOINING_STEPS)),
        rest);
  }

  static Node replacement(Replacement step, Obligation.Pairs goal, Node rest, Budget budget) {
    Transformation transformation = step.transformation();
    Node pair = new Node.RuleNode(transformation.pair(), goal.marks());
    Node results = new Node.Rules(step.replacements(), goal.marks());
    if (transformation instanceof Narrowing narrowing) {
      return Node.of(
          "narrowingProc",
          pair,
          Node.positions("positionInTerm", narrowing.position()),
          Node.of("narrowings", results),
          rest);
    }
    if (transformation instanceof Rewriting rewriting) {
      Term reduct = rewriting.results(goal, budget).get(0).right();
      return Node.of(
          "rewritingProc",
          pair,
          Node.of(
              "rewriteStep",
              Node.positions("positionInTerm", rewriting.position()),
              new Node.RuleNode(rewriting.rule()),
              new Node.TermNode(reduct, goal.marks())),
          new Node.RuleNode(step.replacements().get(0), goal.marks()),
          rest);
    }
    Node instances = Node.of("instantiations", results);
    if (!((Instantiation) transformation).forward()) {
      return Node.of("instantiationProc", pair, instances, rest);
    }
    if (goal.innermost().isEmpty()) {
      return Node.of("forwardInstantiationProc", pair, instances, rest);
    }
    List<Rule> usable = new Caps(goal, budget).usable(transformation.pair());
    return Node.of(
        "forwardInstantiationProc", pair, instances, Node.rules("usableRules", usable), rest);
  }
}
