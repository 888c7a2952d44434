package termwright.cli.experiment.tables;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import termwright.cli.experiment.results.Experiment;

/** The figures of the papers, which stand beside ours. No answer depends on them. */
public final class Published {
  static final String TABLE_1_GROUP = "Yamada et al.";
  static final String TABLE_I_GROUP = "Cheval and Fontaine";

  private static final List<Experiment> TABLE_1_COLUMNS =
      List.of(Experiment.ORIENTABILITY, Experiment.AC_DP, Experiment.COMPLETION);
  private static final List<String> TABLE_1_TOTALS = List.of("72", "94", "31");

  /** Successes, seconds and timeouts, for each of the columns in turn. */
  private static final Map<String, List<String>> TABLE_1 =
      rows(
          """
          ackbo     | 32 |  1.7 | 0 | 66 | 463.1 | 3 | 25 | 2278.6 | 37
          steinbach | 23 |  1.6 | 0 | 50 | 463.2 | 2 | 24 | 2235.4 | 36
          kv        | 30 |  2.0 | 0 | 66 | 474.3 | 4 | 25 | 2279.4 | 37
          kv-prime  | 30 |  2.1 | 0 | 66 | 472.4 | 3 | 25 | 2279.6 | 37
          ackbo-sc  | 37 | 47.1 | 0 | 68 | 464.7 | 2 | 28 | 1724.7 | 26
          acrpo     | 63 |  2.8 | 0 | 79 | 501.5 | 4 | 28 | 1701.6 | 26
          """);

  /** Seconds, rules generated, rules kept and convergence, by the name of our example. */
  private static final Map<String, List<String>> TABLE_I =
      rows(
          """
          aci             |    5 |   54k |   6 | yes
          acn             |   35 |  399k |  14 | yes
          xor             |    1 |   38k |   8 | yes
          xor-ed          |    3 |   56k |  17 | yes
          h               |    1 |    10 |   5 | yes
          xor-h           |    2 |   40k |  17 | yes
          ag              |  446 |  530k |  52 | yes
          dh              | 1020 |  828k |  99 | yes
          bilinear        | 4440 | 1402k | 194 | no
          old-dh-weak     |    1 |    32 |  10 | no
          ag-h            | 1002 |  815k | 101 | yes
          eg-mixnet       |    1 |   276 |  15 | yes
          eg-renc         |    1 |   428 |  19 | yes
          enc-h           |    1 |    24 |   8 | yes
          aenc-h          |    1 |    24 |   7 | yes
          blind-signature |    1 |    72 |  11 | yes
          toy-1           |    1 |   218 |  14 | no
          toy-2           |    1 |   159 |  12 | no
          toy-3           |    1 |    21 |   5 | no
          """);

  private Published() {}

  private static Map<String, List<String>> rows(String text) {
    ImmutableMap.Builder<String, List<String>> rows = ImmutableMap.builder();
    text.lines()
        .map(Splitter.on('|').trimResults()::splitToList)
        .forEach(cells -> rows.put(cells.get(0), cells.subList(1, cells.size())));
    return rows.buildOrThrow();
  }

  /** The names of the examples that are the theories of Table I. */
  public static Set<String> theories() {
    return TABLE_I.keySet();
  }

  /** The names of the orders of Table 1. */
  static Set<String> orders() {
    return TABLE_1.keySet();
  }

  /** The three cells of Table 1 for an order, or none if the paper does not have it. */
  static List<String> ofOrder(String order, Experiment experiment) {
    int start = 3 * TABLE_1_COLUMNS.indexOf(experiment);
    List<String> row = TABLE_1.get(order);
    return row == null ? List.of() : row.subList(start, start + 3);
  }

  /** The problems for which any order of Table 1 succeeds. */
  static String total(Experiment experiment) {
    return TABLE_1_TOTALS.get(TABLE_1_COLUMNS.indexOf(experiment));
  }

  /** The four cells of Table I. */
  static Optional<List<String>> ofTheory(String name) {
    return Optional.ofNullable(TABLE_I.get(name));
  }

  static String table1Note(Experiment experiment) {
    String difference =
        switch (experiment) {
          case COMPLETION ->
              "a different set of 67 problems, by normalized completion with mkbTT. Ours is completion modulo AC";
          case AC_DP ->
              "a different set of 145 problems, in TTT2's dependency pair framework, with unmarked AC symbols";
          default -> "a different set of 145 problems, with TTT2";
        };
    return "The paper's figures are Table 1 of Yamada, Winkler, Hirokawa and Middeldorp, AC-KBO Revisited (2016). It was"
        + " measured on a 2.6 GHz AMD Opteron 885, with a limit of 60 s, on "
        + difference
        + ". That set is not available, so neither counts nor times compare directly.";
  }

  static String tableINote() {
    return "The paper's figures are Table I of Cheval and Fontaine, Automatic verification of Finite Variant Property beyond convergent"
        + " equational theories (2025), matched to the problems by file name. It was measured on a MacBook Pro M2"
        + " with a prototype that saturates, and that was given a rewrite system for ag, ag-h, dh and bilinear."
        + " Its sizes count identity rules of unused symbols too, and those of enc-h and aenc-h are swapped in"
        + " print. Narrowing generates rules of another kind than saturation does.";
  }
}
