package certiprime.verifier;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** The standalone verifier, and the only class that does I/O. */
final class Main {
  public static void main(String[] args) {
    System.exit(run(List.of(args), System.in, System.out));
  }

  /** Returns the exit code: the lowest one that is not 0, if any file has one. */
  static int run(List<String> files, InputStream in, PrintStream out) {
    if (files.isEmpty() || files.equals(List.of("--help"))) {
      out.println("Usage: java -jar certiprime-verifier.jar FILE...   (- is standard input)");
      out.println("Exit: 0 every claim holds, 1 invalid, 2 malformed or unreadable, 3 undecided");
      return files.isEmpty() ? 2 : 0;
    }
    int exit = 0;
    for (String file : files) {
      Report report = check(file, in);
      out.println(file.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", "?") + ": " + report.text);
      exit = exit == 0 || (report.exit != 0 && report.exit < exit) ? report.exit : exit;
    }
    return exit;
  }

  private record Report(int exit, String text) {}

  private static Report check(String file, InputStream in) {
    int limit = Options.DEFAULT_MAX_BYTES;
    try (InputStream stream = file.equals("-") ? in : Files.newInputStream(Path.of(file))) {
      if (!file.equals("-") && Files.size(Path.of(file)) > limit) {
        return new Report(3, "undecided: more than " + limit + " bytes [limit.bytes]");
      }
      Options options = Options.defaults().withThreads(Runtime.getRuntime().availableProcessors());
      return report(Verifier.verify(stream.readNBytes(limit + 1), options));
    } catch (IOException | InvalidPathException e) {
      return new Report(2, e instanceof NoSuchFileException ? "no such file" : "unreadable file");
    } catch (OutOfMemoryError e) {
      return new Report(3, "undecided: out of memory: raise Java's -Xmx [limit.resources]");
    }
  }

  private static Report report(Verdict verdict) {
    if (verdict instanceof Verdict.Prime prime) {
      return new Report(0, "prime " + prime.n());
    } else if (verdict instanceof Verdict.Composite composite) {
      return new Report(0, "composite " + composite.n());
    } else if (verdict instanceof Verdict.Factored factored) {
      return new Report(0, "factored " + factored.n() + " into the primes " + factored.primes());
    }
    int exit =
        verdict instanceof Verdict.Invalid ? 1 : verdict instanceof Verdict.Malformed ? 2 : 3;
    String label = List.of("invalid: ", "malformed: ", "undecided: ").get(exit - 1);
    return new Report(exit, label + ((Verdict.Rejected) verdict).failure());
  }
}
