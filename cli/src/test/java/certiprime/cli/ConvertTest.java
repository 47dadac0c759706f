package certiprime.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ConvertTest {
  @Test
  void roundTripThroughPrimo() {
    String primo =
        Run.withInput(
                Run.of("prove", "10^40+121", "--methods", "ecpp").out(),
                "convert",
                "-",
                "--to",
                "primo")
            .expect(0, "Format=4")
            .out();
    String json = Run.withInput(primo, "convert", "-", "--to", "json").expect(0).out();
    assertEquals(
        json,
        Run.withInput(primo, "convert", "-", "--to", "json", "--no-verify")
            .expect(0, "NOT verified")
            .out());
    Run.withInput(json, "verify", "-", "--expect-prime", "10^40+121").expect(0);
    assertEquals(
        "",
        Run.withInput(primo.replace("S=$", "S=$1"), "convert", "-", "--to", "json")
            .expect(1, "invalid: step 1")
            .out());
  }

  @Test
  void suggestedCommandMakesWhatTheTargetCanExpress() {
    String lucas = Run.of("prove", "2^127-1", "--methods", "lucas").out();
    Run refusal =
        Run.withInput(lucas, "convert", "-", "--to", "mpu")
            .expect(3, "cannot express step 1 (lucas");
    Matcher advice = Pattern.compile("certiprime (prove .*) -o").matcher(refusal.err());
    assertTrue(advice.find());
    Run.withInput(
            Run.of((Object[]) advice.group(1).split(" ", -1)).out(), "convert", "-", "--to", "mpu")
        .expect(0, "Type ECPP");
    Run.withInput(Run.of("prove", "15").out(), "convert", "-", "--to", "coq")
        .expect(3, "only say that a number is prime");
  }
}
