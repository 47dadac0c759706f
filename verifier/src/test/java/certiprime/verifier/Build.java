package certiprime.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes the JSON of certificates for tests. Numbers may be of any type. */
final class Build {
  private Build() {}

  /** JSON that needs no quotes. */
  record Raw(String json) {
    @Override
    public String toString() {
      return json;
    }
  }

  static Raw object(Object... keysAndValues) {
    StringJoiner members = new StringJoiner(", ", "{", "}");
    for (int i = 0; i < keysAndValues.length; i += 2) {
      if (keysAndValues[i + 1] != null) {
        members.add("\"" + keysAndValues[i] + "\": " + value(keysAndValues[i + 1]));
      }
    }
    return new Raw(members.toString());
  }

  private static String value(Object value) {
    if (value instanceof Collection<?> items) {
      return items.stream().map(Build::value).collect(Collectors.joining(", ", "[", "]"));
    }
    return value instanceof Raw ? value.toString() : "\"" + value + "\"";
  }

  static String file(Raw claim, List<Raw> steps) {
    String lines = steps.stream().map(step -> "\n    " + step).collect(Collectors.joining(","));
    String array = steps.isEmpty() ? "[]" : "[" + lines + "\n  ]";
    return "{\n  \"certiprime\": 1,\n  \"claim\": " + claim + ",\n  \"steps\": " + array + "\n}\n";
  }

  static String prime(Object n, Raw... steps) {
    return file(object("type", "prime", "n", n), List.of(steps));
  }

  static Raw pratt(Object n, Object base, Object... primes) {
    return object("method", "pratt", "n", n, "base", base, "primes", List.of(primes));
  }

  static Raw ecpp(Object n, Object a, Object x, Object y, Object s, Object q) {
    return object("method", "ecpp", "n", n, "a", a, "x", x, "y", y, "s", s, "q", q);
  }

  static Verdict verify(String file) {
    return Verifier.verify(file.getBytes(UTF_8));
  }

  static Verdict.Failure failure(Verdict verdict) {
    return assertInstanceOf(Verdict.Rejected.class, verdict).failure();
  }
}
