package termwright.format.internal.draft;

import static termwright.format.internal.text.Limits.quote;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import termwright.format.TermTree;
import termwright.format.TermTree.Shape;
import termwright.format.internal.text.Limits;
import termwright.format.internal.text.Place;
import termwright.format.internal.text.Source;
import termwright.format.internal.text.Trees;
import termwright.term.Application;
import termwright.term.Axioms;
import termwright.term.Bracketing;
import termwright.term.Symbol;
import termwright.term.Term;
import termwright.term.Variable;

/** Makes terms of trees, and sees to it that a name is a variable or a symbol of one arity. */
public final class Signature {
  /** A symbol and where it first stood; it has no place if it comes from elsewhere. */
  private record Entry(Symbol symbol, @Nullable Place place) {}

  /** What {@code x⁻¹} applies, in a theory that has it. */
  public static final Symbol INVERSE = Symbol.free("⁻¹", 1);

  /**
   * A name has one arity, so beside {@code -x}, the symbol of {@code x - y} is named by the typeset
   * minus. That prints alike, and is read back as {@code -}.
   */
  public static final Symbol SUBTRACTION = Symbol.free("−", 2);

  private final Map<String, Entry> symbols = new LinkedHashMap<>();
  private final Map<String, Term> leaves = new HashMap<>();
  private final Map<String, Variable> markedVariables = new HashMap<>();
  private final Map<String, Axioms> axioms;
  private final Predicate<String> isVariable;
  private boolean closed;
  private boolean literal;

  /** The predicate is asked about bare names that are no symbols so far. */
  public Signature(Map<String, Axioms> axioms, Predicate<String> isVariable) {
    this.axioms = axioms;
    this.isVariable = isVariable;
  }

  public List<Symbol> symbols() {
    return symbols.values().stream().map(Entry::symbol).toList();
  }

  public @Nullable Place placeOf(String name) {
    Entry entry = symbols.get(name);
    return entry == null ? null : entry.place();
  }

  /** From now on a symbol that is not known is an error. */
  void close() {
    closed = true;
  }

  /** From now on a minus is a name like any other, as it is outside the {@code .tw} syntax. */
  void takeNamesLiterally() {
    literal = true;
  }

  public void add(Symbol symbol) {
    symbols.putIfAbsent(symbol.name(), new Entry(symbol, null));
  }

  public void addVariable(String name) {
    leaves.put(name, Variable.named(name));
  }

  /** Returns the symbol of this name, which is new or was met with this arity before. */
  Symbol symbol(String name, int arity, Place place) {
    Entry known = symbols.get(name);
    if (known != null) {
      if (known.symbol().arity() != arity) {
        throw place.error(arityClash(known, arity, place));
      }
      return known.symbol();
    }
    if (leaves.get(name) instanceof Variable) {
      throw place.error(quote(name) + " is a variable, so it cannot be a function symbol as well");
    }
    if (closed) {
      throw place.error("the symbol " + quote(name) + " is not declared");
    }
    Axioms own = axioms.getOrDefault(name, Axioms.NONE);
    if (own != Axioms.NONE && arity != 2) {
      throw place.error(mustBeBinary(name, own, arity));
    }
    Symbol symbol = Symbol.of(name, arity, own);
    symbols.put(name, new Entry(symbol, place));
    return symbol;
  }

  private static String mustBeBinary(String name, Axioms axioms, int arity) {
    return "%s is declared %s, so it must be binary, but it has arity %s here"
        .formatted(quote(name), axioms, arity);
  }

  private static String arityClash(Entry known, int arity, Place place) {
    Symbol symbol = known.symbol();
    if (symbol.axioms() != Axioms.NONE) {
      return mustBeBinary(symbol.name(), symbol.axioms(), arity);
    }
    Place first = known.place();
    String where =
        first == null
            ? "the theory"
            : first.source().equals(place.source())
                ? "line " + first.line()
                : first.source().name();
    return "%s has arity %s here but arity %s in %s; a name has one arity"
        .formatted(quote(symbol.name()), arity, symbol.arity(), where);
  }

  public Term term(TermTree tree, Source source) {
    return term(tree, source, 0);
  }

