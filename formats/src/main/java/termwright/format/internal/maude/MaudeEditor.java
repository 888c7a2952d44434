package termwright.format.internal.maude;

import static java.util.stream.Collectors.joining;
import static termwright.format.internal.text.Limits.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import termwright.format.Revision;
import termwright.format.internal.draft.Outline;
import termwright.format.internal.editing.Editor;
import termwright.format.internal.editing.Manuscript;
import termwright.format.internal.maude.modules.MaudeEquation;
import termwright.format.internal.maude.modules.MaudeStatement;
import termwright.format.internal.maude.modules.OperatorDeclaration;
import termwright.format.internal.text.Place;
import termwright.format.internal.text.Tokens;
import termwright.term.Rule;
import termwright.term.Symbol;

/** Changes the equations of a Maude file. New ones go to the end of the module that was read. */
final class MaudeEditor implements Editor {
  /** The module that was read, at its name. */
  record Body(Place place, List<MaudeStatement> statements) implements Outline.Item {}

  @Override
  public void revise(Manuscript manuscript, List<Revision> revisions) {
    MaudeModel model = MaudeModel.of(manuscript.problem()).orElseThrow();
    List<Rule> added = new ArrayList<>();
    for (Revision revision : revisions) {
      revision.declared().forEach(symbol -> declare(symbol, model, manuscript));
      manuscript.editable(revision.turned()).forEach(manuscript::turn);
      for (Outline.Entry entry : manuscript.editable(revision.removed())) {
        manuscript.erase(MaudeStatement.LEXICON, entry.start(), afterDot(entry, manuscript));
      }
      added.addAll(revision.added());
    }
    if (!added.isEmpty()) {
      add(added, model, manuscript);
    }
  }

  private static int afterDot(Outline.Entry entry, Manuscript manuscript) {
    Tokens tokens = manuscript.tokens(MaudeStatement.LEXICON, entry.end());
    if (tokens.at("[")) {
      tokens.skipGroup(tokens.next(), "]");
    }
    return tokens.next().end();
  }

  private static void add(List<Rule> rules, MaudeModel model, Manuscript manuscript) {
    Body body = manuscript.outline().all(Body.class).get(0);
    if (!manuscript.owns(body)) {
      throw manuscript.refusal(
          "the module " + model.name() + " needs new equations, and it lies in another file");
    }
    MaudeStatement last = body.statements().get(body.statements().size() - 1);
    int start = last.keyword().offset();
    String lead = manuscript.startsLine(start) ? manuscript.indentation(start) : "  ";
    String attribute =
        model.equations().stream().anyMatch(MaudeEquation::isVariant) ? " [variant]" : "";
    String lines =
        rules.stream()
            .map(rule -> "\n" + lead + "eq " + model.write(rule, true) + attribute + " .")
            .collect(joining());
    manuscript.insertLines(MaudeStatement.LEXICON, last.end() + 1, lines);
  }

  /** Each declaration of an operator must have its axioms. */
  private static void declare(Symbol symbol, MaudeModel model, Manuscript manuscript) {
    MaudeOperator operator = model.grammar().operator(symbol.name()).orElseThrow();
    List<String> words =
        new ArrayList<>(operator.attributes().withAxioms(symbol.axioms()).shared());
    words.removeAll(operator.attributes().shared());
    for (OperatorDeclaration declaration : operator.declarations()) {
      if (!declaration.attributes().ditto()) {
        addAttributes(declaration, String.join(" ", words), manuscript);
      }
    }
  }

  private static void addAttributes(
      OperatorDeclaration declaration, String words, Manuscript manuscript) {
    Tokens tokens = manuscript.tokens(MaudeStatement.LEXICON, declaration.place().offset());
    if (!declaration.place().source().equals(manuscript.source())
        || !OperatorDeclaration.name(tokens, Set.of(":"), false).text().equals(declaration.name())
        || !declaration.alone()) {
      throw manuscript.refusal(
          "%s needs the attributes [%s], but has no statement of its own in this file"
              .formatted(quote(declaration.name()), words));
    }
    tokens.expect(":");
    OperatorDeclaration.sorts(tokens);
    int end = tokens.position();
    if (tokens.at("[")) {
      manuscript.splices().insert(tokens.next().end(), words + " ");
    } else {
      manuscript
          .splices()
          .insert(manuscript.text(end - 1, end).equals(".") ? end - 1 : end, " [" + words + "]");
    }
  }
}
