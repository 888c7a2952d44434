package termwright.format.internal.tw;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.text.Place;
import termwright.format.internal.text.Spelling;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;
import termwright.problem.InputException;
import termwright.term.Axioms;

/**
 * A line of a {@code .tw} file that lists names. Operators are names too, so whether {@code ;} or
 * {@code //} is meant as one is only known once the statements are.
 *
 * @param isPlain whether the line is a list to its very end
 */
record TwDeclaration(Tokens tokens, Token keyword, List<Token> names, boolean isPlain) {
  /** Reads the line at whose keyword the tokens are. */
  static TwDeclaration read(Tokens tokens) {
    Token keyword = tokens.next();
    List<Token> names = new ArrayList<>();
    try {
      while (!tokens.peek().startsLine()) {
        if (!tokens.peek().isName() && !Spelling.isOperator(tokens.peek().text())) {
          throw tokens.expected("a name");
        }
        names.add(tokens.next());
        if (!tokens.peek().startsLine()) {
          tokens.accept(",");
        }
      }
      return new TwDeclaration(tokens, keyword, names, true);
    } catch (InputException refusal) {
      int remark = remark(names, tokens);
      // A block comment may go on in the next line.
      if (remark < 0 || names.get(remark).text().startsWith("/*")) {
        throw refusal;
      }
      tokens.moveTo(tokens.source().endOfLine(keyword.end()));
      return new TwDeclaration(tokens, keyword, names.subList(0, remark), false);
    }
  }

  /** Returns the index of the first mark that looks like the start of a comment, or -1. */
  private static int remark(List<Token> names, Tokens tokens) {
    for (int i = 0; i < names.size(); i++) {
      Token name = names.get(i);
      if (!name.isName()
          && TwLayout.at(TwLayout.REMARK.get(), name, tokens) != null
          && (i + 1 == names.size() || name.is("-") || names.get(i + 1).isWord())) {
        return i;
      }
    }
    return -1;
  }

  /**
   * Declares the names. Marks that no statement has as operators are punctuation or comments in a
   * file that is not plain anyway, and draw a warning in a plain one.
   */
  void addTo(Draft draft, TwOperators operators, boolean plainFile) {
    if (keyword.is("vars")) {
      draft.variables(name -> false);
      draft.listsVariables();
    }
    int count = names.size();
    int remark = remark(names, tokens);
    if (remark >= 0 && remark + 1 < count && !isOperator(names.get(remark), operators)) {
      if (plainFile) {
        draft.warn(
            tokens.place(names.get(remark)),
            "the words after this mark are declared too; a comment starts with #");
      } else {
        count = remark;
      }
    }
    for (int i = 0; i < count; i++) {
      Token name = names.get(i);
      String stem = i + 1 < count || plainFile ? null : withoutFinalMark(name, operators);
      if (stem == null || !stem.isEmpty()) {
        declare(stem == null ? name.text() : stem, tokens.place(name), draft, operators);
      }
    }
  }

  private static boolean isOperator(Token mark, TwOperators operators) {
    return !mark.is("-") && operators.occurs(mark.text());
  }

  private @Nullable String withoutFinalMark(Token name, TwOperators operators) {
    if (name.isName() || operators.occurs(name.text())) {
      return null;
    }
    String stem = name.text().substring(0, name.text().length() - 1);
    boolean alone = stem.isEmpty() && names.size() == 1;
    return !alone && TwLayout.FINAL_MARKS.contains(name.text().substring(stem.length()))
        ? stem
        : null;
  }

  private void declare(String name, Place place, Draft draft, TwOperators operators) {
    Axioms axioms = TwReader.AXIOMS.get(keyword.text());
    if (axioms != null) {
      draft.axioms(name, axioms, place);
      operators.declared(name, place);
    } else if (keyword.is("vars")) {
      draft.variable(name);
    } else if (!name.equals(":")) {
      draft.constant(name, place);
    }
  }
}
