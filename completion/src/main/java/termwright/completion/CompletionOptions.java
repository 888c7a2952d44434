package termwright.completion;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Sets;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import termwright.orientation.OrderFamily;
import termwright.orientation.SearchOptions;
import termwright.problem.InputException;

/**
 * What completion must keep to, and what it may use.
 *
 * @param families the families of orders to search; if empty, all that are installed and fit
 * @param search what each order must keep to; its hints are added to those of the problem
 * @param bindingHints whether the hints must hold, rather than only be tried first
 * @param derivedAxioms whether commutativity and associativity are also built in when they turn out
 *     to follow, which changes the signature midway
 * @param criteria the redundancy criteria to apply
 * @param threads how many runs may work at once; the result does not depend on it
 */
public record CompletionOptions(
    List<OrderFamily> families,
    SearchOptions search,
    boolean bindingHints,
    boolean derivedAxioms,
    Set<Criterion> criteria,
    int threads) {

  /**
   * Copies the collections.
   *
   * @throws InputException if the orders of a family prove no termination
   */
  public CompletionOptions {
    checkArgument(threads >= 1, "there must be a thread");
    families = List.copyOf(families);
    for (OrderFamily family : families) {
      if (!family.provesTermination()) {
        throw new InputException(
            family.name() + " is not closed under contexts, which completion needs");
      }
    }
    criteria = Sets.immutableEnumSet(criteria);
  }

  /** Any order that keeps to the problem's hints, with every criterion, on one thread. */
  public static CompletionOptions defaults() {
    return new CompletionOptions(
        List.of(), SearchOptions.defaults(), true, true, EnumSet.allOf(Criterion.class), 1);
  }

  /** These options with other {@link #families()}. */
  public CompletionOptions withFamilies(List<OrderFamily> value) {
    return new CompletionOptions(value, search, bindingHints, derivedAxioms, criteria, threads);
  }

  /** These options with another {@link #search()}. */
  public CompletionOptions withSearch(SearchOptions value) {
    return new CompletionOptions(families, value, bindingHints, derivedAxioms, criteria, threads);
  }

  /** These options with another {@link #bindingHints()}. */
  public CompletionOptions withBindingHints(boolean value) {
    return new CompletionOptions(families, search, value, derivedAxioms, criteria, threads);
  }

  /** These options with another {@link #derivedAxioms()}. */
  public CompletionOptions withDerivedAxioms(boolean value) {
    return new CompletionOptions(families, search, bindingHints, value, criteria, threads);
  }

  /** These options with other {@link #criteria()}. */
  public CompletionOptions withCriteria(Set<Criterion> value) {
    return new CompletionOptions(families, search, bindingHints, derivedAxioms, value, threads);
  }

  /** These options with another number of {@link #threads()}. */
  public CompletionOptions withThreads(int value) {
    return new CompletionOptions(families, search, bindingHints, derivedAxioms, criteria, value);
  }
}
