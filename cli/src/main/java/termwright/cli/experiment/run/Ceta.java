package termwright.cli.experiment.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.Comparators;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import termwright.certificates.Certificate;
import termwright.certificates.Certificates;
import termwright.certificates.CpfVersion;
import termwright.cli.experiment.results.Result;
import termwright.cli.frame.Report;
import termwright.limits.Budget;
import termwright.problem.Problem;
import termwright.termination.TerminationOptions;

/** The checker of certificates, where it is on the PATH as {@code ceta}. */
public final class Ceta {
  private static final String PROGRAM = "ceta";

  /**
   * A check gets at least this long, however short the search is. The longest seen take seconds.
   */
  private static final Duration LEAST_TIME = Duration.ofMinutes(1);

  /** A complaint may quote all rules. */
  private static final int LONGEST_COMPLAINT = 2000;

  /** The first line of the output, and what else CeTA says, or why it says nothing. */
  private record Reply(String verdict, String complaint) {
    boolean accepts() {
      return verdict.startsWith("CERTIFIED");
    }

    boolean rejects() {
      return verdict.startsWith("REJECTED") || verdict.startsWith("UNSUPPORTED");
    }
  }

  private final Consumer<String> warnings;

  private Ceta(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** The checker for this version of CPF. One that reads only the other would reject each proof. */
  static Optional<Ceta> of(CpfVersion version, Consumer<String> warnings) {
    if (!isInstalled()) {
      warnings.accept("ceta is not on the PATH, so the certificates are stored but not checked");
      return Optional.empty();
    }
    if (!reads(version) && Stream.of(CpfVersion.values()).anyMatch(Ceta::reads)) {
      warnings.accept(
          "the ceta on the PATH reads only the other version of CPF, so the certificates are stored but not checked");
      return Optional.empty();
    }
    return Optional.of(new Ceta(warnings));
  }

  private static boolean isInstalled() {
    return Splitter.on(File.pathSeparator)
        .omitEmptyStrings()
        .splitToStream(System.getenv().getOrDefault("PATH", ""))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, PROGRAM)));
  }

  /** Whether it is there, and accepts in this version that a system without rules terminates. */
  public static boolean reads(CpfVersion version) {
    if (!isInstalled()) {
      return false;
    }
    Budget budget = Budget.ofTime(LEAST_TIME);
    Certificate trivial =
        Certificates.terminate(Problem.ofRules(List.of()), TerminationOptions.defaults(), budget)
            .certificate()
            .orElseThrow();
    try {
      return run(trivial.toXml(version, budget), LEAST_TIME).accepts();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** Adds the verdict on a result's certificate, and makes a rejected one an ERROR. */
  void check(ObjectNode json, Duration timeout) throws InterruptedException {
    Result result = new Result(json);
    Optional<String> certificate = result.certificate();
    if (certificate.isEmpty()) {
      json.put(Result.CERTIFIED, false);
      return;
    }
    Reply reply = run(certificate.get(), Comparators.max(timeout, LEAST_TIME));
    if (!reply.accepts() && !reply.rejects()) {
      warnings.accept(
          json.path("file").asText()
              + ": ceta gave no verdict: "
              + (reply.verdict + " " + reply.complaint).strip());
      return;
    }
    json.put(Result.CERTIFIED, reply.accepts());
    if (reply.rejects()) {
      json.put(
          "reason",
          Report.FAULT
              + "CeTA says %s to the certificate for %s: %s"
                  .formatted(reply.verdict, result.answer(), reply.complaint));
      json.put("answer", "ERROR");
    }
  }

  private static Reply run(String certificate, Duration limit) throws InterruptedException {
    try {
      Path folder = Files.createTempDirectory("termwright");
      try {
        return run(Files.writeString(folder.resolve("proof.xml"), certificate), limit);
      } finally {
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot run ceta: " + e.getMessage(), e);
    }
  }

  private static Reply run(Path file, Duration limit) throws IOException, InterruptedException {
    Path out = file.resolveSibling("out");
    Path err = file.resolveSibling("err");
    Process process =
        new ProcessBuilder(PROGRAM, file.toString())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      if (!process.waitFor(limit.toSeconds(), TimeUnit.SECONDS)) {
        return new Reply("", "it took more than " + limit.toSeconds() + " s");
      }
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    String complaint = Ascii.truncate(text(err), LONGEST_COMPLAINT, "...");
    return new Reply(
        text(out).lines().findFirst().orElse(""),
        complaint.isEmpty() ? "its exit status is " + process.exitValue() : complaint);
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8).strip();
  }
}
