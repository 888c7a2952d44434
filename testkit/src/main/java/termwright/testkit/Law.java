package termwright.testkit;

import java.util.Locale;
import termwright.orientation.OrderFamily;
import termwright.orientation.OrderFamily.Trait;

/** What the commands rely on in a family of orders. */
public enum Law {
  /** No term is greater than itself. */
  IRREFLEXIVE,
  /** From s &gt; t &gt; u follows s &gt; u. */
  TRANSITIVE,
  /** From s &gt; t follows sσ &gt; tσ. */
  STABLE,
  /** From s &gt; t follows C[s] &gt; C[t]. */
  MONOTONE,
  /** No term is greater than one that contains an instance of it, which would descend for ever. */
  WELL_FOUNDED,
  /** Every term is greater than its arguments. No trait claims this. */
  SUBTERM_PROPERTY,
  /** An order that is asked to be ground-total says so, and compares all ground terms. */
  GROUND_TOTAL,
  /**
   * {@code explain} and {@code greater} agree, and so does the order rebuilt from its parameters.
   */
  CONSISTENT,
  /** What the encoding orients in a model, the definition orients under that model's parameters. */
  ENCODING_SOUND,
  /** Whatever one order orients, the encoding can orient together. */
  ENCODING_COMPLETE;

  /** Whether the family's traits promise this law. */
  public boolean isClaimedBy(OrderFamily family) {
    return switch (this) {
      case MONOTONE -> family.traits().contains(Trait.MONOTONE);
      case GROUND_TOTAL -> family.traits().contains(Trait.GROUND_TOTAL);
      case ENCODING_COMPLETE -> family.traits().contains(Trait.COMPLETE);
      case SUBTERM_PROPERTY -> false;
      default -> true;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
