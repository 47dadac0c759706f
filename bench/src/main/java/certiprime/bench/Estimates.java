package certiprime.bench;

import static certiprime.bench.Measure.file;
import static certiprime.bench.Measure.process;
import static certiprime.bench.Measure.read;
import static certiprime.bench.Measure.row;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Compares the time that the progress line says is left with the time that was left. */
final class Estimates {
  private static final Pattern LINE =
      Pattern.compile("\r([\\d:]+) \\[[#-]+] about ([\\d:]+) to go");

  /** The line shows whole seconds, which give no useful ratio at the very end. */
  private static final int LEAST_SECONDS = 5;

  private Estimates() {}

  /** Runs a command as if on a terminal, and prints a row for each tenth of the run. */
  static Measure.Run watch(String command, String number) {
    Measure.Run run =
        process(
            "env",
            "CERTIPRIME_JAVA_OPTS=-Dcertiprime.terminal=true",
            "./certiprime",
            command,
            number);
    DoubleSummaryStatistics[] tenths = new DoubleSummaryStatistics[10];
    Arrays.setAll(tenths, i -> new DoubleSummaryStatistics());
    for (Matcher line = LINE.matcher(read(file("errors"))); line.find(); ) {
      double at = seconds(line.group(1));
      double left = run.seconds() - at;
      if (left >= LEAST_SECONDS) {
        tenths[(int) (10 * at / run.seconds())].accept(seconds(line.group(2)) / left);
      }
    }
    for (int i = 0; i < tenths.length; i++) {
      if (tenths[i].getCount() > 0) {
        row(
            "from %d%% on, the estimate is %.2f to %.2f times what is left",
            10 * i, tenths[i].getMin(), tenths[i].getMax());
      }
    }
    return run;
  }

  private static int seconds(String clock) {
    return Arrays.stream(clock.split(":", -1))
        .mapToInt(Integer::parseInt)
        .reduce(0, (x, y) -> 60 * x + y);
  }
}
