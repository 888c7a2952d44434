package termwright.orientation.encoding;

import java.util.ArrayList;
import java.util.List;
import termwright.orientation.SearchOptions;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Formula;
import termwright.term.Application;
import termwright.term.Symbol;

/** Steinbach's order (Definition 3.1): AC symbols are minimal, and sums are multisets. */
final class SteinbachEncoding extends KnuthBendixEncoding {
  private final List<Symbol> symbols = new ArrayList<>();
  private final List<Symbol> acSymbols = new ArrayList<>();

  SteinbachEncoding(Circuit circuit, SearchOptions options) {
    super(circuit, options);
  }

  @Override
  public void declare(Symbol f) {
    super.declare(f);
    acSymbols.forEach(ac -> circuit.require(circuit.above(ac, f).not()));
    if (f.isAc()) {
      symbols.forEach(g -> circuit.require(circuit.above(f, g).not()));
      acSymbols.add(f);
    }
    symbols.add(f);
  }

  @Override
  Formula compareSums(Application s, Application t) {
    return multiset(s, t);
  }
}
