package termwright.check;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import termwright.completion.Confluence;
import termwright.format.Format;
import termwright.format.internal.maude.MaudeModel;
import termwright.format.internal.proverif.ProverifModel;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.limits.LimitReached;
import termwright.problem.Answer;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.rewriting.Coherence;
import termwright.rewriting.Identities;
import termwright.rewriting.Rewriter;
import termwright.term.Axioms;
import termwright.term.Rule;
import termwright.term.Sorts;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.termination.Termination;
import termwright.termination.Verdict;
import termwright.termination.proof.Signatures;
import termwright.variants.narrowing.VariantNarrowing;
import termwright.variants.theory.RootRule;

/** Checks what Tamarin, ProVerif and Maude take on trust. */
public final class Check {
  private final Problem problem;
  private final CheckOptions options;
  private final Budget budget;
  private final Sorts scope;
  private final List<List<Rule>> parts;

  private Check(Problem problem, CheckOptions options, Budget budget) {
    this(problem, problem.scope(), options, budget);
  }

  private Check(Problem problem, Sorts scope, CheckOptions options, Budget budget) {
    this.scope = scope;
    this.parts = Parts.ofUser(problem.statements());
    this.problem = problem;
    this.options = options;
    this.budget = budget;
  }

  /**
   * Judges the problem's statements, read from left to right, and looks for a repair if they fail.
   * A limit gives MAYBE for the properties that are still open.
   */
  public static Diagnosis diagnose(Problem problem, CheckOptions options, Budget budget) {
    Check check = new Check(problem, options, budget);
    return DeepStack.call(
        () -> ProverifModel.of(problem).map(check::ofModel).orElseGet(check::run));
  }

  /**
   * Whether the statements, as rules, terminate and are confluent, on the terms that have a sort
   * and on these. The work is bounded, and the variants are not judged.
   */
  public static Diagnosis judgeConvergence(
      Problem problem, List<Term> terms, CheckOptions options, Budget budget) {
    Sorts scope = problem.scope().scopeOf(terms);
    Check check = new Check(problem, scope, options, budget.slice(Tuning.CONVERGENCE_WORK));
    return DeepStack.call(() -> check.properties(List.of(), false));
  }

  /** The properties of the statements as rules, with no search for a repair. */
  static Diagnosis judgeRules(Problem problem, CheckOptions options, Budget budget) {
    return new Check(problem, options, budget).properties();
  }

  private Diagnosis ofModel(ProverifModel model) {
    ProverifVerdict verdict = new ProverifJudge(model, options, budget).verdict();
    Diagnosis rules = judgeRules(problem, options, budget.slice(Tuning.MODEL_PROPERTIES_WORK));
    return new ProverifRepair(problem, model, options, budget).addTo(rules, verdict);
  }

  private Diagnosis run() {
    Diagnosis diagnosis = properties();
    return diagnosis.properties() == Answer.YES
            || associativeOnly().isPresent()
            || isBeyondRepair(diagnosis)
        ? diagnosis
        : withRepair(diagnosis);
  }

  /**
   * No other equations mend a signature, and Maude-NPA needs none for those that it has built in.
   */
  private boolean isBeyondRepair(Diagnosis diagnosis) {
    return diagnosis.sorts().faults().stream().anyMatch(SortCheck.Irregular.class::isInstance)
        || MaudeModel.of(problem).filter(MaudeModel::hasOwnUnification).isPresent();
  }

  private Optional<Symbol> associativeOnly() {
    return parts.stream()
        .flatMap(part -> Signatures.symbols(part).stream())
        .filter(f -> f.axioms() == Axioms.A)
        .findAny();
  }

  private Diagnosis properties() {
    return properties(missingExtensions(problem, problem.rules(), budget), true);
  }

  private Diagnosis properties(List<Coherence.Missing> missing, boolean withVariants) {
    SortCheck sorts = SortCheck.of(problem, budget);
    Optional<Symbol> associative = associativeOnly();
    if (associative.isPresent()) {
      return terminationOnly(associative.get() + " is associative but not commutative", missing)
          .with(sorts);
    }
    return problem.rules().stream().allMatch(Rule::isWellFormed)
        ? judge(missing, sorts.isDecreasing(), withVariants).with(sorts)
        : terminationOnly("a statement is no rewrite rule", missing).with(sorts);
  }

  private Diagnosis withRepair(Diagnosis diagnosis) {
    Optional<Repair> repair = new RepairSearch(problem, options, budget).run(diagnosis);
    if (!(repair.orElse(null) instanceof Repair.Convergent same && same.changesNothing())) {
      return diagnosis.with(repair);
    }
    // These very rules have finite variants, so narrowing was given up too early.
    return diagnosis.variants() instanceof Finiteness.Growing && !options.persistent()
        ? new Check(problem, new CheckOptions(options.termination(), true), budget).run()
        : diagnosis;
  }

  /** The extensions that rules lack, if the problem is from a tool that does not add them. */
  static List<Coherence.Missing> missingExtensions(
      Problem source, List<Rule> rules, Budget budget) {
    return Format.named(source.provenance().format()).filter(Format::needsExtensionRules).isEmpty()
        ? List.of()
        : Coherence.missingExtensions(
            rules.stream().filter(Rule::isWellFormed).toList(),
            source.symbols(),
            source.sorts(),
            budget);
  }

