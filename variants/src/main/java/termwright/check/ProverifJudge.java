package termwright.check;

import com.google.common.base.Suppliers;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import termwright.check.ProverifVerdict.Block;
import termwright.check.ProverifVerdict.Treatment;
import termwright.check.internal.proverif.ClosureFaults;
import termwright.check.internal.proverif.Determinism;
import termwright.check.internal.proverif.Evaluation;
import termwright.check.internal.proverif.RuleClosure;
import termwright.check.internal.proverif.TerminationGuess;
import termwright.format.internal.proverif.ProverifModel;
import termwright.format.internal.proverif.ProverifModel.Claim;
import termwright.format.internal.proverif.ProverifModel.Declaration;
import termwright.limits.Budget;
import termwright.limits.LimitReached;
import termwright.problem.Answer;
import termwright.problem.Problem;
import termwright.problem.Statement;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.termination.proof.Signatures;

/** Follows ProVerif through the blocks of a model, and proves what ProVerif takes on trust. */
final class ProverifJudge {
  private final ProverifModel model;
  private final CheckOptions options;
  private final Budget budget;
  private final Supplier<TerminationGuess> guess;
  private final List<Rule> closed = new ArrayList<>();

  ProverifJudge(ProverifModel model, CheckOptions options, Budget budget) {
    this.model = model;
    this.options = options;
    this.budget = budget;
    this.guess = Suppliers.memoize(() -> new TerminationGuess(model, budget));
  }

  ProverifVerdict verdict() {
    List<Declaration> parts = parts();
    Multiset<Symbol> owners = HashMultiset.create();
    parts.forEach(part -> owners.addAll(symbols(part.equations())));
    List<Block> blocks = new ArrayList<>();
    for (Declaration part : parts) {
      try {
        blocks.add(hedged(judge(part, owners)));
      } catch (LimitReached limit) {
        blocks.add(block(part, Treatment.UNKNOWN, Answer.MAYBE, limit.reason()));
      }
    }
    boolean settled = blocks.stream().allMatch(block -> block.answer() == Answer.YES);
    return new ProverifVerdict(blocks, settled ? destructors() : List.of(), Optional.empty());
  }

  /** A declaration with a claim is a block. The other equations form blocks by their symbols. */
  private List<Declaration> parts() {
    List<Declaration> parts = new ArrayList<>();
    List<Statement> unclaimed = new ArrayList<>();
    for (Declaration declaration : model.declarations()) {
      if (declaration.claim() == Claim.NONE) {
        unclaimed.addAll(declaration.equations());
      } else {
        parts.add(declaration);
      }
    }
    Parts.of(unclaimed).forEach(part -> parts.add(new Declaration(part, Claim.NONE)));
    return parts;
  }

  private List<ProverifVerdict.Destructor> destructors() {
    Determinism determinism = new Determinism(new Evaluation(closed, budget));
    List<ProverifVerdict.Destructor> verdicts = new ArrayList<>();
    for (ProverifModel.Destructor destructor : model.destructors()) {
      List<Statement> rules = destructor.steps().stream().flatMap(List::stream).toList();
      Optional<String> fault =
          rules.stream().map(rule -> faultOfDestructor(rule)).flatMap(Optional::stream).findFirst();
      try {
        verdicts.add(
            fault.isPresent()
                ? new ProverifVerdict.Destructor(destructor.name(), Answer.NO, fault.get())
                : hedged(determinism.judge(destructor), rules));
      } catch (LimitReached limit) {
        verdicts.add(
            new ProverifVerdict.Destructor(destructor.name(), Answer.MAYBE, limit.reason()));
      }
    }
    return verdicts;
  }

  private Optional<String> faultOfDestructor(Statement rule) {
    if (!rule.asRule().isWellFormed()) {
      return Optional.of(rule.citation() + " has a variable on the right that its left side lacks");
    }
    List<Term> parts = new ArrayList<>(((Application) rule.left()).arguments());
    parts.add(rule.right());
    return forbidden(parts.stream().flatMap(term -> term.symbols().stream()));
  }

