package termwright.orderings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What selects one order from its family.
 *
 * @param all the parameters, in the order in which they are shown
 */
public record Parameters(List<Parameter> all) {
  /** Copies the list. */
  public Parameters {
    all = List.copyOf(all);
  }

  /** Collects the given parameters. */
  public static Parameters of(Parameter... parameters) {
    return new Parameters(List.of(parameters));
  }

  /** The parameter of the given kind, if there is one. */
  public <P extends Parameter> Optional<P> get(Class<P> kind) {
    return all.stream().filter(kind::isInstance).map(kind::cast).findFirst();
  }

  /**
   * The parameter of the given kind.
   *
   * @throws InadmissibleException if there is none
   */
  public <P extends Parameter> P require(Class<P> kind) {
    return get(kind)
        .orElseThrow(() -> new InadmissibleException("missing parameter: " + kind.getSimpleName()));
  }

  /** The JSON object {@code parameters}, as strings, numbers, lists and maps. */
  public Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    all.forEach(parameter -> fields.putAll(parameter.fields()));
    return fields;
  }

  /** The lines that state the parameters in a proof. */
  public List<String> lines() {
    return all.stream().flatMap(parameter -> parameter.lines().stream()).toList();
  }
}
