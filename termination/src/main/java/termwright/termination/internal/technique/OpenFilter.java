package termwright.termination.internal.technique;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import termwright.orientation.circuit.Circuit;
import termwright.orientation.circuit.Formula;
import termwright.orientation.circuit.Model;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.termination.proof.ArgumentFilter;
import termwright.termination.proof.ArgumentFilter.Choice;

/** An argument filter that the solver chooses. */
final class OpenFilter {
  private final Circuit circuit;
  private final Map<Symbol, Symbol> unmarked;
  private final boolean mayDrop;
  private final Set<Axioms> emptied;
  private final Map<Symbol, Options> options = new LinkedHashMap<>();

  private record Options(List<Formula> keeps, Formula collapses) {}

  /**
   * Unless it {@code mayDrop} something, the filter only reads marked symbols as unmarked. Symbols
   * with the {@code emptied} axioms keep no argument.
   */
  OpenFilter(Circuit circuit, Map<Symbol, Symbol> unmarked, boolean mayDrop, Set<Axioms> emptied) {
    this.emptied = emptied;
    this.circuit = circuit;
    this.unmarked = unmarked;
    this.mayDrop = mayDrop;
  }

  Formula regards(Symbol symbol, int argument) {
    return options(symbol).keeps().get(argument);
  }

  /** Every variable that stays on the right stays on the left, as any well-founded order needs. */
  Formula keepsVariables(Rule rule) {
    Map<Term, Formula> left = variables(rule.left());
    List<Formula> conditions = new ArrayList<>();
    variables(rule.right())
        .forEach(
            (x, stays) ->
                conditions.add(circuit.implies(stays, left.getOrDefault(x, Formula.FALSE))));
    return circuit.and(conditions);
  }

  ArgumentFilter value(Model model) {
    Map<Symbol, Choice> choices = new LinkedHashMap<>();
    options.forEach(
        (symbol, open) -> {
          List<Integer> kept =
              IntStream.range(0, symbol.arity())
                  .filter(i -> model.holds(open.keeps().get(i)))
                  .boxed()
                  .toList();
          Choice choice = new Choice(kept, model.holds(open.collapses()));
          if (!choice.equals(Choice.all(symbol))) {
            choices.put(symbol, choice);
          }
        });
    return new ArgumentFilter(choices, unmarked);
  }

  /** The filter agrees with the model's on all that decides what becomes of this rule. */
  Formula agreesWith(Model model, Rule rule) {
    List<Formula> literals = new ArrayList<>();
    addLiterals(rule.left(), model, literals);
    addLiterals(rule.right(), model, literals);
    return circuit.and(literals);
  }

  private void addLiterals(Term term, Model model, List<Formula> literals) {
    circuit.spend();
    if (term instanceof Application application) {
      Options open = options(application.symbol());
      literals.add(model.holds(open.collapses()) ? open.collapses() : open.collapses().not());
      for (int i = 0; i < application.count(); i++) {
        Formula keeps = open.keeps().get(application.symbol().isAc() ? 0 : i);
        literals.add(model.holds(keeps) ? keeps : keeps.not());
        if (model.holds(keeps)) {
          addLiterals(application.argument(i), model, literals);
        }
      }
    }
  }

  private Map<Term, Formula> variables(Term term) {
    Map<Term, Formula> stays = new LinkedHashMap<>();
    Occurrences.visit(
        term,
        Formula.TRUE,
        circuit,
        this::regards,
        (subterm, regarded) -> {
          if (subterm instanceof Variable) {
            stays.merge(subterm, regarded, circuit::or);
          }
        });
    return stays;
  }

  private Options options(Symbol symbol) {
    return options.computeIfAbsent(unmarked.getOrDefault(symbol, symbol), this::newOptions);
  }

  private Options newOptions(Symbol symbol) {
    if (emptied.contains(symbol.axioms())) {
      return new Options(Collections.nCopies(symbol.arity(), Formula.FALSE), Formula.FALSE);
    }
    if (!mayDrop || symbol.arity() == 0 || symbol.axioms().isCommutative()) {
      Formula all = mayDrop ? circuit.variable() : Formula.TRUE;
      return new Options(Collections.nCopies(symbol.arity(), all), Formula.FALSE);
    }
    List<Formula> keeps =
        IntStream.range(0, symbol.arity()).mapToObj(i -> circuit.variable()).toList();
    Formula collapses = circuit.variable();
    circuit.require(
        circuit.implies(collapses, circuit.and(circuit.or(keeps), circuit.atMostOne(keeps))));
    return new Options(keeps, collapses);
  }
}
