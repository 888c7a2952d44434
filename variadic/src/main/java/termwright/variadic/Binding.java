package termwright.variadic;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;

/** A solved equation. Its value is built when it is first needed, which is often never. */
final class Binding {
  private final PatternVariable variable;
  private final Supplier<Value> value;

  Binding(PatternVariable variable, Supplier<Value> value) {
    this.variable = variable;
    this.value = Suppliers.memoize(value::get);
  }

  PatternVariable variable() {
    return variable;
  }

  Value value() {
    return value.get();
  }

  @Override
  public String toString() {
    return variable.name() + " = " + value();
  }
}
