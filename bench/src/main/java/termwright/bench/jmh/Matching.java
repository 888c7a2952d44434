package termwright.bench.jmh;

import static termwright.bench.work.Workloads.PLUS;
import static termwright.bench.work.Workloads.constant;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import termwright.limits.Budget;
import termwright.matching.Pattern;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;
import termwright.variadic.Associativity;
import termwright.variadic.VariadicMatching;
import termwright.variadic.VariadicReader;

/** Finds the one argument that stands under both g and h, among {@code size} of an AC symbol. */
@State(Scope.Benchmark)
public class Matching {
  private static final Map<String, Axioms> AXIOMS = Map.of("f", Axioms.AC);

  @Param({"10", "100", "1000"})
  int size;

  private Term subject = constant("a");
  private Term variadicSubject = constant("a");

  /** Builds the subject for each matcher. */
  @Setup
  public void prepare() {
    List<Term> arguments = new ArrayList<>(List.of(unary("h", constant("c" + size / 2))));
    IntStream.range(1, size).forEach(i -> arguments.add(unary("g", constant("c" + i))));
    subject = Application.of(PLUS, arguments);
    String text =
        arguments.stream().map(Term::toString).collect(Collectors.joining(", ", "f(", ")"));
    variadicSubject = VariadicReader.of("subject", text, AXIOMS).subject();
  }

  private static Term unary(String name, Term argument) {
    return Application.of(Symbol.free(name, 1), argument);
  }

  /** Compiles the pattern, and lists its matchers. */
  @Benchmark
  public int classical() {
    Term x = Variable.named("x");
    Term pattern = Application.of(PLUS, unary("g", x), unary("h", x), Variable.named("y"));
    return Pattern.compile(pattern).all(subject, Budget.unlimited()).size();
  }

  /** Reads the pattern, and lists its solved sets. */
  @Benchmark
  public int variadic() {
    var pattern = VariadicReader.of("pattern", "f(g(x_), h(x_), ys___)", AXIOMS).pattern();
    return Iterables.size(
        VariadicMatching.of(pattern, variadicSubject, Associativity.CLASSICAL)
            .solvedSets(Budget.unlimited()));
  }
}
