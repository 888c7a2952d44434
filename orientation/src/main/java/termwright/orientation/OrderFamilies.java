package termwright.orientation;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import termwright.orientation.internal.Plugins;
import termwright.problem.InputException;

/** The families of orders that are installed, by name. */
public final class OrderFamilies {
  /** The name that selects the six orders of the paper. */
  public static final String ALL = "all";

  private final Map<String, OrderFamily> byName = new LinkedHashMap<>();

  private OrderFamilies(List<Path> plugins) {
    Plugins.load(OrderFamily.class, plugins, "a family of orders").forEach(this::add);
  }

  /** The families of the class path. */
  public static OrderFamilies load() {
    return load(List.of());
  }

  /**
   * The families of the class path, and those of these jars or class folders. A plug-in is code,
   * and runs with the caller's rights. It takes the place of a built-in family of its name.
   *
   * @throws InputException if one is missing, has no family, or has one that cannot be loaded
   */
  public static OrderFamilies load(List<Path> plugins) {
    return new OrderFamilies(plugins);
  }

  /** Every family, the built-in ones first. */
  public List<OrderFamily> list() {
    return List.copyOf(byName.values());
  }

  /**
   * The family with this name.
   *
   * @throws InputException if there is none
   */
  public OrderFamily named(String name) {
    OrderFamily family = byName.get(name);
    if (family == null) {
      throw new InputException(
          "unknown order '" + name + "'; the orders are " + String.join(", ", byName.keySet()));
    }
    return family;
  }

  /**
   * The families with these names, each once. A name may be {@link #ALL}.
   *
   * @throws InputException if a name is unknown
   */
  public List<OrderFamily> select(List<String> names) {
    Set<OrderFamily> selected = new LinkedHashSet<>();
    for (String name : names) {
      if (name.equals(ALL)) {
        list().stream()
            .filter(family -> family.traits().contains(OrderFamily.Trait.PAPER))
            .forEach(selected::add);
      } else {
        selected.add(named(name));
      }
    }
    return List.copyOf(selected);
  }

  private void add(OrderFamily family) {
    String name = family.name();
    OrderFamily old = byName.put(name, family);
    Plugins.checkName(
        family, name, name.equals(ALL) || (old != null && !Plugins.isBuiltIn(old.getClass())));
  }
}
