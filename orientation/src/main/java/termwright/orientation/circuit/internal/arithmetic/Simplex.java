package termwright.orientation.circuit.internal.arithmetic;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.VecInt;
import termwright.limits.Budget;
import termwright.orientation.internal.Tuning;

/**
 * Decides exactly whether a stack of bounds has a solution in the non-negative rationals, after
 * Dutertre and de Moura, "A Fast Linear-Arithmetic Solver for DPLL(T)".
 *
 * <p>There are far more forms than unknowns, so the tableau has rows for the unknowns only: each is
 * a combination of the non-basic forms, which sit in as many columns as there are unknowns. The row
 * of any other form is derived when it is violated. A form without a bound costs nothing.
 *
 * <p>Invariant: a non-basic form is within its bounds, and a violated form is in {@code suspects}.
 */
public final class Simplex {
  /** The reason of a bound that needs none. */
  public static final int GIVEN = 0;

  private final Map<LinearForm, Form> formsByLinear = new HashMap<>();
  private final List<Form> forms = new ArrayList<>();
  private final List<Unknown> unknowns = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private final BitSet suspects = new BitSet();
  private final Deque<Change> trail = new ArrayDeque<>();

  /** A bound that is ready to be pushed, with the literal to blame for it. */
  public record Limit(Form form, Rational value, boolean isLower, int reason) {
    boolean admits(Rational number) {
      return isLower ? number.compare(value) >= 0 : number.compare(value) <= 0;
    }
  }

  private record Change(Form form, @Nullable Limit lower, @Nullable Limit upper) {}

  private static final class Form {
    final int index;
    final LinearForm linear;
    @Nullable Limit lower;
    @Nullable Limit upper;

    /** The column of a non-basic form, or -1. */
    int column = -1;

    Form(int index, LinearForm linear) {
      this.index = index;
      this.linear = linear;
    }

    boolean isFree() {
      return lower == null && upper == null;
    }
  }

  private static final class Unknown {
    Rational value = Rational.ZERO;
    Row row = Row.EMPTY;

    /** The forms with a bound that have this unknown, in the order in which they got it. */
    final VecInt boundedForms = new VecInt();
  }

  private static final class Column {
    Form form;

    /** The unknowns whose rows have this column. */
    final BitSet rows = new BitSet();

    Column(Form form) {
      this.form = form;
    }
  }

  /** Prepares a bound. It has no effect until it is pushed. */
  public Limit limit(Bound bound, int reason) {
    int[] used = bound.form().unknowns;
    while (unknowns.size() <= used[used.length - 1]) {
      addUnknown();
    }
    return new Limit(form(bound.form()), Rational.of(bound.limit()), bound.isLower(), reason);
  }

  /** Whether the present values are within this limit. */
  public boolean satisfies(Limit limit) {
    return limit.admits(valueOf(limit.form()));
  }

  /**
   * Adds a bound to the stack, whatever the outcome.
   *
   * @return the reasons of bounds that contradict each other, or null if there is a solution
   */
  public int @Nullable [] push(Limit limit, Budget budget) {
    Form form = limit.form();
    trail.push(new Change(form, form.lower, form.upper));
    Limit same = limit.isLower() ? form.lower : form.upper;
    Limit opposite = limit.isLower() ? form.upper : form.lower;
    if (same != null && limit.admits(same.value())) {
      return check(budget);
    }
    if (opposite != null && !opposite.admits(limit.value())) {
      return new int[] {limit.reason(), opposite.reason()};
    }
    impose(limit);
    if (form.column < 0) {
      suspects.set(form.index);
    } else if (!satisfies(limit)) {
      move(form.column, limit.value().minus(valueOf(form)));
    }
    return check(budget);
  }

  /** Takes back the last bound. The values stay: they are a good start for the next check. */
  public void pop() {
    Change change = trail.pop();
    Form form = change.form();
    boolean wasBounded = !form.isFree();
    form.lower = change.lower();
    form.upper = change.upper();
    if (wasBounded && form.isFree()) {
      for (int unknown : form.linear.unknowns) {
        unknowns.get(unknown).boundedForms.pop();
      }
    }
  }

  /** The value of an unknown: part of a solution, if the last check found one. */
  Rational value(int unknown) {
    return unknown < unknowns.size() ? unknowns.get(unknown).value : Rational.ZERO;
  }

