package termwright.variants;

import com.google.common.base.Throwables;
import java.lang.reflect.Method;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import termwright.limits.DeepStack;

/** Runs parameterized tests on one deep stack, which saves a new thread for each evaluation. */
public final class OnDeepStack implements InvocationInterceptor {
  @Override
  public void interceptTestTemplateMethod(
      Invocation<Void> test, ReflectiveInvocationContext<Method> method, ExtensionContext context) {
    DeepStack.run(
        Integer.MAX_VALUE,
        () -> {
          try {
            test.proceed();
          } catch (Throwable failure) {
            Throwables.throwIfUnchecked(failure);
            throw new IllegalStateException(failure);
          }
        });
  }
}
