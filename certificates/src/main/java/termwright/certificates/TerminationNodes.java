package termwright.certificates;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import termwright.limits.Budget;
import termwright.term.Axioms;
import termwright.term.Bracketing;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.termination.internal.certifiable.WrittenSystem;
import termwright.termination.proof.Commutation;
import termwright.termination.proof.Components;
import termwright.termination.proof.DependencyPairs;
import termwright.termination.proof.Obligation;
import termwright.termination.proof.PairRemoval;
import termwright.termination.proof.Proof;
import termwright.termination.proof.ProofStep;
import termwright.termination.proof.ReductionPair;
import termwright.termination.proof.RuleRemoval;
import termwright.termination.proof.Signatures;
import termwright.termination.proof.SubtermCriterion;
import termwright.termination.proof.UsableRules;
import termwright.termination.proof.WrittenPairs;
import termwright.termination.transformation.InnermostSwitch;
import termwright.termination.transformation.Replacement;
import termwright.termination.transformation.Uncurrying;
import termwright.termination.transformation.UnusableRemoval;

/**
 * Writes a proof of a certifiable search. CPF has one family of elements for systems without
 * axioms, and one for systems with them. The steps are the same, and each goal is the canonical
 * form of CeTA's.
 */
final class TerminationNodes {
  private final WrittenSystem system;
  private final boolean plain;
  private final IdentityHashMap<Map<Symbol, Symbol>, Map<Symbol, Symbol>> twins =
      new IdentityHashMap<>();

  private final Budget budget;

  TerminationNodes(WrittenSystem system, Budget budget) {
    this.budget = budget;
    this.system = system;
    this.plain = system.isPlain();
  }

  Node input() {
    Node rules = Node.rules("trs", system.rules());
    return plain
        ? Node.of("trsInput", rules)
        : Node.of(
            "acRewriteSystem",
            rules,
            symbols("Asymbols", Axioms::isAssociative),
            symbols("Csymbols", Axioms::isCommutative));
  }

  private Node symbols(String tag, Predicate<Axioms> test) {
    return Node.of(
        tag,
        system.special().stream()
            .filter(f -> test.test(f.axioms()))
            .map(f -> new Node.Name(f.name(), false)));
  }

  /** The proof for the rules. */
  Node of(Proof proof) {
    return ofRules(List.of(proof));
  }

  /** A step leaves one goal about rules, or none. */
  private Node ofRules(List<Proof> goals) {
    String tag = plain ? "trsTerminationProof" : "acTerminationProof";
    if (goals.isEmpty() || goals.get(0).goal().rules().isEmpty()) {
      return Node.of(tag, Node.of(plain ? "rIsEmpty" : "acRIsEmpty"));
    }
    Proof.Inference inference = (Proof.Inference) goals.get(0);
    if (inference.step() instanceof Commutation) {
      // Only rules are removed after it, by orders that respect associativity alone too.
      return ofRules(inference.premises());
    }
    if (inference.step() instanceof RuleRemoval removal) {
      Obligation goal = inference.goal();
      return Node.of(
          tag,
          Node.of(
              plain ? "ruleRemoval" : "acRuleRemoval",
              order(removal.order(), goal, goal.rules(), system.special()),
              removedRules(goal, removal.removed()),
              ofRules(inference.premises())));
    }
    if (inference.step() instanceof Uncurrying step) {
      return Node.of(
          tag,
          TransformationNodes.uncurrying(
              step, inference.goal(), ofRules(inference.premises()), budget));
    }
    return Node.of(tag, pairs(inference));
  }

  private Node pairs(Proof.Inference inference) {
    List<Proof> premises = inference.premises();
    Map<Symbol, Symbol> marks = DependencyPairs.marks(inference.goal().rules());
    WrittenPairs pairs = system.takePairs(inference.goal().rules());
    Node dps = rules("dps", pairs.ofRules(), marks);
    if (plain) {
      return Node.of(
          "dpTrans", dps, new Node.Former(Node.text("markedSymbols", true)), ofPairs(premises));
    }
    int split = pairs.ofRules().isEmpty() ? 0 : 1;
    return Node.of(
        "acDependencyPairs",
        Node.rules("equations", system.equations()),
        rules("dpEquations", pairs.ofEquations(), marks),
        dps,
        Node.rules("extensions", pairs.extensions()),
        ofPairs(premises.subList(0, split)),
        ofPairs(premises.subList(split, premises.size())));
  }

  /** A step leaves one goal about pairs, or none. */
  private Node ofPairs(List<Proof> goals) {
    String tag = plain ? "dpProof" : "acDPTerminationProof";
    if (goals.isEmpty()) {
      return Node.of(tag, Node.of(plain ? "pIsEmpty" : "acTrivialProc"));
    }
    Proof.Inference inference = (Proof.Inference) goals.get(0);
    Obligation.Pairs goal = (Obligation.Pairs) inference.goal();
    ProofStep step = inference.step();
    if (step instanceof Components components) {
      return Node.of(tag, graph(components, goal, inference.premises()));
    }
    return Node.of(tag, step(inference, goal, ofPairs(inference.premises())));
  }

  private Node step(Proof.Inference inference, Obligation.Pairs goal, Node rest) {
    ProofStep step = inference.step();
    if (step instanceof SubtermCriterion criterion) {
      return subterms(criterion, goal, rest);
    }
    if (step instanceof PairRemoval removal) {
      return pairRemoval(removal, goal, rest);
    }
    if (step instanceof RuleRemoval removal) {
      return ruleRemoval(removal, goal, rest);
    }
    if (step instanceof Replacement replacement) {
      return TransformationNodes.replacement(replacement, goal, rest, budget);
    }
    if (step instanceof UnusableRemoval) {
      return Node.of(
          "usableRulesProc",
          Node.rules("usableRules", inference.premises().get(0).goal().rules()),
          rest);
    }
    checkState(step instanceof InnermostSwitch, "CPF has no step like %s", step.getClass());
    return TransformationNodes.innermost(rest);
  }

