package termwright.orientation.encoding;

import static termwright.orientation.OrderFamily.Trait.COMPLETE;
import static termwright.orientation.OrderFamily.Trait.GROUND_TOTAL;
import static termwright.orientation.OrderFamily.Trait.MODULO_AC;
import static termwright.orientation.OrderFamily.Trait.MONOTONE;
import static termwright.orientation.OrderFamily.Trait.PAPER;
import static termwright.orientation.OrderFamily.Trait.TOTAL_PRECEDENCE;

import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.Set;
import termwright.orderings.Coefficients;
import termwright.orderings.Orders;
import termwright.orderings.Parameters;
import termwright.orderings.Precedence;
import termwright.orderings.ReductionOrder;
import termwright.orderings.Statuses;
import termwright.orderings.Weights;
import termwright.orientation.Encoding;
import termwright.orientation.OrderFamily;
import termwright.orientation.SearchOptions;
import termwright.orientation.circuit.Circuit;

/**
 * Joins each built-in definition to its encoding. The classes are public only for {@link
 * java.util.ServiceLoader}; get them from {@link termwright.orientation.OrderFamilies}.
 */
public abstract sealed class BuiltInFamily implements OrderFamily {
  private final String name;
  private final String description;
  private final Set<Trait> traits;

  private BuiltInFamily(String name, String description, Trait... traits) {
    this.name = name;
    this.description = description;
    this.traits = Sets.immutableEnumSet(Arrays.asList(traits));
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final Set<Trait> traits() {
    return traits;
  }

  @Override
  public final String toString() {
    return name;
  }

  /** AC-KBO (Definition 5.1). */
  public static final class AcKbo extends BuiltInFamily {
    /** For the service loader. */
    public AcKbo() {
      super("ackbo", "AC-KBO", PAPER, COMPLETE, MONOTONE, GROUND_TOTAL, MODULO_AC);
    }

    @Override
    public ReductionOrder order(Parameters given) {
      return Orders.acKbo(given.require(Precedence.class), given.require(Weights.class));
    }

    @Override
    public Encoding encode(Circuit circuit, SearchOptions options) {
      return new KnuthBendixEncoding(circuit, options);
    }
  }

  /** Steinbach's order (Definition 3.1). */
  public static final class Steinbach extends BuiltInFamily {
    /** For the service loader. */
    public Steinbach() {
      super("steinbach", "Steinbach's order", PAPER, COMPLETE, MONOTONE, GROUND_TOTAL, MODULO_AC);
    }

    @Override
    public ReductionOrder order(Parameters given) {
      return Orders.steinbach(given.require(Precedence.class), given.require(Weights.class));
    }

    @Override
    public Encoding encode(Circuit circuit, SearchOptions options) {
      return new SteinbachEncoding(circuit, options);
    }
  }

  /** The order of Korovin and Voronkov (Definition 4.7). */
  public static final class Kv extends BuiltInFamily {
    /** For the service loader. */
    public Kv() {
      super("kv", "KV", PAPER, COMPLETE, MODULO_AC);
    }

    @Override
    public ReductionOrder order(Parameters given) {
      return Orders.kv(given.require(Precedence.class), given.require(Weights.class));
    }

    @Override
    public Encoding encode(Circuit circuit, SearchOptions options) {
      return new KorovinVoronkovEncoding(circuit, options, /* primed= */ false);
    }
  }

  /** Its monotone extension (Definition 4.10). */
  public static final class KvPrime extends BuiltInFamily {
    /** For the service loader. */
    public KvPrime() {
      super("kv-prime", "KV'", PAPER, COMPLETE, MONOTONE, GROUND_TOTAL, MODULO_AC);
    }

    @Override
    public ReductionOrder order(Parameters given) {
      return Orders.kvPrime(given.require(Precedence.class), given.require(Weights.class));
    }

    @Override
    public Encoding encode(Circuit circuit, SearchOptions options) {
      return new KorovinVoronkovEncoding(circuit, options, /* primed= */ true);
    }
  }

  /** AC-KBO with subterm coefficients (Definition 8.1). */
  public static final class AcKboWithCoefficients extends BuiltInFamily {
    /** For the service loader. */
    public AcKboWithCoefficients() {
      super(
          "ackbo-sc",
          "AC-KBO with subterm coefficients",
          PAPER,
          COMPLETE,
          MONOTONE,
          GROUND_TOTAL,
          MODULO_AC);
    }

    @Override
    public ReductionOrder order(Parameters given) {
      return Orders.acKbo(
          given.require(Precedence.class),
          given.require(Weights.class),
          given.get(Coefficients.class).orElse(Coefficients.ONES));
    }

    @Override
    public Encoding encode(Circuit circuit, SearchOptions options) {
      return KnuthBendixEncoding.withCoefficients(circuit, options);
    }
  }

  /** AC-RPO (Definition 7.2). Multiset status is not total on ground terms. */
  public static final class AcRpo extends BuiltInFamily {
    /** For the service loader. */
    public AcRpo() {
      super(
          "acrpo", "AC-RPO", PAPER, COMPLETE, MONOTONE, GROUND_TOTAL, MODULO_AC, TOTAL_PRECEDENCE);
    }

    @Override
    public ReductionOrder order(Parameters given) {
      return Orders.acRpo(
          given.require(Precedence.class), given.get(Statuses.class).orElse(Statuses.LEX));
    }

    @Override
    public Encoding encode(Circuit circuit, SearchOptions options) {
      return new PathEncoding(circuit, !options.groundTotal());
    }
  }

  /** The order of Knuth and Bendix. */
  public static final class Kbo extends BuiltInFamily {
    /** For the service loader. */
    public Kbo() {
      super("kbo", "KBO", COMPLETE, MONOTONE, GROUND_TOTAL);
    }

    @Override
    public ReductionOrder order(Parameters given) {
      return Orders.kbo(given.require(Precedence.class), given.require(Weights.class));
    }

    @Override
    public Encoding encode(Circuit circuit, SearchOptions options) {
      return new KnuthBendixEncoding(circuit, options);
    }
  }

  /** The lexicographic path order. */
  public static final class Lpo extends BuiltInFamily {
    /** For the service loader. */
    public Lpo() {
      super("lpo", "LPO", COMPLETE, MONOTONE, GROUND_TOTAL, TOTAL_PRECEDENCE);
    }

    @Override
    public ReductionOrder order(Parameters given) {
      return Orders.lpo(given.require(Precedence.class));
    }

    @Override
    public Encoding encode(Circuit circuit, SearchOptions options) {
      return new PathEncoding(circuit, /* chooseStatus= */ false);
    }
  }
}
