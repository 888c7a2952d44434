package termwright.variadic.internal;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import termwright.variadic.PatternVariable;
import termwright.variadic.Value;

/** A solved equation. Its value is built when it is first needed, which is often never. */
public final class Binding {
  private final PatternVariable variable;
  private final Supplier<Value> value;

  Binding(PatternVariable variable, Supplier<Value> value) {
    this.variable = variable;
    this.value = Suppliers.memoize(value::get);
  }

  public PatternVariable variable() {
    return variable;
  }

  public Value value() {
    return value.get();
  }

  @Override
  public String toString() {
    return variable.name() + " = " + value();
  }
}
