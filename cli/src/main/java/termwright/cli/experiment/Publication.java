package termwright.cli.experiment;

import java.util.List;
import termwright.cli.experiment.results.Item;
import termwright.cli.experiment.results.Merge;
import termwright.cli.experiment.results.OutputFolder;
import termwright.cli.experiment.results.Plan;
import termwright.cli.experiment.results.Result;
import termwright.cli.experiment.results.Results;
import termwright.cli.experiment.results.ResultsFile;
import termwright.cli.experiment.tables.Latex;
import termwright.cli.experiment.tables.PublishedAnswers;
import termwright.cli.experiment.tables.ReportPage;
import termwright.cli.experiment.tables.Summary;
import termwright.cli.experiment.tables.Table;
import termwright.cli.experiment.tables.TextTables;
import termwright.cli.frame.CommonOptions;
import termwright.cli.frame.Console;
import termwright.cli.frame.ExitStatus;

/** The end of a run or a merge: the tables and the report in the folder, and a word to the user. */
record Publication(
    OutputFolder folder, PublishedAnswers published, CommonOptions options, Console console) {
  private static final int SHOWN_MISSING = 20;

  ExitStatus of(Results results) {
    Table table = Summary.of(results, published);
    published.warnings(results).forEach(console::warn);
    String markdown = TextTables.markdown(table);
    folder.write("table.md", markdown);
    folder.write("table.csv", TextTables.csv(table));
    folder.write("table.tex", Latex.of(table));
    for (Result result : results.all()) {
      result
          .certificate()
          .ifPresent(xml -> folder.write(certificateFile(result.item(), results.plan()), xml));
    }
    var report = folder.write("report.html", ReportPage.of(results, table));
    if (options.json()) {
      results.all().forEach(result -> console.out().print(ResultsFile.line(result)));
    } else {
      console.out().print(markdown + "\nThe report is " + report + "\n");
    }
    return results.status();
  }

  /** The names come from a results file, and must not lead out of the folder. */
  private static String certificateFile(Item item, Plan plan) {
    String name = (plan.experiment().comparesOrders() ? item.column() + "/" : "") + item.problem();
    return "certificates/" + name.replaceAll("(?<=^|/)\\.\\.(?=/)", "_") + ".xml";
  }

  ExitStatus ofMerge(Merge merge) {
    // YES against NO means a wrong proof. Both runs stay as they are, as the evidence.
    if (merge.contradictory()) {
      merge.conflicts().forEach(conflict -> console.error("conflicting answers for " + conflict));
      console.error("nothing was merged, since an item has both YES and NO");
      return ExitStatus.WRONG_INPUT;
    }
    merge.conflicts().forEach(conflict -> console.warn("conflicting answers for " + conflict));
    List<Item> missing = merge.results().missing();
    missing.stream().limit(SHOWN_MISSING).forEach(item -> console.warn("missing: " + item));
    if (!missing.isEmpty()) {
      console.warn(
          missing.size() + " of " + merge.results().plan().items().size() + " results are missing");
    }
    folder.replace(merge.results());
    return of(merge.results());
  }
}
