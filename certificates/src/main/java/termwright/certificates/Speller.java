package termwright.certificates;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import termwright.limits.Budget;
import termwright.problem.InputException;
import termwright.term.Application;
import termwright.term.Rule;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/** Writes a certificate as XML. Where the versions of CPF differ, it chooses. */
final class Speller {
  /** Writing this many elements costs as much as one attempt to match. */
  private static final int ELEMENTS_PER_UNIT = 4;

  private record Marked(Rule rule, Map<Symbol, Symbol> marks) {}

  private static final Map<String, String> FORMER_TAGS =
      Map.of(
          "recursivePathOrder",
          "pathOrder",
          "joinAutoNF",
          "joinableCriticalPairsAuto",
          "joinAutoBfs",
          "joinableCriticalPairsBFS");

  private final boolean former;
  private final Budget budget;
  private final Map<Rule, Integer> indices = new HashMap<>();
  private final Map<Rule, Integer> pairIndices = new HashMap<>();
  private final List<Marked> table = new ArrayList<>();
  private StringBuilder xml = new StringBuilder();

  /** Whether a rule is written as its index, since a proof names it again and again. */
  private boolean indexes;

  private long elements;

  Speller(CpfVersion version, Budget budget) {
    this.former = version == CpfVersion.CPF_2;
    this.budget = budget;
  }

  String document(Certificate certificate) {
    indexes = !former;
    write(Node.of("proof", certificate.proof));
    indexes = false;
    StringBuilder proof = xml;
    xml = new StringBuilder("<?xml version=\"1.0\"?>\n");
    within(
        "certificationProblem",
        () -> {
          if (former) {
            write(Node.of("input", certificate.formerInput));
            write(Node.text("cpfVersion", "2.2"));
          } else {
            write(Node.text("cpfVersion", "3.0"));
            within("lookupTables", this::ruleTable);
            write(Node.of("input", certificate.input));
            write(Node.of("property", Node.of(certificate.property)));
            write(Node.of("answer", certificate.answer));
          }
          xml.append(proof);
          write(
              former
                  ? Node.of(
                      "origin",
                      Node.of(
                          "proofOrigin",
                          Node.of(
                              "tool",
                              Node.text("name", "Termwright"),
                              Node.text("version", "CPF 2"))))
                  : Node.of(
                      "metaInformation",
                      Node.of("toolInfos", Node.text("toolInfo", "Termwright"))));
        });
    return xml.append('\n').toString();
  }

  private void ruleTable() {
    if (!table.isEmpty()) {
      within(
          "ruleTable",
          () -> {
            for (int i = 0; i < table.size(); i++) {
              Marked entry = table.get(i);
              Node index = Node.text("index", i + 1);
              within(
                  "indexToRule",
                  () -> {
                    write(index);
                    rule(entry.rule, entry.marks);
                  });
            }
          });
    }
  }

  private void write(Node node) {
    if (node instanceof Node.Element element) {
      element(tag(element.tag()), element.children());
    } else if (node instanceof Node.Text text) {
      within(tag(text.tag()), () -> escape(text.text()));
    } else if (node instanceof Node.Name name) {
      Node plain = Node.text("name", name.name());
      write(name.marked() ? Node.of("sharp", plain) : plain);
    } else if (node instanceof Node.TermNode term) {
      term(term.term(), term.marks());
    } else if (node instanceof Node.Rules rules) {
      within("rules", () -> rules.rules().forEach(rule -> rule(rule, rules.marks())));
    } else if (node instanceof Node.RuleNode rule) {
      rule(rule.rule(), rule.marks());
    } else if (node instanceof Node.Removal removal) {
      write(former ? removal.kept() : removal.removed());
    } else if (node instanceof Node.Order order) {
      write(
          former
              ? Node.of("orderingConstraintProof", Node.of("redPair", order.order()))
              : order.order());
    } else if (node instanceof Node.Function function) {
      write(former ? polynomial(function.polynomial()) : function.polynomial());
    } else if (node instanceof Node.Conversion conversion) {
      within("conversion", () -> conversion(conversion));
    } else if (former) {
      write(((Node.Former) node).node());
    }
  }

  private String tag(String present) {
    return former ? FORMER_TAGS.getOrDefault(present, present) : present;
  }

  private void element(String tag, List<Node> children) {
    if (children.isEmpty()) {
      xml.append('<').append(tag).append("/>");
    } else {
      within(tag, () -> children.forEach(this::write));
    }
  }