  private Node graph(Components components, Obligation.Pairs goal, List<Proof> premises) {
    Map<Rule, Proof> proofs =
        Maps.uniqueIndex(premises, premise -> premise.goal().allPairs().get(0));
    List<Node> parts = new ArrayList<>();
    for (List<Rule> part : components.parts()) {
      List<Proof> proof = part.stream().filter(proofs::containsKey).map(proofs::get).toList();
      boolean cyclic = !proof.isEmpty() || part.stream().anyMatch(components.suspect()::contains);
      Stream<Node> head =
          Stream.of(pairs(goal, part), new Node.Former(Node.text("realScc", cyclic)));
      parts.add(
          Node.of("component", cyclic ? Stream.concat(head, Stream.of(ofPairs(proof))) : head));
    }
    return Node.of(plain ? "depGraphProc" : "acDepGraphProc", parts.stream());
  }

  /** CeTA takes multisets only under full rewriting. */
  private Node subterms(SubtermCriterion criterion, Obligation.Pairs goal, Node rest) {
    OrderNodes names = new OrderNodes(Set.of(), goal.marks());
    SetMultimap<Symbol, Integer> positions = criterion.projection().positions();
    if (!goal.innermost().isEmpty()) {
      Stream<Node> entries =
          positions.entries().stream()
              .map(
                  one ->
                      names.entry(
                          "argumentFilterEntry",
                          one.getKey(),
                          Node.text("collapsing", one.getValue() + 1)));
      return Node.of(
          "subtermProc",
          Node.of("argumentFilter", entries),
          removedPairs(goal, criterion.removed()),
          rest);
    }
    Stream<Node> entries =
        positions.asMap().entrySet().stream()
            .map(
                one ->
                    names.entry(
                        "multisetArgumentFilterEntry",
                        one.getKey(),
                        Node.positions("status", one.getValue())));
    return Node.of(
        plain ? "subtermProc" : "acSubtermProc",
        Node.of("multisetArgumentFilter", entries),
        pairs(goal, criterion.removed()),
        rest);
  }

  private Node pairRemoval(PairRemoval removal, Obligation.Pairs goal, Node rest) {
    UsableRules calls = new UsableRules(goal, budget);
    List<Rule> usable = calls.under(removal.order()::regards);
    List<Symbol> reached =
        calls.symbols(removal.order()::regards).stream()
            .filter(system.special()::contains)
            .toList();
    return Node.of(
        plain ? "redPairUrProc" : "acRedPairProc",
        order(removal.order(), goal, usable, reached),
        removedPairs(goal, removal.removed()),
        usable(usable, reached),
        rest);
  }

  private Node ruleRemoval(RuleRemoval removal, Obligation.Pairs goal, Node rest) {
    Node order = order(removal.order(), goal, goal.rules(), system.special());
    Node pairs = removedPairs(goal, removal.removed());
    Node rules = removedRules(goal, removal.removed());
    return plain
        ? Node.of("monoRedPairProc", order, pairs, rules, rest)
        : Node.of(
            "acMonoRedPairProc", order, pairs, rules, usable(goal.rules(), system.special()), rest);
  }

  private Node usable(List<Rule> rules, List<Symbol> withEquations) {
    Stream<Rule> equations =
        withEquations.stream().flatMap(f -> WrittenPairs.equations(f).stream());
    return Node.rules(
        "usableRules", Stream.concat(system.rules(rules).stream(), equations).toList());
  }

  private static Node order(
      ReductionPair order, Obligation goal, List<Rule> rules, List<Symbol> withEquations) {
    Set<Symbol> symbols =
        new LinkedHashSet<>(
            Signatures.symbols(ImmutableList.copyOf(Iterables.concat(goal.allPairs(), rules))));
    withEquations.forEach(f -> symbols.add(f.axioms() == Axioms.A ? Symbol.ac(f.name()) : f));
    return new OrderNodes(
            symbols, goal instanceof Obligation.Pairs pairs ? pairs.marks() : Map.of())
        .of(order);
  }

  private Node removedRules(Obligation goal, List<Rule> removed) {
    return removal(goal.rules(), removed, some -> Node.rules("trs", system.rules(some)));
  }

  private Node removedPairs(Obligation.Pairs goal, List<Rule> removed) {
    return removal(goal.allPairs(), removed, some -> pairs(goal, some));
  }

  private Node removal(List<Rule> all, List<Rule> removed, Function<List<Rule>, Node> list) {
    Set<Rule> gone = Set.copyOf(removed);
    Node going = list.apply(all.stream().filter(gone::contains).toList());
    return plain
        ? new Node.Removal(
            going, list.apply(all.stream().filter(rule -> !gone.contains(rule)).toList()))
        : going;
  }

  private Node pairs(Obligation.Pairs goal, List<Rule> canonical) {
    return rules("dps", system.pairs(canonical), goal.marks());
  }

  private Node rules(String tag, List<Rule> written, Map<Symbol, Symbol> marks) {
    return Node.of(
        tag, new Node.Rules(written, twins.computeIfAbsent(marks, TerminationNodes::twins)));
  }

  private static Map<Symbol, Symbol> twins(Map<Symbol, Symbol> marks) {
    Map<Symbol, Symbol> twins = new HashMap<>();
    marks.forEach((mark, f) -> twins.put(Bracketing.twin(mark), f));
    return twins;
  }
}
