package termwright.format.internal.tamarin;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import termwright.format.internal.draft.Outline;
import termwright.format.internal.draft.Outline.Directive;
import termwright.format.internal.draft.Outline.Entry;
import termwright.format.internal.draft.Outline.Item;
import termwright.format.internal.draft.Outline.Name;
import termwright.format.internal.editing.Manuscript;
import termwright.problem.Statement;

/**
 * The {@code #ifdef} branches around each part of a Tamarin theory. A change keeps the theory under
 * every choice of flags if it counts only where all that it follows from counts too.
 */
final class TamarinGuards {
  /** Branches with one formula agree, unless a {@code #define} stands between them. */
  record Guard(String formula, int defines, boolean negated) {}

  private final Manuscript text;
  private final Map<Item, Set<Guard>> guards = new HashMap<>();
  private boolean conditional;

  TamarinGuards(Manuscript text) {
    this.text = text;
    Deque<Guard> open = new ArrayDeque<>();
    int defines = 0;
    for (Item item : text.outline().items()) {
      String directive = item instanceof Directive given ? given.text() : "";
      if (directive.matches("(?s)#ifdef\\b.*")) {
        open.push(new Guard(directive, defines, false));
        conditional = true;
      } else if (directive.equals("#else")) {
        Guard closed = open.pop();
        open.push(new Guard(closed.formula(), closed.defines(), !closed.negated()));
      } else if (directive.equals("#endif")) {
        open.pop();
      } else if (directive.startsWith("#define")) {
        defines++;
      }
      guards.put(item, Set.copyOf(open));
    }
  }

  /** Whether other flags may give another theory. */
  boolean isConditional() {
    return conditional;
  }

  Set<Guard> of(Item item) {
    return guards.getOrDefault(item, Set.of());
  }

  /**
   * The guards of the statements, of their symbols' declarations and of their built-in theories.
   */
  Set<Guard> of(List<Statement> part) {
    Set<Guard> all = new HashSet<>();
    Set<String> names = new HashSet<>();
    for (Statement statement : part) {
      for (Entry entry : text.entriesOf(statement)) {
        all.addAll(of(entry));
      }
      statement.left().symbols().forEach(symbol -> names.add(symbol.name()));
      statement.right().symbols().forEach(symbol -> names.add(symbol.name()));
    }
    Outline outline = text.outline();
    outline.all(Name.class).stream()
        .filter(name -> names.contains(name.name()))
        .forEach(name -> all.addAll(of(name)));
    Set<String> theories =
        part.stream().filter(Statement::isBuiltIn).map(Statement::source).collect(toSet());
    outline.all(TamarinTheory.Loaded.class).stream()
        .filter(loaded -> theories.contains(loaded.theory().id()))
        .forEach(loaded -> all.addAll(of(loaded)));
    return all;
  }
}