  /** Repairs the values, and answers as {@link #push} does. */
  int @Nullable [] check(Budget budget) {
    int pivots = 0;
    for (int index = suspects.nextSetBit(0); index >= 0; index = suspects.nextSetBit(0)) {
      budget.spend();
      Form form = forms.get(index);
      Rational value = valueOf(form);
      Limit violated = form.lower != null && !form.lower.admits(value) ? form.lower : form.upper;
      if (violated != null && !violated.admits(value)) {
        Row row = rowOf(form, budget);
        int column = entering(row, violated.isLower(), pivots++ >= Tuning.GREEDY_PIVOTS);
        if (column < 0) {
          return explain(row, violated);
        }
        budget.spend((1L + row.size()) * columns.get(column).rows.cardinality());
        move(column, violated.value().minus(value).times(row.at(column).inverse()));
        pivot(form, row, column);
      }
      suspects.clear(index);
    }
    return null;
  }

  private void addUnknown() {
    int index = unknowns.size();
    Form form = form(LinearForm.unknown(index));
    form.column = index;
    columns.add(new Column(form));
    columns.get(index).rows.set(index);
    unknowns.add(new Unknown());
    unknowns.get(index).row = Row.unit(index);
    impose(new Limit(form, Rational.ZERO, true, GIVEN));
  }

  private Form form(LinearForm linear) {
    Form form = formsByLinear.get(linear);
    if (form == null) {
      form = new Form(forms.size(), linear);
      forms.add(form);
      formsByLinear.put(linear, form);
    }
    return form;
  }

  private void impose(Limit limit) {
    Form form = limit.form();
    if (form.isFree()) {
      for (int unknown : form.linear.unknowns) {
        unknowns.get(unknown).boundedForms.push(form.index);
      }
    }
    if (limit.isLower()) {
      form.lower = limit;
    } else {
      form.upper = limit;
    }
  }

  private Rational valueOf(Form form) {
    return form.linear.valueAt(this::value);
  }

  private Row rowOf(Form form, Budget budget) {
    Row row = Row.EMPTY;
    for (int i = 0; i < form.linear.unknowns.length; i++) {
      budget.spend(row.size() / Tuning.ROW_ENTRIES_PER_UNIT);
      Rational coefficient = Rational.of(form.linear.coefficients[i]);
      row = row.plus(coefficient, unknowns.get(form.linear.unknowns[i]).row);
    }
    return row;
  }

  /** A column that can move the row's value the wanted way, or -1. Short ones keep rows sparse. */
  private int entering(Row row, boolean raise, boolean bland) {
    int best = -1;
    int bestCost = Integer.MAX_VALUE;
    for (int i = 0; i < row.size(); i++) {
      Column column = columns.get(row.column(i));
      int cost = bland ? column.form.index : column.rows.cardinality();
      if (cost < bestCost && obstacle(row, i, raise) == null) {
        best = row.column(i);
        bestCost = cost;
      }
    }
    return best;
  }

  /** The bound that keeps an entry's column from moving the row's value the wanted way. */
  private @Nullable Limit obstacle(Row row, int index, boolean raise) {
    Form form = columns.get(row.column(index)).form;
    Limit ahead = (row.entry(index).signum() > 0) == raise ? form.upper : form.lower;
    return ahead != null && ahead.value().compare(valueOf(form)) == 0 ? ahead : null;
  }

  /** The violated bound and the obstacles: by Farkas' lemma the row proves them contradictory. */
  private int[] explain(Row row, Limit violated) {
    int[] reasons = new int[row.size() + 1];
    for (int i = 0; i < row.size(); i++) {
      reasons[i] = requireNonNull(obstacle(row, i, violated.isLower())).reason();
    }
    reasons[row.size()] = violated.reason();
    return reasons;
  }

  private void move(int column, Rational distance) {
    BitSet rows = columns.get(column).rows;
    for (int i = rows.nextSetBit(0); i >= 0; i = rows.nextSetBit(i + 1)) {
      Unknown unknown = unknowns.get(i);
      unknown.value = unknown.value.plus(unknown.row.at(column).times(distance));
      for (int j = 0; j < unknown.boundedForms.size(); j++) {
        suspects.set(unknown.boundedForms.get(j));
      }
    }
  }

  /** Gives the column to {@code form}, whose row this is. */
  private void pivot(Form form, Row row, int pivot) {
    Column column = columns.get(pivot);
    // What the column stood for, in the new columns, minus the column itself.
    Row correction = Row.unit(pivot).plus(Rational.ONE.negated(), row);
    Rational scale = row.at(pivot).inverse();
    for (int i = column.rows.nextSetBit(0); i >= 0; i = column.rows.nextSetBit(i + 1)) {
      Unknown unknown = unknowns.get(i);
      unknown.row = unknown.row.plus(unknown.row.at(pivot).times(scale), correction);
      for (int j = 0; j < row.size(); j++) {
        columns.get(row.column(j)).rows.set(i, unknown.row.at(row.column(j)).signum() != 0);
      }
    }
    column.form.column = -1;
    column.form = form;
    form.column = pivot;
  }
}
