package termwright.rewriting;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import termwright.limits.Budget;
import termwright.limits.DeepStack;
import termwright.limits.LimitReached;
import termwright.limits.LimitReached.Kind;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Substitution;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * One innermost normalisation.
 *
 * <p>A right side is never built and then searched for redexes. It is evaluated from its template,
 * bottom up, and what the match bound is not looked at again. The work in progress is a chain of
 * frames on the heap, since the depth that rewriting reaches cannot be known beforehand.
 */
final class Normalizer {
  /** How much deeper than the input a term may get before the rules are taken not to stop. */
  static final int MOST_DEPTH = 2_000_000;

  /** The same for size. Shared subterms let a term double at each step, in little memory. */
  static final int MOST_SIZE = 50_000_000;

  /** An application whose arguments are being normalised. */
  private static final class Frame {
    final @Nullable Frame parent;
    final int height;
    final Application template;

    /** The values of the template's variables; null if it is a part of the input. */
    final Term @Nullable [] bindings;

    /** The normal arguments so far. Most terms have at most two, and need only {@link #first}. */
    private final Term @Nullable [] values;

    private Term first;
    int done;

    Frame(@Nullable Frame parent, Application template, Term @Nullable [] bindings) {
      this.parent = parent;
      this.height = parent == null ? 1 : parent.height + 1;
      this.template = template;
      this.bindings = bindings;
      this.values = template.count() > 2 ? new Term[template.count()] : null;
      this.first = template;
    }

    /** Takes the next normal argument, and tells whether more are to come. */
    boolean accept(Term value) {
      if (values != null) {
        values[done] = value;
      } else if (done == 0) {
        first = value;
      }
      return ++done < template.count();
    }

    /** The normal argument in this place. */
    Term value(int entry) {
      return values == null ? first : values[entry];
    }

    /** Whether the one argument is a binding that is being settled, and is to be kept. */
    boolean settles() {
      return CompiledRule.isUnsettled(template);
    }

    /** The term that the arguments make, now that the last one is there. */
    Term complete(Term last) {
      if (bindings != null && settles()) {
        bindings[((Variable) template.argument(0)).number()] = last;
        return last;
      }
      if (WideTerms.areHalves(template)) {
        return WideTerms.join(template, first, last);
      }
      return values == null ? template.withEnds(first, last) : template.withEntries(values);
    }
  }

  private final RuleIndex index;
  private final RuleIndex.Lookup lookup;
  private final Substitution input;
  private final Budget budget;
  private final @Nullable Consumer<Step> recorder;
  private final CycleDetector cycles = new CycleDetector();
  private long mostDepth = MOST_DEPTH;
  private long mostSize = MOST_SIZE;
  private @Nullable Frame top;

  /** The template of what the last redex became, and its bindings. */
  private Term result = Step.HOLE;

  private Term[] resultBindings = {};

  /** The {@code input} gives the normal values of the variables in the term to be normalised. */
  Normalizer(
      RuleIndex index, Substitution input, Budget budget, @Nullable Consumer<Step> recorder) {
    this.input = input;
    this.index = index;
    this.lookup = index.new Lookup(budget);
    this.budget = budget;
    this.recorder = recorder;
  }

  Term normalize(Term term) {
    mostDepth += term.depth();
    mostSize += term.size();
    Term value = descend(term, null);
    for (Frame frame = top; frame != null; frame = top) {
      cycles.returnTo(frame.height - 1);
      if (frame.accept(value)) {
        value = descend(frame.template.argument(frame.done), frame.bindings);
      } else {
        top = frame.parent;
        Term built = frame.complete(value);
        value = frame.settles() ? built : reduce((Application) built);
      }
    }
    return value;
  }

  /** Rewrites a term with normal arguments at its root, and goes on to the next normal part. */
  private Term reduce(Application term) {
    return rewrites(term) ? descend(result, resultBindings) : term;
  }

