package termwright.certificates;

import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Term;
import termwright.termination.proof.Automaton;
import termwright.termination.proof.Loop;

/** Writes why rules without axioms do not terminate. */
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

  static Node of(Automaton automaton) {
    Stream<Node> transitions =
        automaton.transitions().stream()
            .map(
                one ->
                    Node.of(
                        "transition",
                        Node.of(
                            "lhs",
                            Stream.concat(
                                Stream.of(new Node.Name(one.symbol().name(), false)),
                                states(one.arguments()))),
                        Node.of("rhs", Node.text("state", one.target()))));
    Node proof =
        Node.of(
            "notWNTreeAutomaton",
            Node.of(
                "treeAutomaton",
                Node.of("finalStates", states(automaton.accepting())),
                Node.of("transitions", transitions)),
            Node.of("criterion", Node.of("compatibility")));
    return Node.of(
        "trsNonterminationProof",
        Node.of(
            "ruleRemoval",
            Node.rules("trs", automaton.rules()),
            Node.of("trsNonterminationProof", proof)));
  }

  private static Stream<Node> states(Collection<Integer> states) {
    return states.stream().map(q -> Node.text("state", q));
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
