package termwright.termination.description;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;

/**
 * A proof step as a tree that a writer can spell without knowing the kind of step.
 *
 * @param name the kind of step, such as {@code subterm-criterion}
 * @param fields what was chosen for it, in order: strings, numbers, symbols and rules, and lists
 *     and maps of these. Arguments are counted from 1.
 * @param sentences the same for people
 * @param splits whether its premises are new sets of pairs that a reader needs to see, and not the
 *     goal with a change that the sentences state
 */
public record Description(
    String name, Map<String, Object> fields, List<Sentence> sentences, boolean splits) {
  /**
   * A sentence, and what it introduces.
   *
   * @param items rules or strings, one for each line
   */
  public record Sentence(String text, List<?> items) {
    /** Copies the items. */
    public Sentence {
      items = List.copyOf(items);
    }

    /** A sentence that introduces nothing. */
    public Sentence(String text) {
      this(text, List.of());
    }
  }

  /** Copies the parts, and refuses a step that a reader would not see. */
  public Description {
    checkArgument(!sentences.isEmpty(), "the step %s needs a sentence", name);
    fields = ImmutableMap.copyOf(fields);
    sentences = List.copyOf(sentences);
  }
}
