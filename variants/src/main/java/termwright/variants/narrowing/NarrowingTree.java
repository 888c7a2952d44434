package termwright.variants.narrowing;

import static java.util.Comparator.comparingInt;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import termwright.limits.Budget;
import termwright.matching.SubsumptionIndex;
import termwright.variants.theory.RootRule;

/**
 * The folded narrowing tree of one symbol. It is finished when every step from a kept variant leads
 * to an instance of a kept variant. Running out of budget loses at most the steps from one variant.
 */
final class NarrowingTree {
  /** A new variant. The mirror image of one that will be narrowed needs no narrowing itself. */
  private record Arrival(Node node, boolean narrow) {}

  private final NarrowingSteps steps;
  private final SubsumptionIndex<Node> kept = new SubsumptionIndex<>();
  private final Deque<Arrival> arrivals = new ArrayDeque<>();

  /** Smallest first: that is fair, and a variant is never larger than its instances. */
  private final Queue<Node> waiting = new PriorityQueue<>(comparingInt(node -> node.size));

  private @Nullable Node current;
  private Node mostRepetitive;

  /** Under a commutative symbol, the roots must include their mirror images. */
  NarrowingTree(NarrowingSteps steps, List<Node> roots) {
    this.steps = steps;
    this.mostRepetitive = roots.get(0);
    roots.forEach(root -> arrivals.add(new Arrival(root, true)));
  }

  /** Narrows one more variant, and returns it; null if none is left. */
  @Nullable Node narrowNext(Budget budget) {
    settle(budget);
    while (current == null && !waiting.isEmpty()) {
      Node next = waiting.remove();
      current = next.folded ? null : next;
    }
    Node node = current;
    if (node != null) {
      steps.forEachChild(node, budget, child -> offer(child, budget));
      current = null;
    }
    return node;
  }

  /** The kept variants. */
  List<RootRule> variants() {
    return kept.values().stream().map(node -> node.rule).toList();
  }

  int size() {
    return kept.size();
  }

  /** The variant whose derivation has used one rule most often. */
  Node mostRepetitive() {
    return mostRepetitive;
  }

  private void offer(Node node, Budget budget) {
    if (kept.generalization(node.terms, budget).isPresent()) {
      return;
    }
    arrivals.add(new Arrival(node, true));
    RootRule rule = node.rule;
    if (rule.symbol().axioms().isCommutative()) {
      RootRule mirror = new RootRule(rule.symbol(), Lists.reverse(rule.arguments()), rule.result());
      arrivals.add(new Arrival(new Node(mirror, node.parent, node.step), false));
    }
    settle(budget);
  }

  /** An arrival leaves the queue only when it is dealt with, so a pair of images is never split. */
  private void settle(Budget budget) {
    for (Arrival arrival; (arrival = arrivals.peek()) != null; arrivals.remove()) {
      Node node = arrival.node;
      if (arrival.narrow || kept.generalization(node.terms, budget).isEmpty()) {
        kept.removeInstances(node.terms, budget).forEach(instance -> instance.folded = true);
        kept.add(node.terms, node);
      }
      if (arrival.narrow) {
        waiting.add(node);
        mostRepetitive = node.repeats > mostRepetitive.repeats ? node : mostRepetitive;
      }
    }
  }
}
