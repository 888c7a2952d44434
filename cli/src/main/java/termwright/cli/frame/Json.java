package termwright.cli.frame;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import termwright.term.Application;
import termwright.term.Equation;
import termwright.term.Rule;
import termwright.term.Substitution;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.TermPrinter;
import termwright.term.Variable;

/**
 * Writes values as JSON: terms, rules, equations, substitutions, symbols, maps, iterables, strings,
 * numbers, booleans and enum constants. It uses Jackson's streaming layer only, since its object
 * mapper would double the start-up time.
 */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamWriteConstraints(
              StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build())
          .build();

  private Json() {}

  /** The value on one line. */
  public static String of(Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      write(json, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof Term term) {
      writeTerm(json, term);
    } else if (value instanceof Rule rule) {
      write(json, List.of(rule.left(), rule.right()));
    } else if (value instanceof Equation equation) {
      write(json, equation.asRule());
    } else if (value instanceof Substitution substitution) {
      write(json, substitution.bindings());
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(entry.getKey() instanceof Variable x ? x.name() : "" + entry.getKey());
        write(json, entry.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof Iterable<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (value instanceof Symbol || value instanceof Enum<?>) {
      json.writeString(value.toString());
    } else {
      json.writeObject(value);
    }
  }

  private static void writeTerm(JsonGenerator json, Term term) throws IOException {
    if (term instanceof Application application) {
      json.writeStartArray();
      json.writeString(application.symbol().name());
      for (Term argument : TermPrinter.readableArguments(application)) {
        writeTerm(json, argument);
      }
      json.writeEndArray();
    } else {
      json.writeString(((Variable) term).name());
    }
  }
}
