package termwright.format.internal.maude.modules;

import static termwright.format.internal.text.Limits.quote;

import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import termwright.format.internal.draft.Draft;
import termwright.format.internal.draft.Includes;
import termwright.format.internal.text.Decoding;
import termwright.format.internal.text.Place;
import termwright.format.internal.text.Source;
import termwright.format.internal.text.Token;
import termwright.format.internal.text.Tokens;

/**
 * The modules of a file, of its libraries and of the files that they load. Commands are skipped.
 */
final class MaudeFile {
  /** The commands that end with their line, and take no dot. */
  private static final Set<String> LINE_COMMANDS =
      Set.of("load", "sload", "in", "cd", "ls", "pwd", "pushd", "popd", "q", "quit");

  private final Draft draft;
  private final Includes includes;
  private final Map<String, MaudeModule> modules = new LinkedHashMap<>();
  private final Set<String> implicitImports = new LinkedHashSet<>(List.of("BOOL"));
  private final Set<MaudeModule> ofLibraries = Sets.newIdentityHashSet();
  private final Set<Path> loaded = new HashSet<>();
  private final Map<String, String> views = new HashMap<>();

  /** Whether the commands to load a file and to quit are followed. */
  private final boolean obeys;

  private MaudeFile(Source source, Draft draft, boolean obeys) {
    this.draft = draft;
    this.includes = new Includes(source, MaudeStatement.LEXICON, draft, List.of());
    this.obeys = obeys;
  }

  /** The modules that Maude has after it has read the libraries and the file. */
  static MaudeFile run(Source source, List<Path> libraries, Draft draft) {
    MaudeFile file = new MaudeFile(source, draft, true);
    for (Path library : libraries) {
      file.loaded.add(library.toAbsolutePath().normalize());
      file.scan(Decoding.read(library, any -> MaudeStatement.LEXICON, draft::warn));
    }
    file.ofLibraries.addAll(file.modules.values());
    file.scan(source);
    return file;
  }

  /** The modules in the text of the file, whatever its commands say. */
  static MaudeFile ofText(Source source, Draft draft) {
    MaudeFile file = new MaudeFile(source, draft, false);
    file.scan(source);
    return file;
  }

  /** As in Maude, a module replaces an earlier one of its name. */
  Optional<MaudeModule> module(String name) {
    return Optional.ofNullable(modules.get(name));
  }

  /** Those that come from no library, in order. */
  List<MaudeModule> modules() {
    return modules.values().stream().filter(one -> !ofLibraries.contains(one)).toList();
  }

  /** The module to which a view leads. */
  Optional<String> targetOf(String view) {
    return Optional.ofNullable(views.get(view));
  }

  private void scan(Source source) {
    Tokens tokens = new Tokens(source, MaudeStatement.LEXICON);
    boolean atCommand = true;
    boolean quit = false;
    while (!tokens.atEnd() && !(tokens.at("eof") && tokens.peek().startsLine())) {
      if (MaudeModule.startsAt(tokens)) {
        MaudeModule module = MaudeModule.read(tokens, List.copyOf(implicitImports));
        if (quit) {
          draft.warn(module.place(), "Maude quits before it reads this module");
        }
        modules.remove(module.name());
        modules.put(module.name(), module);
        atCommand = true;
        continue;
      }
      Token word = tokens.next();
      if (atCommand && word.startsLine() && LINE_COMMANDS.contains(word.text())) {
        quit |= word.is("q") || word.is("quit");
        if (quit && obeys) {
          return;
        }
        lineCommand(word, tokens);
      } else if (atCommand && word.is("view")) {
        view(tokens);
        atCommand = false;
      } else if (atCommand && word.is("set")) {
        setting(tokens);
        atCommand = false;
      } else {
        atCommand = word.text().endsWith(".") || word.is("endv") || (atCommand && word.is(")"));
      }
    }
  }

  private void view(Tokens tokens) {
    String name = tokens.next().text();
    while (!tokens.atEnd() && !tokens.at("is") && !tokens.accept("to")) {
      tokens.next();
    }
    views.put(name, tokens.peek().text());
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
    if (obeys && command.text().matches("s?load|in")) {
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
