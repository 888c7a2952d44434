package termwright.cli.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.logging.Level;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import termwright.cli.Cli;
import termwright.testing.Prerequisites;
import termwright.testing.Programs;
import termwright.testing.Programs.Run;

/** The files of an output folder, in the programs that read them. */
class OutputsTest {
  /** Names of problems that would be markup or code in one format or another. */
  private static final List<String> NAMES =
      List.of(
          "<img src=x onerror=alert(1)><!--{{script}}.tw",
          "=1+1,\"a\"|b.tw",
          "[\\stop $x_1^2 & 50% #~`}.tw");

  @TempDir static Path scratch;

  /** Made from a file that version 0.1.0 wrote. That file must never be changed. */
  private static Folder formatOne;

  private static Folder awkward;

  @BeforeAll
  static void makeFolders() throws IOException {
    formatOne = Folder.ofFixture("format-1.jsonl", scratch.resolve("format-1"));
    Path problems = Files.createDirectory(scratch.resolve("problems"));
    for (String name : NAMES) {
      Files.writeString(problems.resolve(name), "\"</script><b>\"(x) = x\n");
    }
    awkward = new Folder(scratch.resolve("awkward"));
    assertEquals(0, awkward.run("fvp", "--jobs=1", problems).status());
  }

  @Test
  void theFirstFormatOpensAndALaterOneIsRefused() throws IOException {
    assertEquals(List.of("ackbo", "steinbach", "acrpo", "total"), formatOne.column("order"));
    assertEquals(List.of("3", "3", "3", "4"), formatOne.column("yes"));
    Path later = scratch.resolve("later.jsonl");
    Files.writeString(
        later, formatOne.text("results.jsonl").replace("{\"format\":1", "{\"format\":999"));
    Cli cli = new Folder(scratch.resolve("later")).run("merge", later);
    assertEquals(2, cli.status());
    assertTrue(cli.err().contains("format version 999"), cli.err());
  }

  @Test
  void namesStayTextInCsvAndMarkdown() {
    assertTrue(awkward.text("table.csv").contains("\n\"'=1+1,\"\"a\"\"|b.tw\","));
    assertTrue(awkward.text("table.md").contains("| \\<img src=x onerror=alert(1)\\>"));
    assertTrue(awkward.text("table.md").contains("\"a\"\\|b.tw"));
  }

  @Test
  void theTableCompilesAloneAndWithinAPaper() throws IOException {
    String pdflatex = Prerequisites.program("pdflatex");
    Path unicode =
        Files.writeString(
            scratch.resolve("u.jsonl"), awkward.text("results.jsonl").replace("b.tw", "é⊕ð.tw"));
    Folder renamed = new Folder(scratch.resolve("unicode"));
    renamed.run("merge", unicode);
    Files.writeString(
        renamed.path().resolve("paper.tex"),
        "\\documentclass{article}\\begin{document}\\input{table}\\typeout{It goes on}\\end{document}\n");
    assertTrue(compile(pdflatex, renamed, "paper").contains("It goes on"));
    assertFalse(compile(pdflatex, formatOne, "table").contains("Overfull"));
  }

  private static String compile(String pdflatex, Folder folder, String name) {
    ProcessBuilder latex =
        new ProcessBuilder(pdflatex, "-halt-on-error", "-no-shell-escape", name + ".tex");
    Run run = Programs.run(latex.directory(folder.path().toFile()), "");
    assertEquals(0, run.status(), run.out());
    assertTrue(run.out().contains("Output written on " + name + ".pdf (1 page"), run.out());
    return run.out();
  }

  @Test
  void theReportSortsFiltersAndOpensAProofOffline() {
    ChromeDriver browser = browser();
    try {
      visit(browser, formatOne, OutputsTest::useTheGrid);
      visit(
          browser,
          awkward,
          page -> {
            assertEquals(NAMES, problems(page));
            assertEquals(NAMES, texts(page, "#summary tbody td:first-child"));
            find(page, "#grid td button").click();
            assertTrue(find(page, "#proof pre").getText().contains("</script><b>"));
            assertEquals(List.of(), texts(page, "img, b"));
          });
    } finally {
      browser.quit();
    }
  }

  private static void useTheGrid(ChromeDriver page) {
    assertTrue(find(page, "#cactus canvas").isDisplayed());
    assertEquals(List.of("example-7.3.tw"), texts(page, "#unique dd button"));
    assertEquals(5, problems(page).size());

    find(page, "#grid th:nth-child(4) button").click();
    assertEquals(List.of("YES", "YES", "YES", "NO", "NO"), answers(page, 4));
    find(page, "#grid th:nth-child(4) button").click();
    assertEquals(List.of("NO", "NO", "YES", "YES", "YES"), answers(page, 4));

    page.findElement(By.xpath("//option[.='Not solved']")).click();
    assertEquals(List.of("example-8.3.tw"), problems(page));
    page.findElement(By.xpath("//option[.='All problems']")).click();
    find(page, "#filter").sendKeys("5.11");
    assertEquals(List.of("example-5.11.tw"), problems(page));

    assertFalse(find(page, "#proof").isDisplayed());
    find(page, "#grid td button").click();
    assertTrue(find(page, "#proof pre").getText().startsWith("AC-KBO orients every rule."));
    find(page, "#proof button").click();
    assertFalse(find(page, "#proof").isDisplayed());
  }

  /** Uses a report, which must log nothing to the console and request nothing but itself. */
  private static void visit(ChromeDriver browser, Folder folder, Consumer<ChromeDriver> use) {
    browser.manage().logs().get(LogType.PERFORMANCE);
    String address = folder.path().resolve("report.html").toUri().toString();
    browser.get(address);
    use.accept(browser);
    assertEquals(List.of(), browser.manage().logs().get(LogType.BROWSER).getAll());
    List<String> requests =
        browser.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
            .map(LogEntry::getMessage)
            .map(message -> new Cli(0, message, "").json().path("message"))
            .filter(event -> event.path("method").asText().equals("Network.requestWillBeSent"))
            .map(event -> event.at("/params/request/url").asText())
            .filter(url -> !url.startsWith("data:"))
            .toList();
    assertEquals(List.of(address), requests);
  }

  private static ChromeDriver browser() {
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Prerequisites.program("chromium"))
            // Chromium has no sandbox for root. No name resolves, so it cannot call home either.
            .addArguments(
                "--headless",
                "--no-sandbox",
                "--disable-dev-shm-usage",
                "--window-size=1200,2000",
                "--host-resolver-rules=MAP * ~NOTFOUND");
    options.setCapability("goog:loggingPrefs", logs);
    File driver = new File(Prerequisites.program("chromedriver"));
    return new ChromeDriver(
        new ChromeDriverService.Builder().usingDriverExecutable(driver).build(), options);
  }

  private static WebElement find(ChromeDriver page, String selector) {
    return page.findElement(By.cssSelector(selector));
  }

  private static List<String> texts(ChromeDriver page, String selector) {
    return page.findElements(By.cssSelector(selector)).stream().map(WebElement::getText).toList();
  }

  private static List<String> problems(ChromeDriver page) {
    return texts(page, "#grid td:first-child");
  }

  private static List<String> answers(ChromeDriver page, int column) {
    return texts(page, "#grid td:nth-child(" + column + ")").stream()
        .map(text -> text.replaceAll("[^A-Z]", ""))
        .toList();
  }
}