  /** Pushes frames down to the first part that is normal, and returns that part. */
  private Term descend(Term start, Term @Nullable [] startBindings) {
    Term template = start;
    Term[] bindings = startBindings;
    while (template instanceof Application application) {
      Term leaf = application;
      if (bindings != null && CompiledRule.isUnsettled(application)) {
        top = new Frame(top, application, bindings);
        leaf = bindings[((Variable) application.argument(0)).number()];
      } else if (bindings != null && isOnVariables(application)) {
        // Its arguments are normal already, so it needs no frame.
        leaf =
            application.withEnds(
                valueOf(application, 0, bindings),
                valueOf(application, application.count() - 1, bindings));
      } else if ((bindings == null || application.isGround()) && !index.mayReduce(application)) {
        return input.apply(application);
      } else if (application.count() > 0) {
        boolean halve = bindings == null && WideTerms.isWide(application, Axioms.A);
        top = new Frame(top, halve ? WideTerms.halve(application) : application, bindings);
        template = top.template.argument(0);
        continue;
      }
      if (!(leaf instanceof Application redex && rewrites(redex))) {
        return leaf;
      }
      template = result;
      bindings = resultBindings;
    }
    Variable variable = (Variable) template;
    return bindings == null ? input.get(variable) : bindings[variable.number()];
  }

  /** Whether a template has one or two entries, and they are variables. */
  private static boolean isOnVariables(Application template) {
    int count = template.count();
    return (count == 1 || count == 2)
        && template.argument(0) instanceof Variable
        && template.argument(count - 1) instanceof Variable;
  }

  private static Term valueOf(Application template, int entry, Term[] bindings) {
    return bindings[((Variable) template.argument(entry)).number()];
  }

  /** Whether a rule applies at the root; if so, it leaves its {@link #result}. */
  private boolean rewrites(Application term) {
    CompiledRule rule = ruleFor(term);
    if (rule == null) {
      return false;
    }
    cycles.rewrite(term, height());
    if (WideTerms.isWide(term, Axioms.AC)) {
      rewriteAll(rule.sparing(), term);
      return true;
    }
    resultBindings = lookup.bindings(rule);
    result = rule.template(resultBindings);
    if (recorder != null) {
      recorder.accept(step(rule, resultBindings, rule.context(resultBindings)));
    }
    return true;
  }

  private void rewriteAll(CompiledRule rule, Application sum) {
    List<Term[]> matches = lookup.disjointBindings(rule, sum);
    result = WideTerms.template(rule, matches);
    resultBindings = matches.stream().flatMap(Arrays::stream).toArray(Term[]::new);
    for (int i = 0; recorder != null && i < matches.size(); i++) {
      budget.spend(matches.size());
      recorder.accept(step(rule, matches.get(i), WideTerms.context(rule, matches, i)));
    }
  }

  private @Nullable CompiledRule ruleFor(Application term) {
    budget.spend();
    if (term.size() > mostSize) {
      throw new LimitReached(Kind.SIZE, "the term grew by more than " + MOST_SIZE + " symbols");
    }
    if (term.depth() + height() > mostDepth) {
      throw new LimitReached(Kind.SIZE, "the term grew by more than " + MOST_DEPTH + " levels");
    }
    return lookup.ruleFor(term);
  }

  private Step step(CompiledRule rule, Term[] bindings, Term context) {
    return new Step(surround(context), rule.rule, rule.pattern.substitution(bindings));
  }

  private int height() {
    return top == null ? 0 : top.height;
  }

  /** The whole term as it stands, with {@code current} in the place that is being worked on. */
  private Term surround(Term current) {
    Term whole = current;
    for (Frame frame = top; frame != null; frame = frame.parent) {
      budget.spend();
      Term[] arguments = new Term[frame.template.count()];
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] =
            i < frame.done
                ? frame.value(i)
                : i == frame.done ? whole : instantiate(frame.template.argument(i), frame.bindings);
      }
      if (WideTerms.areHalves(frame.template)) {
        whole = WideTerms.join(frame.template, arguments[0], arguments[1]);
      } else if (!frame.settles()) {
        whole = frame.template.withEntries(arguments);
      }
    }
    return whole;
  }

  private static Term instantiate(Term template, Term @Nullable [] bindings) {
    if (bindings == null || template.isGround()) {
      return template;
    }
    if (!(template instanceof Application application)) {
      return bindings[((Variable) template).number()];
    }
    if (CompiledRule.isUnsettled(application)) {
      return instantiate(application.argument(0), bindings);
    }
    return DeepStack.call(
        template.depth(), () -> application.mapArguments(part -> instantiate(part, bindings)));
  }
}