  private Optional<String> forbidden(Stream<Symbol> symbols) {
    return symbols
        .filter(f -> model.nonConstructors().contains(f.name()))
        .findFirst()
        .map(
            f ->
                f
                    + " is a name, a destructor or of type bool or nat, and only constructors may stand there");
  }

  private Block judge(Declaration part, Multiset<Symbol> owners) {
    Set<Symbol> symbols = symbols(part.equations());
    Optional<String> fault =
        forbidden(symbols.stream())
            .or(
                () ->
                    symbols.stream()
                        .filter(f -> part.claim() != Claim.NONE && owners.count(f) > 1)
                        .findFirst()
                        .map(
                            f ->
                                "a block with an attribute must not share a symbol with other equations, and this one shares "
                                    + f));
    if (fault.isPresent()) {
      return block(part, Treatment.REFUSED, Answer.NO, fault.get());
    }
    Optional<Statement> repeating =
        part.equations().stream()
            .filter(s -> !s.left().isLinear() || !s.right().isLinear())
            .findFirst();
    if (part.claim() == Claim.LINEAR) {
      return repeating.isEmpty()
          ? linear(part)
          : block(
              part,
              Treatment.REFUSED,
              Answer.NO,
              "it is marked [linear], but " + repeating.get().citation() + " repeats a variable");
    }
    boolean guessed =
        part.claim() == Claim.CONVERGENT
            || part.equations().stream().allMatch(guess.get()::accepts);
    if (!guessed && repeating.isEmpty()) {
      return linear(part);
    }
    Diagnosis rules = asRules(part);
    boolean diverges = rules.confluence().answer() == Answer.NO;
    if (diverges && repeating.isEmpty() && part.claim() == Claim.NONE) {
      return linear(part);
    }
    if (guessed && !diverges) {
      return convergent(part, rules);
    }
    if (needsOnlyAttribute(part, rules)) {
      return new Block(
          part.equations(),
          Treatment.REFUSED,
          Answer.NO,
          "it is convergent, but ProVerif cannot prove that it terminates",
          Optional.empty(),
          true);
    }
    String why =
        part.claim() == Claim.CONVERGENT
            ? "it is marked [convergent], but "
            : repeating.orElseThrow().citation()
                + " repeats a variable, so it must be convergent, but ";
    return failing(part, Treatment.REFUSED, Answer.NO, why + failure(rules), rules);
  }

  private Diagnosis asRules(Declaration part) {
    return Check.judgeRules(
        Problem.ofRules(List.of()).withStatements(part.equations()), options, budget);
  }

  private boolean needsOnlyAttribute(Declaration part, Diagnosis rules) {
    return rules.properties() == Answer.YES && convergent(part, rules).answer() == Answer.YES;
  }

  private static String failure(Diagnosis rules) {
    if (rules.termination().answer() == Answer.NO) {
      return "its rules loop";
    }
    return rules.confluence().answer() == Answer.NO
        ? "it is not confluent"
        : "ProVerif cannot prove that it terminates";
  }

  private Block convergent(Declaration part, Diagnosis rules) {
    Treatment treatment = Treatment.CONVERGENT;
    if (rules.termination().answer() == Answer.NO) {
      return failing(
          part, treatment, Answer.NO, "ProVerif takes it to terminate, but its rules loop", rules);
    }
    if (rules.variants().answer() == Answer.NO) {
      return failing(part, treatment, Answer.NO, "its variants never end", rules);
    }
    if (rules.confluence().answer() != Answer.YES) {
      return failing(part, treatment, Answer.MAYBE, "its convergence is open", rules);
    }
    Block block = closure(part, treatment, RuleClosure::ofConvergent);
    return block.answer() == Answer.MAYBE
        ? failing(part, treatment, Answer.MAYBE, block.reason(), rules)
        : block;
  }