  private void within(String tag, Runnable content) {
    if (++elements % ELEMENTS_PER_UNIT == 0) {
      budget.spend();
    }
    xml.append('<').append(tag).append('>');
    content.run();
    xml.append("</").append(tag).append('>');
  }

  private void term(Term term, Map<Symbol, Symbol> marks) {
    if (!(term instanceof Application application)) {
      write(Node.text("var", ((Variable) term).name()));
      return;
    }
    Symbol symbol = application.symbol();
    within(
        "funapp",
        () -> {
          write(
              new Node.Name(marks.getOrDefault(symbol, symbol).name(), marks.containsKey(symbol)));
          application.arguments().forEach(argument -> wrapped("arg", argument, marks));
        });
  }

  private void wrapped(String formerTag, Term term, Map<Symbol, Symbol> marks) {
    if (former) {
      within(formerTag, () -> term(term, marks));
    } else {
      term(term, marks);
    }
  }

  private void rule(Rule rule, Map<Symbol, Symbol> marks) {
    // The name of a mark may be that of a symbol whose rules are gone, so pairs are listed apart.
    boolean pair = rule.left() instanceof Application left && marks.containsKey(left.symbol());
    if (indexes) {
      Map<Rule, Integer> known = pair ? pairIndices : indices;
      if (known.putIfAbsent(rule, table.size() + 1) == null) {
        table.add(new Marked(rule, marks));
      }
      write(Node.text("ruleIndex", requireNonNull(known.get(rule))));
      return;
    }
    within(
        "rule",
        () -> {
          wrapped("lhs", rule.left(), marks);
          wrapped("rhs", rule.right(), marks);
        });
  }

  /** CPF 3 lists only the terms, and CeTA finds the steps. */
  private void conversion(Node.Conversion conversion) {
    write(
        former
            ? Node.of("startTerm", Node.term(conversion.start()))
            : Node.term(conversion.start()));
    for (Move move : conversion.moves()) {
      Node result = Node.term(move.result());
      write(
          former
              ? Node.of(
                  "equationStep",
                  Node.positions("positionInTerm", move.position()),
                  new Node.RuleNode(move.equation()),
                  Node.of(move.forwards() ? "leftRight" : "rightLeft"),
                  result)
              : result);
    }
  }

  /** CPF 2 marks each part of a polynomial as one. */
  private static Node polynomial(Node node) {
    if (node instanceof Node.Element operation
        && Set.of("sum", "product").contains(operation.tag())) {
      return Node.of(
          "polynomial",
          Node.of(operation.tag(), operation.children().stream().map(Speller::polynomial)));
    }
    return Node.of(
        "polynomial",
        node instanceof Node.Text leaf && leaf.tag().equals("variable") ? leaf : coefficient(node));
  }

  /** Its matrices are lists of columns, where those of CPF 3 are lists of rows. */
  private static Node coefficient(Node node) {
    if (!(node instanceof Node.Element list) || list.children().isEmpty()) {
      return Node.of("coefficient", node);
    }
    if (list.tag().equals("vector")) {
      return Node.of(
          "coefficient", Node.of("vector", list.children().stream().map(Speller::coefficient)));
    }
    List<Node> rows = list.children();
    return Node.of(
        "coefficient",
        Node.of(
            "matrix",
            IntStream.range(0, rows.size())
                .mapToObj(
                    column ->
                        Node.of(
                            "vector",
                            rows.stream()
                                .map(
                                    row ->
                                        coefficient(
                                            ((Node.Element) row).children().get(column)))))));
  }

  /**
   * CeTA reads only ASCII, and drops the spaces at the ends of a text unless they are references.
   */
  private void escape(String text) {
    if (text.isEmpty()) {
      throw new InputException("cannot write cpf: a name is empty, which CeTA cannot read");
    }
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      if (c < ' '
          || c == 0xFFFE
          || c == 0xFFFF
          || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)) {
        throw new InputException(
            "cannot write cpf: a name has the character U+%04X, which XML cannot hold"
                .formatted(c));
      }
      switch (c) {
        case '<' -> xml.append("&lt;");
        case '>' -> xml.append("&gt;");
        case '&' -> xml.append("&amp;");
        default -> {
          if (c > '~' || (c == ' ' && (i == 0 || i == text.length() - 1))) {
            xml.append("&#").append(c).append(';');
          } else {
            xml.append((char) c);
          }
        }
      }
    }
  }
}
