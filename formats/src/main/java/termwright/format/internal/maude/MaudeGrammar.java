package termwright.format.internal.maude;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import termwright.format.internal.maude.modules.FlatModule;
import termwright.format.internal.maude.modules.OperatorDeclaration;
import termwright.format.internal.text.Token;
import termwright.term.Sort;
import termwright.term.Sorts;

/** The operators and variables of one module, by the tokens that announce them. */
final class MaudeGrammar {
  private record Family(List<String> parts, List<Sort> kinds) {}

  private final FlatModule module;
  private final Sorts sorts;

  private final Map<Family, MaudeOperator> byFamily = new LinkedHashMap<>();
  private final Map<String, MaudeOperator> bySymbol = new HashMap<>();
  private final ListMultimap<String, MaudeOperator> leading = ArrayListMultimap.create();
  private final ListMultimap<String, MaudeOperator> following = ArrayListMultimap.create();
  private final ListMultimap<String, MaudeOperator> byPrefixForm = ArrayListMultimap.create();
  private final Set<String> words = new HashSet<>();

  MaudeGrammar(FlatModule module) {
    this.module = module;
    this.sorts = module.signature().build();

    Map<Family, List<OperatorDeclaration>> families =
        module.operators.stream().collect(groupingBy(this::family, LinkedHashMap::new, toList()));
    Map<String, Family> owners = ownersOfShortNames(families.keySet());
    families.forEach(
        (family, declarations) -> {
          String written = declarations.get(0).name();
          String name =
              shortName(family).filter(one -> family.equals(owners.get(one))).orElse(written);
          String symbol = name;
          for (int i = 2; bySymbol.containsKey(symbol); i++) {
            symbol = name + "#" + i;
          }
          add(family, MaudeOperator.of(symbol, declarations, sorts));
        });
  }

  private Family family(OperatorDeclaration declaration) {
    return new Family(
        OperatorDeclaration.partsOf(declaration.name()), MaudeOperator.kindsOf(declaration, sorts));
  }

  /** A symbol is {@code +} for {@code _+_}, but {@code -_} if there is also {@code _-_}. */
  private static Map<String, Family> ownersOfShortNames(Set<Family> families) {
    Map<String, Family> owners = new HashMap<>();
    for (Family family : families) {
      shortName(family)
          .ifPresent(
              name ->
                  owners.merge(name, family, (a, b) -> b.parts.size() > a.parts.size() ? b : a));
    }
    families.forEach(family -> owners.remove(String.join("", family.parts)));
    return owners;
  }

  /** The one token of an infix or prefix operator. */
  private static Optional<String> shortName(Family family) {
    List<String> parts = family.parts;
    String shape =
        parts.stream().map(part -> part.equals(MaudeOperator.HOLE) ? "_" : "t").collect(joining());
    return shape.matches("_?t_") ? Optional.of(parts.get(parts.size() - 2)) : Optional.empty();
  }

  private void add(Family family, MaudeOperator operator) {
    byFamily.put(family, operator);
    bySymbol.put(operator.symbol(), operator);
    (operator.startsOpen() ? following : leading).put(operator.key(), operator);
    if (operator.isMixfix() || operator.parts().size() > 1) {
      byPrefixForm.put(operator.prefixForm(), operator);
    }
    operator.parts().stream().filter(part -> !part.equals(MaudeOperator.HOLE)).forEach(words::add);
  }

  FlatModule module() {
    return module;
  }

  /** The sorts and subsorts, without declarations. */
  Sorts sorts() {
    return sorts;
  }

  /** The declared variables, with the names of their sorts. */
  Map<String, String> variables() {
    return module.variables;
  }

  Collection<MaudeOperator> operators() {
    return byFamily.values();
  }

  Optional<MaudeOperator> operator(String symbol) {
    return Optional.ofNullable(bySymbol.get(symbol));
  }

  /** The operator that has the name and the kinds of a declaration. */
  Optional<MaudeOperator> operator(OperatorDeclaration declaration) {
    return Optional.ofNullable(byFamily.get(family(declaration)));
  }

  /** The constant that is an operator's identity element. */
  Optional<MaudeOperator> identityOf(MaudeOperator operator) {
    return operator.declarations().stream()
        .flatMap(one -> one.identityElement().stream())
        .findFirst()
        .flatMap(this::operator);
  }

  /** The operators whose first token this is. */
  List<MaudeOperator> leading(String token) {
    return leading.get(token);
  }

  /** The operators that have this token right after their first argument. */
  List<MaudeOperator> following(String token) {
    return following.get(token);
  }

  /** The operators of several tokens that this one token names, as {@code _+_} does. */
  List<MaudeOperator> inPrefixForm(String token) {
    return byPrefixForm.get(token.replace("`", ""));
  }

  /** The tokens of the operators. */
  Set<String> words() {
    return words;
  }

  /** The sort of a declared variable, or of one such as {@code X:Nat}. */
  Optional<Sort> sortOfVariable(Token token) {
    String declared = module.variables.get(token.text());
    int colon = token.text().lastIndexOf(':');
    return !token.isWord() || (declared == null && colon <= 0)
        ? Optional.empty()
        : sorts.named(declared == null ? token.text().substring(colon + 1) : declared);
  }
}
