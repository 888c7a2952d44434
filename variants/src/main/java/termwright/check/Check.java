package termwright.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import termwright.completion.Confluence;
import termwright.format.Format;
import termwright.format.internal.proverif.ProverifModel;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.limits.LimitReached;
import termwright.problem.Answer;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.rewriting.Coherence;
import termwright.rewriting.Rewriter;
import termwright.term.Axioms;
import termwright.term.Rule;
import termwright.term.Symbol;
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

  private Check(Problem problem, CheckOptions options, Budget budget) {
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
    return diagnosis.properties() == Answer.YES || associativeOnly().isPresent()
        ? diagnosis
        : withRepair(diagnosis);
  }

  private Optional<Symbol> associativeOnly() {
    return Signatures.symbols(problem.rules()).stream()
        .filter(f -> f.axioms() == Axioms.A)
        .findAny();
  }

  private Diagnosis properties() {
    List<Coherence.Missing> missing = missingExtensions(problem, problem.rules(), budget);
    Optional<Symbol> associative = associativeOnly();
    if (associative.isPresent()) {
      return terminationOnly(associative.get() + " is associative but not commutative", missing);
    }
    return problem.rules().stream().allMatch(Rule::isWellFormed)
        ? judge(Parts.ofUser(problem.statements()), missing)
        : terminationOnly("a statement is no rewrite rule", missing);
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
            rules.stream().filter(Rule::isWellFormed).toList(), source.symbols(), budget);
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

  private Diagnosis judge(List<List<Rule>> parts, List<Coherence.Missing> missing) {
    // Two normal forms refute confluence in any case, and a hard termination problem must not
    // hide them.
    Confluence confluence = confluence(parts, Tuning.SIDE_PROPERTY_WORK);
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
      confluence = confluence(parts, Long.MAX_VALUE);
    }
    Finiteness variants =
        variants(
            parts,
            confluence.answer() == Answer.NO && !options.persistent()
                ? budget.slice(Tuning.SIDE_PROPERTY_WORK)
                : budget);
    if (variants.answer() == Answer.YES && confluence.answer() != Answer.YES) {
      variants = new Finiteness.Unknown("narrowing ends, but that counts only for confluent rules");
    }
    return new Diagnosis(termination, confluence, variants, missing, Optional.empty());
  }

  private Confluence confluence(List<List<Rule>> parts, long workForEach) {
    long pairs = 0;
    Optional<Confluence> unknown = Optional.empty();
    for (List<Rule> part : parts) {
      Confluence result = Confluence.check(part, budget.slice(workForEach));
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

  private Finiteness variants(List<List<Rule>> parts, Budget allowed) {
    Map<Symbol, Integer> counts = new LinkedHashMap<>();
    Optional<Finiteness> growing = Optional.empty();
    try {
      Rewriter rewriter = Rewriter.of(problem.rules());
      for (Statement statement : problem.statements()) {
        if (!statement.isBuiltIn()) {
          // Narrowing lists no identity rule, which is a variant if it is irreducible.
          Symbol root = Signatures.root(statement.left());
          counts.put(root, rewriter.isReducible(RootRule.identity(root).left(), allowed) ? 0 : 1);
        }
      }
      for (List<Rule> part : parts) {
        VariantNarrowing.Status status = narrow(part, allowed);
        if (status instanceof VariantNarrowing.Finite finite) {
          finite.rules().forEach(rule -> counts.computeIfPresent(rule.symbol(), (f, n) -> n + 1));
        } else if (status instanceof VariantNarrowing.Infinite infinite) {
          return new Finiteness.Infinite(infinite.family(), infinite.proof());
        } else if (status instanceof VariantNarrowing.Growing more && growing.isEmpty()) {
          growing = Optional.of(new Finiteness.Growing(more.family()));
        }
      }
    } catch (LimitReached limit) {
      return growing.orElse(new Finiteness.Unknown(limit.reason()));
    }
    return growing.orElse(new Finiteness.Finite(counts));
  }

  private VariantNarrowing.Status narrow(List<Rule> part, Budget allowed) {
    if (!options.persistent()) {
      return VariantNarrowing.check(part, allowed);
    }
    VariantNarrowing narrowing = new VariantNarrowing(part);
    try {
      return narrowing.advance(allowed);
    } catch (LimitReached limit) {
      return new VariantNarrowing.Growing(narrowing.growingFamily().orElseThrow(() -> limit));
    }
  }
}
