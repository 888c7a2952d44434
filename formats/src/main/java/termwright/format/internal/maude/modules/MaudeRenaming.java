package termwright.format.internal.maude.modules;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;
import termwright.term.Sort;
import termwright.term.Sorts;

/** The renaming of a module, as in {@code LIST * (sort List to Word, op nil to empty)}. */
public final class MaudeRenaming {
  /** The {@code sorts} choose among the operators of that name, if there are any. */
  private record OperatorMapping(
      List<String> parts, List<String> sorts, String name, OperatorAttributes syntax) {}

  private final String text;
  private final Sorts kinds;
  private final Map<String, String> sorts = new HashMap<>();
  private final List<OperatorMapping> operators = new ArrayList<>();

  /** Reads the list in parentheses, for a module with these sorts. */
  MaudeRenaming(Tokens tokens, Sorts kinds) {
    int start = tokens.peek().offset();
    this.kinds = kinds;
    tokens.list("(", () -> mapping(tokens), ")");
    this.text =
        CharMatcher.whitespace()
            .collapseFrom(tokens.source().text().substring(start, tokens.position()), ' ');
  }

  private Token mapping(Tokens tokens) {
    Token keyword = tokens.name("'sort' or 'op'");
    if (keyword.is("sort")) {
      String from = MaudeStatement.sort(tokens);
      tokens.expect("to");
      sorts.put(from, MaudeStatement.sort(tokens));
      return keyword;
    }
    String from = OperatorDeclaration.name(tokens, Set.of(":", "to"), false).text();
    List<String> chosen = tokens.accept(":") ? OperatorDeclaration.sorts(tokens) : List.of();
    tokens.expect("to");
    int start = tokens.peek().offset();
    do {
      Token token = tokens.next();
      if (token.is("(")) {
        tokens.skipGroup(token, ")");
      }
    } while (!endsName(tokens));
    String to =
        OperatorDeclaration.spelling(tokens.source().text().substring(start, tokens.position()));
    OperatorAttributes syntax = OperatorAttributes.read(tokens);
    if (keyword.is("op")) {
      operators.add(new OperatorMapping(OperatorDeclaration.partsOf(from), chosen, to, syntax));
    }
    return keyword;
  }

  /** A comma or a bracket may be a part of the new name. */
  private static boolean endsName(Tokens tokens) {
    String after = tokens.after(tokens.peek()).text();
    return tokens.atEnd()
        || tokens.at(")")
        || (tokens.at(",") && after.matches("sort|op|label|class|attr|msg|strat"))
        || (tokens.at("[") && after.matches("prec(edence)?|gather|format|latex"));
  }

  String apply(String sortOrKind) {
    String member = MaudeStatement.member(sortOrKind);
    String renamed = sorts.getOrDefault(member, member);
    return member.equals(sortOrKind) ? renamed : MaudeStatement.kindOf(renamed);
  }

  OperatorDeclaration apply(OperatorDeclaration old) {
    Optional<OperatorMapping> mapping =
        operators.stream().filter(one -> applies(one, old)).findFirst();
    OperatorAttributes attributes =
        mapping.map(one -> old.attributes().withSyntaxOf(one.syntax)).orElse(old.attributes());
    Optional<OperatorAttributes.Unit> identity =
        attributes
            .identity()
            .map(
                unit ->
                    new OperatorAttributes.Unit(
                        old.identityElement()
                            .map(element -> apply(element).name())
                            .orElse(unit.constant()),
                        unit.left(),
                        unit.right()));
    return new OperatorDeclaration(
        mapping.map(OperatorMapping::name).orElse(old.name()),
        old.domain().stream().map(this::apply).toList(),
        apply(old.range()),
        attributes.withIdentity(identity),
        old.place(),
        old.alone());
  }

  private boolean applies(OperatorMapping mapping, OperatorDeclaration declaration) {
    return mapping.parts.equals(OperatorDeclaration.partsOf(declaration.name()))
        && (mapping.sorts.isEmpty() || kindsOf(mapping.sorts).equals(kindsOf(declaration.sorts())));
  }

  private List<Optional<Sort>> kindsOf(List<String> names) {
    return names.stream().map(name -> kinds.named(name).map(Sort::kind)).toList();
  }

  /** Two modules that import one renamed module must share its statements. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MaudeRenaming that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }
}
