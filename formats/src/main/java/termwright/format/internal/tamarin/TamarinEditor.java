package termwright.format.internal.tamarin;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import termwright.format.Revision;
import termwright.format.internal.draft.Outline.Entry;
import termwright.format.internal.draft.Outline.Item;
import termwright.format.internal.draft.Outline.Name;
import termwright.format.internal.editing.EntryList;
import termwright.format.internal.editing.Manuscript;
import termwright.format.internal.editing.OwnVariables;
import termwright.format.internal.tamarin.TamarinGuards.Guard;
import termwright.format.internal.text.Lexicon;
import termwright.format.internal.text.Limits;
import termwright.format.internal.text.Tokens;
import termwright.problem.Statement;
import termwright.term.Rule;
import termwright.term.Symbol;

/** Changes the equations of a Tamarin theory, and the attributes that go with them. */
final class TamarinEditor {
  private static final Lexicon LEXICON = TamarinReader.LEXICON;

  private final Manuscript text;
  private final TamarinGuards guards;
  private final TamarinStyle style;
  private final List<EntryList> blocks;
  private final Set<Entry> removed = new HashSet<>();
  private final ListMultimap<EntryList, String> added = ArrayListMultimap.create();

  private TamarinEditor(Manuscript text) {
    this.text = text;
    this.guards = new TamarinGuards(text);
    this.style = new TamarinStyle(text);
    this.blocks = EntryList.in(text.outline());
  }

  static void revise(Manuscript text, List<Revision> revisions) {
    TamarinEditor editor = new TamarinEditor(text);
    revisions.forEach(editor::plan);
    editor.blocks.stream().filter(block -> text.owns(block.keyword())).forEach(editor::rewrite);
    if (revisions.stream().allMatch(Revision::convergent)
        && revisions.stream().flatMap(r -> newRules(r).stream()).anyMatch(r -> !isSubtermRule(r))) {
      editor.claim();
    }
  }

  private static List<Rule> newRules(Revision revision) {
    List<Rule> rules = new ArrayList<>(revision.added());
    revision.turned().forEach(statement -> rules.add(statement.asRule().reversed()));
    return rules;
  }

  /** Of any other rule Tamarin warns, unless the equations are marked as convergent. */
  private static boolean isSubtermRule(Rule rule) {
    return rule.right().size() == 1 || rule.left().subterms().contains(rule.right());
  }

  private void plan(Revision revision) {
    newRules(revision).forEach(style::requireLegal);
    Set<Guard> needed = guards.of(revision.part());
    revision.declared().forEach(symbol -> declare(symbol, needed));
    text.editable(revision.turned()).forEach(text::turn);
    for (Entry entry : text.editable(revision.removed())) {
      requireGuards(entry, needed, "removing the equation in line ");
      removed.add(entry);
    }
    if (!revision.added().isEmpty()) {
      OwnVariables variables = new OwnVariables(revision.part(), style::isVariable);
      EntryList host = host(revision.part(), needed);
      revision.added().forEach(rule -> added.put(host, style.equation(variables.rename(rule))));
    }
  }

  private void requireGuards(Item item, Set<Guard> needed, String change) {
    if (!guards.of(item).containsAll(needed)) {
      throw text.refusal(
          change
              + item.place().line()
              + " keeps the theory only under an #ifdef that this line is outside of");
    }
  }

  private void declare(Symbol symbol, Set<Guard> needed) {
    String quoted = Limits.quote(symbol.name());
    if (!symbol.isAc()) {
      throw text.refusal(quoted + " is only commutative, and Tamarin has no attribute but AC");
    }
    List<Name> names =
        text.outline().all(Name.class).stream()
            .filter(n -> n.name().equals(symbol.name()))
            .toList();
    if (names.isEmpty() || !names.stream().allMatch(text::owns)) {
      throw text.refusal(
          quoted
              + " would have to be declared AC, and it "
              + (names.isEmpty() ? "belongs to a built-in theory" : "is declared in another file"));
    }
    for (Name name : names) {
      requireGuards(name, needed, "declaring " + quoted + " AC in line ");
      Tokens tokens = text.tokens(LEXICON, name.place().offset());
      tokens.next();
      if (tokens.at("(")) {
        tokens.skipGroup(tokens.next(), ")");
      }
      // Either a slash and the arity, or a colon and the type.
      tokens.next();
      int end = tokens.next().end();
      if (tokens.accept("[")) {
        text.splices().insert(tokens.position(), tokens.at("]") ? "AC" : "AC, ");
      } else {
        text.splices().insert(end, " [AC]");
      }
    }
  }

  /** The last block of the part that counts exactly when all of the part does. */
  private EntryList host(List<Statement> part, Set<Guard> needed) {
    Set<Entry> entries = new HashSet<>();
    part.forEach(statement -> entries.addAll(text.entriesOf(statement)));
    List<EntryList> own =
        Lists.reverse(blocks).stream()
            .filter(b -> text.owns(b.keyword()) && !Collections.disjoint(b.entries(), entries))
            .toList();
    if (own.isEmpty()) {
      throw text.refusal("the equations that need additions all lie in another file");
    }
    return own.stream()
        .filter(block -> guards.of(block.keyword()).containsAll(needed))
        .findFirst()
        .orElseThrow(
            () ->
                text.refusal(
                    "the new equations hold only under several #ifdef branches at once,"
                        + " and no block of equations stands in all of them"));
  }

  private void rewrite(EntryList block) {
    int end = block.end(",", LEXICON, text);
    if (vanishes(block)) {
      text.erase(LEXICON, block.start(), end);
      return;
    }
    List<String> more = added.get(block);
    block.remove(removed, !more.isEmpty(), ",", LEXICON, text);
    String start = "\n" + block.indentation(text);
    text.insertLines(LEXICON, end, more.stream().map(rule -> start + rule).collect(joining(",")));
  }

  private boolean vanishes(EntryList block) {
    return removed.containsAll(block.entries()) && !added.containsKey(block);
  }

  /**
   * Tamarin takes the attribute of the last block as a claim about all equations. Nothing is known
   * of those that other flags would give.
   */
  private void claim() {
    List<EntryList> staying = blocks.stream().filter(block -> !vanishes(block)).toList();
    EntryList last = staying.get(staying.size() - 1);
    if (text.owns(last.keyword()) && !guards.isConditional()) {
      Tokens tokens = text.tokens(LEXICON, last.start());
      int end = tokens.next().end();
      if (!tokens.at("[")) {
        text.splices().insert(end, " [convergent]");
      }
    }
  }
}