  private Diagnosis terminationOnly(String cause, List<Coherence.Missing> missing) {
    String reason = "not judged, since " + cause;
    return new Diagnosis(
        Termination.prove(problem, options.termination(), budget),
        new Confluence.Unknown(reason),
        new Finiteness.Unknown(reason),
        missing,
        Optional.empty());
  }

  private Diagnosis judge(
      List<Coherence.Missing> missing, boolean decreasing, boolean withVariants) {
    // Two normal forms refute confluence in any case, and a hard termination problem must not
    // hide them.
    Confluence confluence = confluence(Tuning.SIDE_PROPERTY_WORK);
    boolean diverges = confluence.answer() == Answer.NO;
    Verdict termination =
        Termination.prove(
            problem,
            options.termination(),
            diverges ? budget.slice(Tuning.LATE_TERMINATION_WORK) : budget);
    if (termination.answer() != Answer.YES) {
      String reason =
          "not judged, since the rules "
              + (termination.answer() == Answer.NO ? "loop" : "may not terminate");
      return new Diagnosis(
          termination,
          diverges ? confluence : new Confluence.Unknown(reason),
          new Finiteness.Unknown(reason),
          missing,
          Optional.empty());
    }
    if (confluence.answer() == Answer.MAYBE) {
      confluence = confluence(Long.MAX_VALUE);
    }
    if (!decreasing || !withVariants) {
      String reason = "not judged" + (decreasing ? "" : ", since a rule is not sort-decreasing");
      boolean stands = decreasing || confluence.answer() == Answer.NO;
      return new Diagnosis(
          termination,
          stands ? confluence : new Confluence.Unknown(reason),
          new Finiteness.Unknown(reason),
          missing,
          Optional.empty());
    }
    Finiteness variants =
        variants(
            confluence.answer() == Answer.NO && !options.persistent()
                ? budget.slice(Tuning.SIDE_PROPERTY_WORK)
                : budget);
    if (variants.answer() == Answer.YES && confluence.answer() != Answer.YES) {
      variants = new Finiteness.Unknown("narrowing ends, but that counts only for confluent rules");
    }
    return new Diagnosis(termination, confluence, variants, missing, Optional.empty());
  }

  private Confluence confluence(long workForEach) {
    long pairs = 0;
    Optional<Confluence> unknown = Optional.empty();
    for (List<Rule> part : parts) {
      Confluence result = Confluence.check(part, scope, budget.slice(workForEach));
      if (result instanceof Confluence.Confluent confluent) {
        pairs += confluent.criticalPairs();
      } else if (result instanceof Confluence.Diverging) {
        return result;
      } else {
        unknown = Optional.of(result);
      }
    }
    return unknown.orElse(new Confluence.Confluent(pairs));
  }

  private Finiteness variants(Budget allowed) {
    List<RootRule> found = new ArrayList<>();
    Optional<Finiteness> growing = Optional.empty();
    try {

      for (List<Rule> part : parts) {
        VariantNarrowing.Status status = narrow(part, allowed);
        if (status instanceof VariantNarrowing.Finite finite) {
          found.addAll(finite.rules());
        } else if (status instanceof VariantNarrowing.Infinite infinite) {
          return new Finiteness.Infinite(infinite.family(), infinite.proof());
        } else if (status instanceof VariantNarrowing.Growing more && growing.isEmpty()) {
          growing = Optional.of(new Finiteness.Growing(more.family()));
        }
      }
      return growing.orElseGet(() -> new Finiteness.Finite(counts(found, allowed)));
    } catch (LimitReached limit) {
      return growing.orElse(new Finiteness.Unknown(limit.reason()));
    }
  }

  private Map<Symbol, Integer> counts(List<RootRule> proper, Budget allowed) {
    Rewriter rewriter = Rewriter.of(problem.rules());
    ListMultimap<Symbol, RootRule> byRoot = Multimaps.index(proper, RootRule::symbol);
    Map<Symbol, Integer> counts = new LinkedHashMap<>();
    for (Statement statement : problem.statements()) {
      Symbol root = Signatures.root(statement.left());
      if (!statement.isBuiltIn() && !counts.containsKey(root)) {
        List<RootRule> variants = new ArrayList<>(byRoot.get(root));
        // Narrowing lists no identity rule, which is a variant if it is irreducible.
        RootRule.identities(root, scope).stream()
            .filter(rule -> !rewriter.isReducible(rule.left(), allowed))
            .forEach(variants::add);
        counts.put(
            root,
            problem.sorts().identities().isEmpty()
                ? variants.size()
                : new Identities(problem.sorts())
                    .mostGeneral(variants, RootRule::terms, allowed)
                    .size());
      }
    }
    return counts;
  }

  private VariantNarrowing.Status narrow(List<Rule> part, Budget allowed) {
    if (!options.persistent()) {
      return VariantNarrowing.check(part, scope, allowed);
    }
    VariantNarrowing narrowing = new VariantNarrowing(part, scope);
    try {
      return narrowing.advance(allowed);
    } catch (LimitReached limit) {
      return new VariantNarrowing.Growing(narrowing.growingFamily().orElseThrow(() -> limit));
    }
  }
}