  private Term term(TermTree written, Source source, int depth) {
    TermTree tree = literal ? written : meant(written);
    if (depth > Limits.DEPTH) {
      throw Limits.tooDeep(source.at(tree.offset()));
    }
    if (tree.shape() == Shape.VARIABLE) {
      return markedVariables.computeIfAbsent(tree.name(), Variable::named);
    }
    if (tree.shape() == Shape.NAME) {
      return leaf(tree, source);
    }
    Symbol symbol = root(tree, source);
    List<TermTree> below =
        symbol.axioms().isAssociative() ? flattened(tree, source) : tree.arguments();
    Term[] arguments = new Term[below.size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = term(below.get(i), source, depth + 1);
    }
    return Application.of(symbol, arguments);
  }

  /** The term of a tree that {@link #term} has taken, with the tree's own {@link Bracketing}. */
  public Term written(TermTree given, Source source) {
    TermTree tree = literal ? given : meant(given);
    if (tree.shape() == Shape.VARIABLE || tree.shape() == Shape.NAME) {
      return term(tree, source);
    }
    List<Term> arguments = new ArrayList<>();
    for (TermTree argument : tree.arguments()) {
      arguments.add(written(argument, source));
    }
    return Bracketing.apply(root(tree, source), arguments);
  }

  /** Resolves the notation whose meaning depends on the symbols that there are. */
  private TermTree meant(TermTree tree) {
    List<TermTree> arguments = tree.arguments();
    if (arguments.isEmpty() || axioms.getOrDefault(tree.name(), Axioms.NONE).isAssociative()) {
      return tree;
    }
    if (tree.name().equals("-")) {
      boolean chain = tree.shape() == Shape.INFIX && arguments.size() > 2;
      return minus(chain ? Trees.nestLeft("-", arguments, tree.offset()) : tree);
    }
    boolean inverse =
        tree.name().equals("⁻")
            && isGiven(INVERSE.name(), 1)
            && arguments.size() == 2
            && arguments.get(1).name().equals("¹")
            && arguments.get(1).shape() == Shape.NAME;
    return inverse ? Trees.apply(INVERSE.name(), arguments.subList(0, 1), tree.offset()) : tree;
  }

  private TermTree minus(TermTree tree) {
    List<TermTree> arguments = tree.arguments();
    Entry first = symbols.get("-");
    if (first == null || first.symbol().arity() + arguments.size() != 1 + 2) {
      return tree;
    }
    if (first.place() != null || isGiven(SUBTRACTION.name(), arguments.size())) {
      return Trees.apply(SUBTRACTION.name(), arguments, tree.offset());
    }
    // A given theory has no law for a new symbol, so only the usual definition can be meant.
    if (arguments.size() == 2 && isGiven("+", 2)) {
      TermTree negative = Trees.apply("-", arguments.subList(1, 2), tree.offset());
      return Trees.apply("+", List.of(arguments.get(0), negative), tree.offset());
    }
    return tree;
  }

  private boolean isGiven(String name, int arity) {
    Entry entry = symbols.get(name);
    return entry != null && entry.place() == null && entry.symbol().arity() == arity;
  }

  private Term leaf(TermTree tree, Source source) {
    String name = tree.name();
    Term leaf = leaves.get(name);
    if (leaf == null) {
      boolean variable =
          !symbols.containsKey(name) && !axioms.containsKey(name) && isVariable.test(name);
      leaf = variable ? Variable.named(name) : Application.of(root(tree, source));
      leaves.put(name, leaf);
    }
    return leaf;
  }

  private Symbol root(TermTree tree, Source source) {
    int count = tree.arguments().size();
    boolean associative = axioms.getOrDefault(tree.name(), Axioms.NONE).isAssociative();
    if (!associative) {
      Trees.refuseChain(tree, source);
    }
    return symbol(tree.name(), associative ? Math.min(count, 2) : count, source.at(tree.offset()));
  }

  /** Flattens before any term is built, since doing so level by level takes quadratic time. */
  private List<TermTree> flattened(TermTree tree, Source source) {
    List<TermTree> flat = new ArrayList<>();
    Deque<TermTree> pending = new ArrayDeque<>(tree.arguments());
    while (!pending.isEmpty()) {
      TermTree next = pending.pop();
      if (next.name().equals(tree.name()) && next.shape() != Shape.VARIABLE) {
        root(next, source);
        Lists.reverse(next.arguments()).forEach(pending::push);
      } else {
        flat.add(next);
      }
    }
    return flat;
  }
}
