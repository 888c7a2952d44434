package termwright.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The comparison notices each kind of break, and lets additions pass. */
public class ReleasedApiTest {
  /** The release. */
  public interface Released {
    List<String> names(int count);

    default void close() {}
  }

  /** It has lost a method. */
  public interface Removed {
    List<String> names(int count);
  }

  /** It has changed a type argument, which only the compiler would see. */
  public interface Retyped {
    List<Object> names(int count);

    default void close() {}
  }

  /** It asks more of those who implement it. */
  public interface Demanding {
    List<String> names(int count);

    void close();
  }

  /** It offers more. */
  public interface Grown {
    default List<String> names(int count) {
      return List.of();
    }

    default void close() {}

    default void open() {}
  }

  interface Hidden extends Released {}

  private static List<String> breaks(Class<?> later) {
    return ReleasedApi.breaks(later.getName(), ApiSignatures.of(Released.class));
  }

  @ParameterizedTest
  @ValueSource(classes = {Removed.class, Retyped.class, Demanding.class, Hidden.class})
  void noticesABreak(Class<?> later) {
    assertNotEquals(List.of(), breaks(later));
  }

  @Test
  void noticesThatATypeIsGone() {
    assertEquals(
        List.of("termwright.Gone is gone"), ReleasedApi.breaks("termwright.Gone", Set.of("class")));
  }

  @Test
  void letsAdditionsPass() {
    assertEquals(List.of(), breaks(Grown.class));
  }
}