  /**
   * A closure that ends gives finite variants to any convergent system for the block. So where the
   * equations are such a system as they stand, their variants tell about it too.
   */
  private Block linear(Declaration part) {
    Block block = closure(part, Treatment.LINEAR, RuleClosure::ofLinear);
    if (block.answer() == Answer.YES) {
      return block;
    }
    Diagnosis rules = asRules(part);
    if (block.answer() == Answer.MAYBE
        && rules.confluence().answer() == Answer.YES
        && rules.variants().answer() == Answer.NO) {
      return failing(part, Treatment.LINEAR, Answer.NO, "its variants never end", rules);
    }
    return new Block(
        part.equations(),
        Treatment.LINEAR,
        block.answer(),
        block.reason(),
        Optional.empty(),
        needsOnlyAttribute(part, rules));
  }

  /** Most closures end soon, or soon show why they do not. */
  private Block closure(
      Declaration part, Treatment treatment, Function<List<Rule>, RuleClosure> start) {
    List<Rule> equations = Lists.transform(part.equations(), Statement::asRule);
    Block block = closure(part, treatment, start.apply(equations), Tuning.FIRST_CLOSURE_WORK);
    return block.answer() != Answer.MAYBE
        ? block
        : closure(
            part,
            treatment,
            start.apply(equations),
            options.persistent() ? Long.MAX_VALUE : Tuning.CLOSURE_WORK);
  }

  private Block closure(Declaration part, Treatment treatment, RuleClosure closure, long work) {
    boolean ends = budget.attempt(work, closure::complete).isPresent();
    List<Rule> rules = closure.rules();
    Optional<String> fault =
        ClosureFaults.unusable(rules, model.data(), ends)
            .or(
                () ->
                    ends || treatment != Treatment.LINEAR
                        ? Optional.empty()
                        : ClosureFaults.endless(rules, budget));
    if (fault.isPresent()) {
      return block(part, treatment, Answer.NO, fault.get());
    }
    if (!ends) {
      return block(
          part,
          treatment,
          Answer.MAYBE,
          "ProVerif's rules for it keep growing, as in "
              + ClosureFaults.show(rules.get(rules.size() - 1)));
    }
    Optional<Rule> lost = closure.lostRule(budget);
    closed.addAll(rules);
    return lost.isEmpty()
        ? block(part, treatment, Answer.YES, "")
        : block(
            part,
            treatment,
            Answer.MAYBE,
            "ProVerif loads it, but drops "
                + ClosureFaults.show(lost.get())
                + ", and may miss attacks");
  }

  /** Where types count, ProVerif tells apart tuples and overlaps that are the same here. */
  private Block hedged(Block block) {
    boolean typesMatter =
        model.keepsTypes()
            && (symbols(block.equations()).stream().anyMatch(ProverifModel::isTuple)
                || block.equations().stream().anyMatch(s -> s.left() instanceof Variable));
    return typesMatter && block.answer() == Answer.NO
        ? new Block(
            block.equations(),
            block.treatment(),
            Answer.MAYBE,
            "without its types, " + block.reason(),
            block.evidence(),
            false)
        : block;
  }

  private ProverifVerdict.Destructor hedged(
      ProverifVerdict.Destructor verdict, List<Statement> rules) {
    return verdict.answer() == Answer.NO
            && model.keepsTypes()
            && symbols(rules).stream().anyMatch(ProverifModel::isTuple)
        ? new ProverifVerdict.Destructor(
            verdict.name(), Answer.MAYBE, "without its types, " + verdict.reason())
        : verdict;
  }

  private static Block block(Declaration part, Treatment treatment, Answer answer, String reason) {
    return new Block(part.equations(), treatment, answer, reason, Optional.empty(), false);
  }

  private static Block failing(
      Declaration part, Treatment treatment, Answer answer, String reason, Diagnosis rules) {
    return new Block(part.equations(), treatment, answer, reason, Optional.of(rules), false);
  }

  private static Set<Symbol> symbols(List<Statement> statements) {
    return Signatures.symbols(Lists.transform(statements, Statement::asRule));
  }
}
