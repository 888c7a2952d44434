package termwright.certificates;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Term;
import termwright.termination.proof.Loop;

/** Writes a loop of rules without axioms. */
final class LoopNodes {
  private LoopNodes() {}

  static Node of(Loop loop, List<Rule> rules) {
    if (!rules.stream().allMatch(Rule::isWellFormed)) {
      return Node.of("trsNonterminationProof", Node.of("variableConditionViolated"));
    }
    Stream<Node> steps =
        loop.steps().stream()
            .map(
                step ->
                    Node.of(
                        "rewriteStep",
                        Node.positions("positionInTerm", Move.holeIn(step.context())),
                        new Node.RuleNode(step.rule()),
                        Node.term(step.target())));
    Stream<Node> bindings =
        loop.substitution().bindings().entrySet().stream()
            .map(one -> Node.of("substEntry", Node.term(one.getKey()), Node.term(one.getValue())));
    return Node.of(
        "trsNonterminationProof",
        Node.of(
            "loop",
            Node.of(
                "rewriteSequence",
                Stream.concat(Stream.of(Node.of("startTerm", Node.term(loop.start()))), steps)),
            Node.of("substitution", bindings),
            context(loop.context(), Move.holeIn(loop.context()).iterator())));
  }

  private static Node context(Term context, Iterator<Integer> hole) {
    if (!(context instanceof Application parent)) {
      return Node.of("box");
    }
    int i = hole.next();
    List<Term> arguments = parent.arguments();
    return Node.of(
        "funContext",
        new Node.Name(parent.symbol().name(), false),
        Node.of("before", arguments.stream().limit(i).map(Node::term)),
        context(arguments.get(i), hole),
        Node.of("after", arguments.stream().skip(i + 1L).map(Node::term)));
  }
}
