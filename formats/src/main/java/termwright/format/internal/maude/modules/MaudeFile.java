package termwright.format.internal.maude.modules;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static termwright.format.internal.text.Limits.quote;

import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import termwright.format.internal.Given;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.draft.Includes;
import termwright.format.internal.maude.modules.MaudeStatement.Kind;
import termwright.format.internal.text.Decoding;
import termwright.format.internal.text.Place;
import termwright.format.internal.text.Source;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;
import termwright.problem.InputException;

/**
 * The modules of a file, of its libraries and of the files that they load. Commands are skipped.
 */
public final class MaudeFile {
  /** The commands that end with their line, and take no dot. */
  private static final Set<String> LINE_COMMANDS =
      Set.of("load", "sload", "in", "cd", "ls", "pwd", "pushd", "popd", "q", "quit");

  private final Draft draft;
  private final Includes includes;
  private final Map<String, MaudeModule> modules = new LinkedHashMap<>();
  private final Set<String> implicitImports = new LinkedHashSet<>(List.of("BOOL"));
  private final Set<Path> loaded = new HashSet<>();
  private boolean followsLoads;

  public MaudeFile(Source source, Draft draft) {
    this.draft = draft;
    this.includes = new Includes(source, MaudeStatement.LEXICON, draft, List.of());
  }

  /** As in Maude, a module replaces an earlier one of its name. */
  Optional<MaudeModule> module(String name) {
    return Optional.ofNullable(modules.get(name));
  }

  /** Reads the file, and gives the module that the user means. */
  public MaudeModule choose(Source source, Given given) {
    if (given.module().isEmpty() && given.libraries().isEmpty()) {
      scan(source);
      Optional<MaudeModule> last = Streams.findLast(modules.values().stream());
      if (last.filter(MaudeFile::standsAlone).isPresent()) {
        return announced(last.get(), "the last", List.copyOf(modules.values()));
      }
      modules.clear();
      implicitImports.clear();
      implicitImports.add("BOOL");
    }
    followsLoads = true;
    for (Path library : given.libraries()) {
      loaded.add(library.toAbsolutePath().normalize());
      scan(Decoding.read(library, any -> MaudeStatement.LEXICON, draft::warn));
    }
    Set<Place> ofLibraries = modules.values().stream().map(MaudeModule::place).collect(toSet());
    scan(source);
    List<MaudeModule> own =
        modules.values().stream().filter(one -> !ofLibraries.contains(one.place())).toList();
    if (given.module().isPresent()) {
      return module(given.module().get())
          .orElseThrow(() -> unknown(given.module().get(), source, own));
    }
    if (own.isEmpty()) {
      throw source.error(0, "there is no module: expected 'fmod NAME is'");
    }
    return Streams.findLast(own.stream().filter(MaudeFile::hasVariantEquations))
        .map(one -> announced(one, "the last with [variant] equations", own))
        .orElseGet(() -> announced(own.get(own.size() - 1), "the last", own));
  }

  private static InputException unknown(String name, Source source, List<MaudeModule> own) {
    return new InputException(
        source.name(),
        "there is no module %s; the modules are: %s"
            .formatted(quote(name), own.stream().map(MaudeModule::name).collect(joining(", "))));
  }

  private MaudeModule announced(MaudeModule module, String which, List<MaudeModule> all) {
    if (all.size() > 1) {
      draft.warn(
          module.place(),
          "of %d modules, %s is read: %s; --module names another"
              .formatted(all.size(), which, quote(module.name())));
    }
    return module;
  }

  static boolean hasVariantEquations(MaudeModule module) {
    return module.all(Kind.EQUATION).stream()
        .map(MaudeEquation::of)
        .anyMatch(MaudeEquation::servesUnification);
  }

  /**
   * Whether a module has no imports, subsorts, overloading or anything but plain equations. Version
   * 0.1.0 read a file that ends in such a module, and the file must keep its meaning.
   */
  private static boolean standsAlone(MaudeModule module) {
    if (module.parameterized()
        || module.fault().isPresent()
        || module.all(Kind.SORT, Kind.VARIABLE, Kind.OPERATOR, Kind.EQUATION).size()
            < module.statements().size()) {
      return false;
    }
    try {
      List<OperatorDeclaration> operators =
          module.all(Kind.OPERATOR).stream()
              .flatMap(one -> OperatorDeclaration.read(one).stream())
              .toList();
      return operators.stream().map(OperatorDeclaration::name).distinct().count()
              == operators.size()
          && operators.stream().allMatch(one -> one.attributes().unsupported().isEmpty())
          && module.all(Kind.EQUATION).stream()
              .map(MaudeEquation::of)
              .allMatch(MaudeEquation::isPlain);
    } catch (InputException unreadable) {
      return false;
    }
  }

  private void scan(Source source) {
    Tokens tokens = new Tokens(source, MaudeStatement.LEXICON);
    boolean atCommand = true;
    while (!tokens.atEnd() && !(tokens.at("eof") && tokens.peek().startsLine())) {
      if (MaudeModule.startsAt(tokens)) {
        MaudeModule module = MaudeModule.read(tokens, List.copyOf(implicitImports));
        modules.remove(module.name());
        modules.put(module.name(), module);
        atCommand = true;
        continue;
      }
      Token word = tokens.next();
      if (atCommand && word.startsLine() && LINE_COMMANDS.contains(word.text())) {
        lineCommand(word, tokens);
      } else if (atCommand && word.is("set")) {
        setting(tokens);
        atCommand = false;
      } else {
        atCommand = word.text().endsWith(".") || word.is("endv") || (atCommand && word.is(")"));
      }
    }
  }

  private void setting(Tokens tokens) {
    if (tokens.accept("include") || tokens.accept("protect") || tokens.accept("extend")) {
      String module = tokens.next().text();
      if (tokens.peek().text().matches("on\\.?")) {
        implicitImports.add(module);
      } else {
        implicitImports.remove(module);
      }
    }
  }

  private void lineCommand(Token command, Tokens tokens) {
    Source source = tokens.source();
    int end = source.endOfLine(command.offset());
    tokens.moveTo(end);
    if (followsLoads && command.text().matches("s?load|in")) {
      String name =
          source
              .text()
              .substring(command.end(), end)
              .replaceFirst("\\s(---|\\*\\*\\*).*", "")
              .strip()
              .replaceFirst("\\s+\\.$", "")
              .replaceFirst("^\"(.*)\"$", "$1");
      load(name, tokens.place(command));
    }
  }

  /** Each file is read once, so files that load each other do no harm. */
  private void load(String name, Place place) {
    Optional<Path> file =
        includes.locate(name, place).or(() -> includes.locate(name + ".maude", place));
    if (file.isEmpty()) {
      if (!Prelude.isFile(name)) {
        draft.warn(
            place,
            "the file " + quote(name) + " is not found, so it is not loaded; --lib can name it");
      }
    } else if (loaded.add(file.get().toAbsolutePath().normalize())) {
      includes.read(file.get(), place, this::scan);
    }
  }
}
