package termwright.format.internal.maude;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import termwright.format.internal.text.Limits;
import termwright.format.internal.text.Place;

/** The operators and variables of a Maude module, by the tokens that announce them. */
final class MaudeSignature {
  private final Map<String, MaudeOperator> byName = new HashMap<>();
  private final Map<String, MaudeOperator> leading = new HashMap<>();
  private final Map<String, MaudeOperator> following = new HashMap<>();
  private final Map<String, MaudeOperator> byShortName = new HashMap<>();
  private final Map<String, String> sortOfVariable = new HashMap<>();
  private final Set<String> sorts = new HashSet<>();

  void add(MaudeOperator operator, Place place) {
    if (byName.putIfAbsent(operator.written(), operator) != null) {
      throw place.unsupported(
          "overloading: " + Limits.quote(operator.written()) + " is declared twice");
    }
    MaudeOperator rival =
        (operator.startsOpen() ? following : leading).putIfAbsent(operator.key(), operator);
    if (rival != null) {
      throw place.unsupported(
          "the operators %s and %s, which start alike"
              .formatted(Limits.quote(rival.written()), Limits.quote(operator.written())));
    }
    byShortName.merge(operator.shortName(), operator, (a, b) -> b.isInfix() ? b : a);
  }

  void addSort(String name) {
    sorts.add(name);
  }

  Set<String> sorts() {
    return Collections.unmodifiableSet(sorts);
  }

  Set<String> variables() {
    return Collections.unmodifiableSet(sortOfVariable.keySet());
  }

  Collection<MaudeOperator> operators() {
    return Collections.unmodifiableCollection(byName.values());
  }

  void addVariable(String name, String sort) {
    sortOfVariable.put(name, sort);
  }

  /** The symbol's name: {@code +} for {@code _+_}, but {@code -_} if there is also {@code _-_}. */
  String nameOf(MaudeOperator operator) {
    String name = operator.shortName();
    return operator.equals(byShortName.get(name)) && !byName.containsKey(name)
        ? name
        : operator.written();
  }

  @Nullable MaudeOperator named(String written) {
    return byName.get(written);
  }

  /** The operator whose first token this is. */
  @Nullable MaudeOperator leading(String token) {
    return leading.get(token);
  }

  /** The operator that has this token right after its first argument. */
  @Nullable MaudeOperator following(String token) {
    return following.get(token);
  }

  @Nullable String sortOf(String variable) {
    return sortOfVariable.get(variable);
  }

  /** A problem holds its signature, and two readings of one text must give equal problems. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MaudeSignature that
        && byName.equals(that.byName)
        && sortOfVariable.equals(that.sortOfVariable)
        && sorts.equals(that.sorts);
  }

  @Override
  public int hashCode() {
    return Objects.hash(byName, sortOfVariable, sorts);
  }
}
