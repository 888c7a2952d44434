package termwright.termination.transformation.internal;

import static termwright.termination.proof.InvalidProofException.check;
import static termwright.termination.proof.Signatures.root;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Renaming;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.termination.proof.Signatures;

/**
 * The parts of an uncurried system. A term is a <em>head</em> that is applied to some arguments. A
 * head's symbol takes as many of them as a left side gives it at most.
 */
public final class Uncurried {
  private final Symbol application;
  private final List<Rule> given;
  private final Budget budget;
  private final Set<String> taken = new HashSet<>();

  /** For each symbol: itself, and then its forms with one more argument each. */
  private final ListMultimap<Symbol, Symbol> forms =
      MultimapBuilder.linkedHashKeys().arrayListValues().build();

  private record Spine(Term head, List<Term> arguments) {}

  public Uncurried(Symbol application, List<Rule> rules, Budget budget) {
    this.application = application;
    this.given = rules;
    this.budget = budget;
    Signatures.symbols(rules).forEach(f -> taken.add(f.name()));
    for (Rule rule : rules) {
      for (Term part : rule.left().subterms()) {
        Spine spine = spine(part);
        if (!spine.arguments.isEmpty()) {
          check(spine.head instanceof Application, "%s applies a variable", rule.left());
          addForms(root(spine.head), spine.arguments.size());
        }
      }
    }
  }

  private void addForms(Symbol f, int arguments) {
    for (int i = forms.get(f).size(); i <= arguments; i++) {
      String name = f.name() + "_" + i;
      while (!taken.add(name)) {
        name += "'";
      }
      forms.put(f, i == 0 ? f : Symbol.free(name, f.arity() + i));
    }
  }

  public ListMultimap<Symbol, Symbol> forms() {
    return Multimaps.unmodifiableListMultimap(forms);
  }

  /** The rules with both sides applied to new variables, for as long as their heads take more. */
  public List<Rule> expansions() {
    List<Rule> expansions = new ArrayList<>();
    for (Rule rule : given) {
      Spine spine = spine(rule.left());
      Renaming names = Renaming.ofFresh(List.of(rule.left()), forms.values());
      Rule longer = rule;
      for (int i = spine.arguments.size() + 1; i < forms.get(root(spine.head)).size(); i++) {
        Term x = names.apply(Variable.numbered(rule.left().variableBound() + i));
        longer =
            new Rule(
                Application.of(application, longer.left(), x),
                Application.of(application, longer.right(), x));
        expansions.add(longer);
      }
    }
    return expansions;
  }

  /** The rules that pass one more argument to a symbol. */
  public List<Rule> passing() {
    List<Rule> passing = new ArrayList<>();
    for (List<Symbol> all : Multimaps.asMap(forms).values()) {
      for (int i = 1; i < all.size(); i++) {
        List<Term> xs =
            Renaming.readable(taken)
                .apply(
                    IntStream.range(0, all.get(i).arity()).mapToObj(Variable::numbered).toList());
        Term head = Application.of(all.get(i - 1), xs.subList(0, xs.size() - 1));
        passing.add(
            new Rule(
                Application.of(application, head, xs.get(xs.size() - 1)),
                Application.of(all.get(i), xs)));
      }
    }
    return passing;
  }

  /** The given rules and their expansions, uncurried, and the passing rules. */
  public List<Rule> rules() {
    Stream<Rule> uncurried =
        Stream.concat(given.stream(), expansions().stream())
            .map(rule -> new Rule(uncurry(rule.left()), uncurry(rule.right())));
    return Stream.concat(uncurried, passing().stream()).distinct().toList();
  }

  private Term uncurry(Term term) {
    Spine spine = spine(term);
    List<Term> rest = spine.arguments.stream().map(this::uncurry).toList();
    Term result = spine.head;
    int passed = 0;
    if (spine.head instanceof Application head) {
      List<Symbol> all = forms.get(head.symbol());
      passed = Math.min(rest.size(), Math.max(0, all.size() - 1));
      List<Term> arguments =
          Stream.concat(head.arguments().stream().map(this::uncurry), rest.stream().limit(passed))
              .toList();
      result = Application.of(passed == 0 ? head.symbol() : all.get(passed), arguments);
    }
    for (Term argument : rest.subList(passed, rest.size())) {
      result = Application.of(application, result, argument);
    }
    return result;
  }

  private Spine spine(Term term) {
    List<Term> arguments = new ArrayList<>();
    Term head = term;
    while (head instanceof Application call && call.hasRoot(application)) {
      arguments.add(call.argument(1));
      head = call.argument(0);
    }
    budget.spend(1L + arguments.size());
    return new Spine(head, Lists.reverse(arguments));
  }
}
