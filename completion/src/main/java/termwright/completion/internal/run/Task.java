package termwright.completion.internal.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import termwright.completion.internal.lemma.Conversion;
import termwright.completion.internal.overlap.Overlap;
import termwright.term.Substitution;

/** Something that a run has yet to do. */
sealed interface Task {
  /** The facts that it comes from. */
  default List<Fact> parents() {
    return List.of();
  }

  /** To simplify and orient an axiom, an inherited lemma, or a fact that has become reducible. */
  record Consider(Conversion equation) implements Task {}

  /** To compute the critical pairs of an overlap. */
  record Unify(Overlap overlap, Fact outer, Fact inner) implements Task {
    @Override
    public List<Fact> parents() {
      return List.of(outer, inner);
    }
  }

  /**
   * To simplify and orient a critical pair.
   *
   * @param unifier null if the overlap has only one: most pairs never get their turn, and finding
   *     it again costs less than keeping it
   */
  record Pair(Unify source, @Nullable Substitution unifier) implements Task {
    @Override
    public List<Fact> parents() {
      return source.parents();
    }
  }

  /** To hand the rules to the final check. */
  record Conclude() implements Task {}
}
