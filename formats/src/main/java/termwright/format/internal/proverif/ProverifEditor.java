package termwright.format.internal.proverif;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import termwright.format.Revision;
import termwright.format.internal.draft.Outline.Entry;
import termwright.format.internal.editing.Manuscript;
import termwright.format.internal.editing.OwnVariables;
import termwright.format.internal.text.Limits;
import termwright.problem.Statement;
import termwright.term.Rule;
import termwright.term.Variable;

/**
 * Changes the equations of a ProVerif model. A block that is marked {@code [convergent]} must be
 * one declaration, so its equations are gathered where the last of them stands.
 */
final class ProverifEditor {
  private final Manuscript text;
  private final ProverifModel model;
  private final List<ProverifDeclaration> declarations;

  private ProverifEditor(Manuscript text) {
    this.text = text;
    this.model = ProverifModel.of(text.problem()).orElseThrow();
    this.declarations = ProverifDeclaration.in(text);
  }

  static void revise(Manuscript text, List<Revision> revisions) {
    ProverifEditor editor = new ProverifEditor(text);
    revisions.forEach(editor::plan);
    editor.declarations.forEach(ProverifDeclaration::splice);
  }

  private void plan(Revision revision) {
    requireExpressible(revision);
    List<Entry> turned = text.editable(revision.turned());
    List<Entry> removed = text.editable(revision.removed());
    Set<Entry> entries = new HashSet<>();
    revision.part().forEach(statement -> entries.addAll(text.entriesOf(statement)));
    List<ProverifDeclaration> touched =
        declarations.stream().filter(d -> !Collections.disjoint(d.entries(), entries)).toList();
    if (touched.isEmpty()) {
      throw text.refusal("the equations to repair all lie in a library or come from a macro");
    }
    touched.forEach(declaration -> declaration.remove(removed));
    ProverifDeclaration last = touched.get(touched.size() - 1);
    List<String> added = equations(revision, last);
    if (revision.convergent() || touched.stream().anyMatch(ProverifDeclaration::hasAttribute)) {
      requireAttribute(revision);
      gather(touched, entries, turned, added);
    } else {
      turned.forEach(text::turn);
      added.forEach(equation -> last.follow(List.of(equation), "."));
    }
  }

  private void requireExpressible(Revision revision) {
    if (!revision.declared().isEmpty()) {
      throw text.refusal(
          Limits.quote(revision.declared().get(0).name())
              + " needs built-in axioms, and ProVerif has none");
    }
    boolean tuples =
        revision.part().stream()
            .flatMap(statement -> List.of(statement.left(), statement.right()).stream())
            .anyMatch(side -> side.symbols().stream().anyMatch(ProverifModel::isTuple));
    if (model.keepsTypes()
        && tuples
        && !(revision.added().isEmpty() && revision.removed().isEmpty())) {
      throw text.refusal(
          "the repair ignores types, but this model tells its tuples apart by theirs");
    }
  }

  private void requireAttribute(Revision revision) {
    if (!ProverifFrontEnd.isTyped(text.source())) {
      throw text.refusal("the equations need [convergent], which the untyped front end lacks");
    }
    text.editable(revision.part());
  }

  /** The new equations, whose variables are named like those of the same type around them. */
  private List<String> equations(Revision revision, ProverifDeclaration last) {
    ProverifTypes types = new ProverifTypes(text, model, last.entries().get(0));
    SetMultimap<Variable, String> usual = HashMultimap.create();
    for (Statement statement : revision.part()) {
      types.variables(statement.asRule()).forEach(usual::put);
    }
    ProverifSyntax syntax = (ProverifSyntax) text.problem().provenance().dialect();
    OwnVariables variables =
        new OwnVariables(revision.part(), name -> !syntax.knows(name) && !types.isType(name));
    List<String> equations = new ArrayList<>();
    for (Rule rule : revision.added()) {
      Map<Variable, String> needed = types.variables(rule);
      equations.add(
          types.equation(
              variables.rename(rule, (x, own) -> usual.containsEntry(own, needed.get(x)))));
    }
    return equations;
  }

  /** Declarations that follow each other are joined where they stand, and the others move. */
  private void gather(
      List<ProverifDeclaration> touched, Set<Entry> block, List<Entry> turned, List<String> added) {
    List<ProverifDeclaration> run = new ArrayList<>();
    for (ProverifDeclaration declaration : Lists.reverse(touched)) {
      if (!block.containsAll(declaration.entries())
          || (!run.isEmpty() && !declaration.precedes(run.get(0)))) {
        break;
      }
      run.add(0, declaration);
    }
    run.removeIf(declaration -> declaration.kept().isEmpty());
    List<String> more = new ArrayList<>();
    for (ProverifDeclaration declaration : touched) {
      List<Entry> own = declaration.kept().stream().filter(block::contains).toList();
      if (run.contains(declaration)) {
        own.stream().filter(turned::contains).forEach(text::turn);
      } else {
        own.forEach(entry -> more.add(written(entry, turned.contains(entry))));
        declaration.remove(own);
      }
    }
    more.addAll(added);
    String ending = " [convergent].";
    if (run.isEmpty()) {
      touched.get(touched.size() - 1).follow(more, ending);
      return;
    }
    for (int i = 1; i < run.size(); i++) {
      run.get(i - 1).join(run.get(i));
    }
    run.get(run.size() - 1).extend(more, ending);
  }

  private String written(Entry entry, boolean turned) {
    if (!turned) {
      return text.text(entry.start(), entry.end());
    }
    return text.text(entry.start(), entry.left())
        + text.text(entry.right(), entry.end())
        + text.text(entry.leftEnd(), entry.right())
        + text.text(entry.left(), entry.leftEnd());
  }
}
