package certiprime.bench;

import static certiprime.bench.Measure.gp;
import static certiprime.bench.Measure.median;
import static certiprime.bench.Measure.process;
import static certiprime.bench.Measure.randomPrime;
import static certiprime.bench.Measure.row;

import java.util.List;
import java.util.stream.IntStream;

/** Whole prove processes beside PARI's primecert, on the same five primes of each size. */
final class ProverSuites {
  private static final int PRIMES = 5;

  private ProverSuites() {}

  static void prove(int digits) {
    List<Measure.Run> pari =
        IntStream.range(0, PRIMES)
            .mapToObj(i -> gp("print(#primecert(" + randomPrime(digits, i) + "))"))
            .toList();
    compare(digits, "gmp", pari);
    if (digits == 617) {
      compare(digits, "jdk", pari);
    }
  }

  private static void compare(int digits, String arithmetic, List<Measure.Run> pari) {
    List<Measure.Run> ours =
        IntStream.range(0, PRIMES)
            .mapToObj(
                i ->
                    process(
                        "env",
                        "CERTIPRIME_ARITHMETIC=" + arithmetic,
                        "./certiprime",
                        "prove",
                        randomPrime(digits, i).toString()))
            .toList();
    row(
        "%d digits, %s: %.2f s, PARI %.2f s, median ratio %.2f; %.0f steps, PARI %.0f; %.0f MiB",
        digits,
        arithmetic,
        median(PRIMES, i -> ours.get(i).seconds()),
        median(PRIMES, i -> pari.get(i).seconds()),
        median(PRIMES, i -> ours.get(i).seconds() / pari.get(i).seconds()),
        median(
            PRIMES,
            i ->
                (double)
                    ours.get(i)
                        .output()
                        .lines()
                        .filter(line -> line.contains("\"method\""))
                        .count()),
        median(PRIMES, i -> pari.get(i).lastNumber()),
        ours.stream().mapToDouble(Measure.Run::mebibytes).max().orElseThrow());
  }
}
