package termwright.format.internal.editing;

import java.util.List;
import termwright.format.internal.writing.Names;
import termwright.format.internal.writing.Notation;
import termwright.term.Symbol;
import termwright.term.Variable;

/** Writes terms for the text that their symbols come from, so every name stays as it is. */
public class OwnNotation extends Notation {
  public OwnNotation(Manuscript manuscript) {
    super(new Names(List.of(), (name, symbol) -> true, manuscript.output()));
  }

  @Override
  protected String variable(Variable variable) {
    return variable.name();
  }

  @Override
  protected String name(Symbol symbol) {
    return symbol.name();
  }
}
