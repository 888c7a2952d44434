package termwright.termination;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import termwright.orientation.internal.Plugins;
import termwright.problem.InputException;
import termwright.termination.internal.strategy.Catalogue;

/** The techniques that are installed, and those of them that a search uses. */
public final class Techniques {
  /** The name that stands for the built-in strategy. */
  public static final String DEFAULT = "default";

  /** The built-in strategy without automata, so that each NO is a {@link Verdict.Looping}. */
  static final Techniques WITHOUT_AUTOMATA = new Techniques(Map.of(), List.of(DEFAULT), false);

  private final Map<String, Processor> plugins;
  private final List<String> selected;
  private final boolean automata;

  private Techniques(Map<String, Processor> plugins, List<String> selected, boolean automata) {
    this.plugins = ImmutableMap.copyOf(plugins);
    this.selected = List.copyOf(selected);
    this.automata = automata;
  }

  /**
   * The built-in techniques, with the built-in strategy selected. A NO may then be a {@link
   * Verdict.Endless} too.
   */
  public static Techniques builtIn() {
    return new Techniques(Map.of(), List.of(DEFAULT), true);
  }

  /**
   * Like {@link #builtIn}, with the processors of the class path and of these jars or class folders
   * installed. A plug-in is code, and runs with the caller's rights.
   *
   * @throws InputException if one is missing or cannot be loaded
   */
  public static Techniques load(List<Path> jars) {
    Techniques techniques = builtIn();
    for (Processor processor : Plugins.load(Processor.class, jars, "a technique")) {
      techniques = techniques.with(processor);
    }
    return techniques;
  }

  /**
   * These techniques with one more installed. It takes the place of a built-in one of its name when
   * that name is selected.
   *
   * @throws InputException if its name is malformed, or that of another plug-in
   */
  public Techniques with(Processor plugin) {
    String name = plugin.name();
    Plugins.checkName(plugin, name, name.equals(DEFAULT) || plugins.containsKey(name));
    return new Techniques(
        ImmutableMap.<String, Processor>builder().putAll(plugins).put(name, plugin).buildOrThrow(),
        selected,
        automata);
  }

  /**
   * Selects techniques, to be tried in this order. A name may be {@link #DEFAULT}. Dependency pairs
   * are taken if a technique needs them.
   *
   * @throws InputException if a name is unknown, or there is none
   */
  public Techniques select(List<String> names) {
    List<String> known = names();
    for (String name : names.isEmpty() ? List.of("") : names) {
      if (!known.contains(name)) {
        throw new InputException(
            "unknown technique '" + name + "'; the techniques are " + String.join(", ", known));
      }
    }
    return new Techniques(plugins, names, automata);
  }

  /** The names that can be selected. */
  public List<String> names() {
    return Stream.of(List.of(DEFAULT), Catalogue.names(), plugins.keySet())
        .flatMap(Collection::stream)
        .distinct()
        .toList();
  }

  /** The names that are selected. */
  public List<String> selected() {
    return selected;
  }

  /** The installed plug-ins, by name. */
  public Map<String, Processor> plugins() {
    return plugins;
  }

  /** Whether the built-in strategy looks for automata. */
  public boolean hasAutomata() {
    return automata;
  }
}
