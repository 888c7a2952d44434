package termwright.format.internal.xml;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import termwright.format.TermTree;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.text.Limits;
import termwright.format.internal.text.Place;
import termwright.format.internal.text.Source;
import termwright.format.internal.text.Trees;
import termwright.problem.InputException;

/** Reads the XML format of the Termination Problem Database. It loads no DTD and no entity. */
final class XmlReader {
  private static final Pattern DECLARATION = Pattern.compile("\\s*+<\\?xml\\s[^>]*+>");
  private static final Map<String, String> UNSUPPORTED =
      Map.of(
          "relrules", "relative rules",
          "conditions", "conditional rules",
          "conditiontype", "conditional rules",
          "replacementmap", "a context-sensitive strategy",
          "higherOrderSignature", "higher-order signatures",
          "lambda", "higher-order terms",
          "application", "higher-order terms");

  private final Source source;
  private final Draft draft;
  private final XMLStreamReader xml;

  private XmlReader(Source source, Draft draft, XMLStreamReader xml) {
    this.source = source;
    this.draft = draft;
    this.xml = xml;
  }

  static void read(Source source, Draft draft) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty("jdk.xml.maxElementDepth", 0);
    int doctype = source.text().indexOf("<!DOCTYPE");
    if (doctype >= 0) {
      throw source.at(doctype).unsupported("a DOCTYPE: no DTD or entity is ever loaded");
    }
    try {
      StringReader text = new StringReader(withoutDeclaration(source.text()));
      new XmlReader(source, draft, factory.createXMLStreamReader(text)).problem();
    } catch (XMLStreamException e) {
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw place(source, e.getLocation()).error("malformed XML: " + cause.strip());
    }
  }

  /** The text is decoded already, and blank lines before the declaration should do no harm. */
  private static String withoutDeclaration(String text) {
    Matcher declaration = DECLARATION.matcher(text);
    return declaration.lookingAt()
        ? declaration.group().replaceAll("\\S", " ") + text.substring(declaration.end())
        : text;
  }

  private void problem() throws XMLStreamException {
    enter("problem");
    String type = xml.getAttributeValue(null, "type");
    if (type != null && !type.equals("termination")) {
      throw place().unsupported("problems of type " + Limits.quote(type));
    }
    enter("trs");
    trs();
    while (nextChild()) {
      switch (xml.getLocalName()) {
        case "strategy" -> strategy();
        case "startterm" -> startTerms();
        case "comment", "status", "metainformation" -> skip();
        default -> throw unexpected();
      }
    }
    while (xml.hasNext()) {
      xml.next();
    }
  }

  private void trs() throws XMLStreamException {
    while (nextChild()) {
      switch (xml.getLocalName()) {
        case "rules" -> {
          while (nextChild("rule")) {
            rule();
          }
        }
        case "signature" -> {
          draft.requireDeclarations();
          while (nextChild("funcsym")) {
            symbol();
          }
        }
        case "comment" -> skip();
        default -> throw unexpected();
      }
    }
  }

  private void strategy() throws XMLStreamException {
    Place place = place();
    String strategy = text();
    if (!strategy.equals("FULL")) {
      throw place.unsupported("the rewrite strategy " + Limits.quote(strategy));
    }
  }

  private void startTerms() throws XMLStreamException {
    while (nextChild()) {
      if (!xml.getLocalName().equals("full")) {
        throw place()
            .unsupported("a startterm other than full: " + Limits.quote(xml.getLocalName()));
      }
      skip();
    }
  }

  private void rule() throws XMLStreamException {
    Place place = place();
    enter("lhs");
    TermTree left = term(0);
    enter("rhs");
    draft.rule(left, term(0), place);
    leave();
  }

  private void symbol() throws XMLStreamException {
    enter("name");
    Place place = place();
    String name = name();
    enter("arity");
    draft.declare(name, Limits.arity(text(), place()), place);
    while (nextChild("theory")) {
      draft.axioms(name, Draft.axiomsNamed(text(), place()), place);
    }
  }

  /** Reads the one term inside the current element, and leaves that element. */
  private TermTree term(int depth) throws XMLStreamException {
    if (depth > Limits.DEPTH) {
      throw Limits.tooDeep(place());
    }
    if (!nextChild()) {
      throw place().error("expected <var> or <funapp>");
    }
    int offset = place().offset();
    TermTree term =
        switch (xml.getLocalName()) {
          case "var" -> Trees.variable(name(), offset);
          case "funapp" -> {
            enter("name");
            String name = name();
            List<TermTree> arguments = new ArrayList<>(2);
            while (nextChild("arg")) {
              arguments.add(term(depth + 1));
            }
            yield Trees.apply(name, arguments, offset);
          }
          default -> throw unexpected();
        };
    leave();
    return term;
  }

  private String name() throws XMLStreamException {
    String name = text();
    if (name.isEmpty()) {
      throw place().error("the name is empty");
    }
    return name;
  }

  private String text() throws XMLStreamException {
    return xml.getElementText().strip();
  }

  private boolean nextChild() throws XMLStreamException {
    return xml.nextTag() == XMLStreamConstants.START_ELEMENT;
  }

  private boolean nextChild(String name) throws XMLStreamException {
    boolean found = nextChild();
    if (found && !xml.getLocalName().equals(name)) {
      throw unexpected();
    }
    return found;
  }

  private void enter(String name) throws XMLStreamException {
    if (!nextChild(name)) {
      throw place().error("expected <" + name + ">");
    }
  }

  private void leave() throws XMLStreamException {
    if (nextChild()) {
      throw unexpected();
    }
  }

  private void skip() throws XMLStreamException {
    for (int open = 1; open > 0; ) {
      xml.next();
      open += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
      if (open > Limits.DEPTH) {
        throw Limits.tooDeep(place());
      }
    }
  }

  private InputException unexpected() {
    String element = xml.getLocalName();
    String feature = UNSUPPORTED.get(element);
    return feature == null
        ? place()
            .error("the element " + Limits.quote(element) + " has no place here in a TPDB problem")
        : place().unsupported(feature + " (" + element + ")");
  }

  private Place place() {
    return place(source, xml.getLocation());
  }

  private static Place place(Source source, @Nullable Location location) {
    return source.at(
        location == null ? 0 : source.offset(location.getLineNumber(), location.getColumnNumber()));
  }
}
