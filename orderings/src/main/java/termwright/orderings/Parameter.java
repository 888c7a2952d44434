package termwright.orderings;

import java.util.List;
import java.util.Map;

/** One ingredient of an order, such as its precedence. A new family of orders may add its own. */
public interface Parameter {
  /**
   * Its fields in the JSON object {@code parameters}: strings, numbers, lists and maps of these.
   */
  Map<String, Object> fields();

  /** Its lines in a proof for a person. */
  List<String> lines();
}
