package termwright.orientation;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import termwright.problem.InputException;

/** The families of orders that are installed, by name. */
public final class OrderFamilies {
  /** The name that selects the six orders of the paper. */
  public static final String ALL = "all";

  private final Map<String, OrderFamily> byName = new LinkedHashMap<>();

  private OrderFamilies(ClassLoader loader) {
    try {
      ServiceLoader.load(OrderFamily.class, loader).stream()
          .sorted(Comparator.comparingInt(provider -> rank(provider.type())))
          .forEach(provider -> add(provider.get()));
    } catch (ServiceConfigurationError | LinkageError e) {
      String cause = e.getCause() == null ? "" : " (" + e.getCause() + ")";
      throw new InputException("cannot load a family of orders: " + e.getMessage() + cause);
    }
  }

  /** This module's families, then the product's others, then plug-ins, whatever the class path. */
  private static int rank(Class<?> family) {
    String name = family.getName();
    return name.startsWith("termwright.orientation.") ? 0 : name.startsWith("termwright.") ? 1 : 2;
  }

  /** The families of the class path. */
  public static OrderFamilies load() {
    return new OrderFamilies(OrderFamily.class.getClassLoader());
  }

  /**
   * The families of the class path, and those of these jars or class folders. A plug-in is code,
   * and runs with the caller's rights.
   *
   * @throws InputException if one is missing, has no family, or has one that cannot be loaded
   */
  public static OrderFamilies load(List<Path> plugins) {
    if (plugins.isEmpty()) {
      return load();
    }
    URL[] locations = plugins.stream().map(OrderFamilies::locate).toArray(URL[]::new);
    // The loader stays open, since a family loads its classes for as long as it is used.
    return new OrderFamilies(new URLClassLoader(locations, OrderFamily.class.getClassLoader()));
  }

  private static URL locate(Path plugin) {
    if (!Files.exists(plugin)) {
      throw new InputException(plugin.toString(), "no such plug-in");
    }
    String services = "META-INF/services/" + OrderFamily.class.getName();
    try (URLClassLoader alone = new URLClassLoader(new URL[] {plugin.toUri().toURL()}, null)) {
      if (alone.findResource(services) == null) {
        throw new InputException(
            plugin.toString(), "not a plug-in, which is a jar with " + services);
      }
      return alone.getURLs()[0];
    } catch (IOException e) {
      throw new InputException(plugin.toString(), "cannot be read: " + e.getMessage());
    }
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
    String prefix = family.getClass().getName() + " cannot be called '" + name + "': ";
    if (name.isEmpty() || !name.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '-')) {
      throw new InputException(prefix + "a name has letters, digits and hyphens");
    }
    if (name.equals(ALL) || byName.putIfAbsent(name, family) != null) {
      throw new InputException(prefix + "that name is taken");
    }
  }
}
