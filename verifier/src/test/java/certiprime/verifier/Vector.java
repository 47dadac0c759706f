package certiprime.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One conformance vector.
 *
 * @param rules the rules that it breaks, the reference verifier's choice first; none if it is valid
 * @param limits limits to set in place of the defaults
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Vector(
    String name, String about, byte[] bytes, List<String> rules, Map<String, Integer> limits) {
  /** A well-formed file. The model, not the verifier, says what else it breaks. */
  static Vector of(String rule, String name, String about, String file) {
    Set<String> broken = new Model(file).broken;
    boolean collapses = rule.equals("ecpp.finite") && broken.contains("ecpp.order");
    assertTrue(
        rule.isEmpty() ? broken.isEmpty() : broken.contains(rule) || collapses,
        () -> name + broken + file);
    List<String> rules =
        Stream.concat(Stream.of(rule), broken.stream())
            .filter(r -> !r.isEmpty())
            .distinct()
            .toList();
    return new Vector(fileName(rule, name), about, file.getBytes(UTF_8), rules, Map.of());
  }

  static Vector valid(String name, String about, String file) {
    return of("", name, about, file);
  }

  /** A file that tests reading alone: it breaks this rule, or none if that is empty. */
  static Vector raw(String rule, String name, String about, byte[] bytes) {
    return new Vector(
        fileName(rule, name), about, bytes, rule.isEmpty() ? List.of() : List.of(rule), Map.of());
  }

  private static String fileName(String rule, String name) {
    return (rule.isEmpty() ? "valid" : rule) + "-" + name + ".json";
  }

  Vector withLimit(String limit, int value) {
    return new Vector(name, about, bytes, rules, Map.of(limit, value));
  }
}
