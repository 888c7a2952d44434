package termwright.orientation.circuit.internal;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The nodes of a circuit, numbered from 1. A gate comes after its inputs, and node 1 is true. */
public final class Nodes {
  public static final int TRUE = 1;
  public static final int FALSE = -TRUE;

  private static final Node CHOICE = new Node.Choice();

  private final List<Node> nodes = new ArrayList<>(List.of(CHOICE));
  private final Map<Node, Integer> numbers = new HashMap<>();

  /** The number of a new choice. */
  public int fresh() {
    nodes.add(CHOICE);
    return nodes.size();
  }

  /** The number of this node, which is new unless an equal one has been seen. */
  public int intern(Node node) {
    Integer known = numbers.putIfAbsent(node, nodes.size() + 1);
    if (known != null) {
      return known;
    }
    nodes.add(node);
    return nodes.size();
  }

  /** The literal of a conjunction, without constants and repeats. Takes over the array. */
  public int and(int[] literals) {
    Arrays.sort(literals);
    ImmutableIntArray.Builder kept = ImmutableIntArray.builder(literals.length);
    for (int i = 0; i < literals.length; i++) {
      int literal = literals[i];
      if (literal == FALSE || Arrays.binarySearch(literals, -literal) >= 0) {
        return FALSE;
      }
      if (literal != TRUE && (i == 0 || literal != literals[i - 1])) {
        kept.add(literal);
      }
    }
    ImmutableIntArray inputs = kept.build();
    return switch (inputs.length()) {
      case 0 -> TRUE;
      case 1 -> inputs.get(0);
      default -> intern(new Node.And(inputs));
    };
  }

  public Node get(int literal) {
    return nodes.get(Math.abs(literal) - 1);
  }

  public int size() {
    return nodes.size();
  }
}
