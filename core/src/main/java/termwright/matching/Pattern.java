package termwright.matching;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import termwright.limits.Budget;
import termwright.term.Application;
import termwright.term.Substitution;
import termwright.term.Term;
import termwright.term.Variable;

/**
 * A term, or a tuple of terms, compiled for matching modulo A, C and AC. It is immutable.
 *
 * <p>The variables of a subject count as constants, so it need not be renamed apart.
 */
public final class Pattern {
  private final Term[] terms;
  private final Program program;

  private Pattern(List<Term> terms, Program program) {
    this.terms = terms.toArray(new Term[0]);
    this.program = program;
  }

  /** The pattern that matches the instances of a term. */
  public static Pattern compile(Term term) {
    return compile(List.of(term));
  }

  /** The pattern that matches the instances of all the terms under one substitution. */
  public static Pattern compile(List<? extends Term> terms) {
    List<Term> tuple = List.copyOf(terms);
    return new Pattern(tuple, PatternCompiler.compile(tuple));
  }

  /**
   * The pattern of a rule's left side. If its root is associative it may match just some of the
   * subject's arguments, as {@code x + x} does in {@code a + b + a}; {@link Matcher#bindings} has
   * the others. It matches wherever the rule applies, but not in every way.
   *
   * @param sparing whether a variable that could take any arguments of a sum takes one, which
   *     leaves room for {@link Matcher#disjointBindings}, and not all
   */
  public static Pattern withExtension(Application left, boolean sparing) {
    return left.symbol().axioms().isAssociative()
        ? new Pattern(List.of(left), PatternCompiler.compileWithExtension(left, sparing))
        : compile(left);
  }

  /** The variables, in the order of their first occurrence. */
  public List<Variable> variables() {
    return program.variables();
  }

  /** Whether the subject is an instance. */
  public boolean matches(Term subject, Budget budget) {
    return mayMatch(subject) && new Matcher(budget).matches(this, subject);
  }

  /** Whether the tuple of subjects is an instance. */
  public boolean matches(List<? extends Term> subjects, Budget budget) {
    return mayMatch(subjects) && new Matcher(budget).matches(this, subjects);
  }

  /** A matcher, if there is one. */
  public Optional<Substitution> first(Term subject, Budget budget) {
    return first(List.of(subject), budget);
  }

  /** A matcher of the tuple, if there is one. */
  public Optional<Substitution> first(List<? extends Term> subjects, Budget budget) {
    Matcher matcher = new Matcher(budget);
    return matcher.matches(this, subjects)
        ? Optional.of(substitution(matcher.bindings(this)))
        : Optional.empty();
  }

  /** Every matcher, once. */
  public List<Substitution> all(Term subject, Budget budget) {
    return all(List.of(subject), budget);
  }

  /** Every matcher of the tuple, once. */
  public List<Substitution> all(List<? extends Term> subjects, Budget budget) {
    List<Substitution> matchers = new ArrayList<>();
    forEach(subjects, budget, matchers::add);
    return matchers;
  }

  /**
   * Hands each matcher to the visitor as soon as it is found, until the visitor says false.
   *
   * @return whether the visitor saw them all without saying so
   */
  public boolean forEach(
      List<? extends Term> subjects, Budget budget, Predicate<Substitution> visitor) {
    Matcher matcher = new Matcher(budget);
    matcher.acceptOnly(() -> !visitor.test(substitution(matcher.bindings(this))));
    return !matcher.matches(this, subjects);
  }

  /** The substitution that {@link Matcher#bindings} stand for. */
  public Substitution substitution(Term[] bindings) {
    Map<Variable, Term> images = new LinkedHashMap<>();
    for (int i = 0; i < variables().size(); i++) {
      images.put(variables().get(i), bindings[i]);
    }
    return new Substitution(images);
  }

  Program program() {
    return program;
  }

  boolean mayMatch(Term subject) {
    return terms.length == 1 && mayMatch(terms[0], subject);
  }

  boolean mayMatch(List<? extends Term> subjects) {
    boolean possible = subjects.size() == terms.length;
    for (int i = 0; possible && i < terms.length; i++) {
      possible = mayMatch(terms[i], subjects.get(i));
    }
    return possible;
  }

  /** No axiom erases anything, so an instance has every symbol, and is as large and as deep. */
  static boolean mayMatch(Term pattern, Term subject) {
    return (pattern.symbolMask() & ~subject.symbolMask()) == 0
        && pattern.size() <= subject.size()
        && pattern.depth() <= subject.depth();
  }
}
