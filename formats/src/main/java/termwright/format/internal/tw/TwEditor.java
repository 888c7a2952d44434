package termwright.format.internal.tw;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import termwright.format.Revision;
import termwright.format.internal.draft.Outline.Entry;
import termwright.format.internal.draft.Outline.Keyword;
import termwright.format.internal.editing.Manuscript;
import termwright.format.internal.editing.OwnVariables;
import termwright.format.internal.text.Spelling;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;
import termwright.problem.OrderHints;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Variable;

/** Changes the lines of a {@code .tw} text. New statements follow the last one. */
final class TwEditor {
  private static final Pattern BLOCK_COMMENT = Pattern.compile("[/(]\\*");

  private final Manuscript text;
  private final List<Entry> entries;
  private final List<Statement> turned = new ArrayList<>();
  private final List<Statement> removed = new ArrayList<>();
  private final List<Statement> added = new ArrayList<>();
  private final OwnVariables variables;
  private final TwWriter notation;

  private TwEditor(Manuscript text, List<Revision> revisions) {
    Problem problem = text.problem();
    Set<String> symbols = problem.symbols().stream().map(Symbol::name).collect(toSet());
    this.text = text;
    this.entries = text.outline().all(Entry.class);
    this.variables = new OwnVariables(problem.statements(), name -> !symbols.contains(name));
    for (Revision revision : revisions) {
      turned.addAll(revision.turned());
      removed.addAll(revision.removed());
      boolean asRules = revision.part().stream().anyMatch(Statement::isRule);
      for (Rule rule : revision.added()) {
        Rule named = variables.rename(rule);
        added.add(asRules ? Statement.of(named) : Statement.of(named.asEquation()));
      }
    }
    List<Symbol> declared = revisions.stream().flatMap(r -> r.declared().stream()).toList();
    this.notation =
        new TwWriter(new Problem(declared, added, OrderHints.NONE, List.of()), text.output());
  }

  static void revise(Manuscript text, List<Revision> revisions) {
    TwEditor editor = new TwEditor(text, revisions);
    revisions.forEach(revision -> revision.declared().forEach(editor::declare));
    editor.listVariables();
    editor.change();
    editor.append();
  }

  private void declare(Symbol symbol) {
    int start = entries.get(0).start();
    String keyword = symbol.isAc() ? "ac " : symbol.axioms().isCommutative() ? "comm " : "assoc ";
    text.splices().insert(start, keyword + notation.name(symbol) + "\n" + text.indentation(start));
  }

  /** Without a list, the invented names are variables by their spelling. */
  private void listVariables() {
    List<Keyword> lists =
        text.outline().all(Keyword.class).stream().filter(k -> k.word().equals("vars")).toList();
    if (lists.isEmpty()) {
      return;
    }
    Set<Variable> missing = new LinkedHashSet<>(variables.invented());
    int end = 0;
    for (Keyword list : lists) {
      Tokens tokens = text.tokens(TwTermParser.LEXICON, list.place().offset());
      end = tokens.next().end();
      while (!tokens.peek().startsLine() && tokens.peek().isName()) {
        Token name = tokens.next();
        missing.remove(Variable.named(name.text()));
        end = name.end();
        tokens.accept(",");
      }
    }
    for (Variable variable : missing) {
      text.splices().insert(end, " " + Spelling.word(variable.name()));
    }
  }

  private void change() {
    List<Entry> gone = text.editable(removed);
    List<Entry> swapped = text.editable(turned);
    for (Entry entry :
        new LinkedHashSet<>(Stream.concat(gone.stream(), swapped.stream()).toList())) {
      if (text.outline().statements(entry).size() > 1) {
        unchain(entry);
      } else if (gone.contains(entry)) {
        erase(entry);
      } else {
        text.turn(entry);
      }
    }
  }

  private void erase(Entry entry) {
    int next = text.afterSpaces(entry.end());
    boolean marked =
        TwLayout.FINAL_MARKS.stream().anyMatch(mark -> text.source().text().startsWith(mark, next));
    text.erase(TwTermParser.LEXICON, entry.start(), marked ? next + 1 : entry.end());
  }

  /** The links of a chain share their sides, so each gets a line. */
  private void unchain(Entry chain) {
    TwWriter before = new TwWriter(text.problem(), text.output());
    List<String> lines = new ArrayList<>();
    for (Statement link : text.outline().statements(chain)) {
      if (!removed.remove(link)) {
        lines.add(
            line(
                turned.remove(link) ? Statement.of(link.asRule().reversed().asEquation()) : link,
                before));
      }
    }
    if (lines.isEmpty()) {
      erase(chain);
    } else {
      text.splices()
          .replace(
              chain.start(),
              chain.end(),
              String.join("\n" + text.indentation(chain.start()), lines));
    }
  }

  private void append() {
    if (added.isEmpty()) {
      return;
    }
    Entry last = entries.get(entries.size() - 1);
    int end = text.source().endOfLine(last.end());
    // A block comment may go on in the next line.
    if (BLOCK_COMMENT.matcher(text.text(last.end(), end)).find()) {
      end = text.source().text().stripTrailing().length();
    }
    String start = "\n" + text.indentation(last.start());
    text.splices()
        .insert(end, added.stream().map(s -> start + line(s, notation)).collect(joining()));
  }

  private static String line(Statement statement, TwWriter notation) {
    String sign = statement.isRule() ? " -> " : " = ";
    return notation.print(statement.left()) + sign + notation.print(statement.right());
  }
}
