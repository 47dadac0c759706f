package certiprime.bench;

import static certiprime.bench.Measure.gp;
import static certiprime.bench.Measure.ratio;
import static certiprime.bench.Measure.read;
import static certiprime.bench.Measure.row;
import static certiprime.bench.Measure.write;
import static java.math.BigInteger.TEN;
import static java.math.BigInteger.TWO;
import static java.nio.charset.StandardCharsets.UTF_8;

import certiprime.arithmetic.Arithmetic;
import certiprime.arithmetic.PrimeProducts;
import certiprime.arithmetic.Threads;
import certiprime.model.Certificate;
import certiprime.model.CertificateWriter;
import certiprime.model.Claim;
import certiprime.model.Step;
import certiprime.prover.Method;
import certiprime.prover.ecpp.Descent;
import certiprime.prover.ecpp.DescentSearch;
import certiprime.prover.ecpp.Sieve;
import certiprime.prover.engine.LocalEngine;
import certiprime.prover.tuning.ChainTuning;
import certiprime.verifier.Options;
import certiprime.verifier.Verifier;
import certiprime.verifier.gmp.GmpRings;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.stream.Stream;

/** The first steps of a proof that would take days: found, built, and checked by the verifier. */
final class DescentSuites {
  private static final int THREADS = 2;

  private DescentSuites() {}

  /**
   * Descends from the least prime with so many digits, and records the tasks' times. With a peer,
   * PARI then descends to a number that is no longer.
   */
  static void descend(int digits, int offset, int count, boolean peer) {
    BigInteger top = TEN.pow(digits - 1).add(BigInteger.valueOf(offset));
    Arithmetic arithmetic = Arithmetic.best();
    long start = System.nanoTime();
    BigInteger n = top;
    List<Step> steps = new ArrayList<>();
    double seconds;
    try (LocalEngine engine = new LocalEngine(arithmetic, THREADS)) {
      Recorder recorder = new Recorder(engine);
      List<Descent> links = new ArrayList<>();
      while (links.size() < count) {
        recorder.note("Bits", n.bitLength(), List.of());
        Descent link =
            new DescentSearch(n, recorder, arithmetic, powers -> {})
                .find(Set.of(Method.ECPP), Set.of())
                .link();
        row("%s: D = %d gains %d bits", stamp(start), link.d(), link.s().bitLength());
        recorder.noteDriver();
        links.add(link);
        n = link.q();
      }
      List<Future<List<Step>>> curves = links.stream().map(engine::inBackground).toList();
      curves.forEach(curve -> steps.addAll(0, Threads.await(curve)));
      seconds = since(start);
      double built = processSeconds();
      row("%s: the curves are built", stamp(start));
      int held = holding(top, steps, n);
      row("%s: %d of %d steps hold; %s", stamp(start), held, count, peakMemory());
      recorder.note("Check", 1, List.of((processSeconds() - built) / count));
      recordSieves(top.bitLength(), recorder, arithmetic);
      row("the tasks' times are in %s", write("tasks-" + digits + ".tsv", recorder.text()));
    }
    if (peer) {
      Measure.Run pari = gp("print(#primecert(" + top + ",0," + n.bitLength() + "))");
      ratio("that descent, unchecked", seconds, "PARI", pari.seconds());
      row("PARI took %.0f steps", pari.lastNumber());
    }
  }

  /** Times one task of the sieve, as it is cut for each of some numbers of cores. */
  static void recordSieves(int bits, Recorder recorder, Arithmetic arithmetic) {
    ChainTuning tuning = new ChainTuning(bits);
    Random random = new Random(bits);
    List<BigInteger> orders =
        Stream.generate(() -> new BigInteger(bits, random)).limit((long) tuning.orders(0)).toList();
    long bound = 1L << tuning.sieveBits();
    PrimeProducts.between(0, bound / tuning.sieveRanges(), arithmetic);
    for (int cores : List.of(1, 16, 128, 1024)) {
      int groups = tuning.sieveGroups(orders.size(), cores);
      double start = processSeconds();
      new Sieve(orders, bound, tuning.sieveRanges(), groups).run(0, arithmetic);
      recorder.note("SieveFor", cores, List.of(processSeconds() - start));
    }
  }

  /** A stand-in, which is not checked, takes the place of the rest of the chain. */
  private static int holding(BigInteger top, List<Step> steps, BigInteger last) {
    List<Step> all = new ArrayList<>(List.of(new Step.Pratt(last, TWO, List.of())));
    all.addAll(steps);
    String json = CertificateWriter.write(new Certificate(new Claim.Prime(top), all, Map.of()));
    Options options = Options.defaults().withThreads(THREADS).withRings(new GmpRings());
    return Verifier.checkParts(json.getBytes(UTF_8), options, step -> step > 1).size();
  }

  private static String stamp(long start) {
    return "%6.0f s, %6.0f processor s".formatted(since(start), processSeconds());
  }

  private static double processSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
  }

  private static double since(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  private static String peakMemory() {
    return read(Path.of("/proc/self/status"))
        .lines()
        .filter(line -> line.startsWith("VmHWM"))
        .map(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024 + " MiB")
        .findFirst()
        .orElseThrow();
  }
}
