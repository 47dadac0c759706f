package certiprime.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Checks that schema/vectors is what the generator makes. With -Dvectors.write, it writes them. */
@Tag("search")
class VectorGeneratorTest {
  @Test
  void vectorsAreCurrent() throws IOException {
    assumeTrue(
        Project.THOROUGH || Boolean.getBoolean("vectors.write"),
        "-Dcertiprime.thorough is not set");
    Map<String, byte[]> files = new TreeMap<>();
    StringJoiner manifest = new StringJoiner(",\n  ", "[\n  ", "\n]\n");
    for (List<Vector> group :
        List.of(FileVectors.all(), ClassicalVectors.all(), CurveVectors.all())) {
      for (Vector vector : group) {
        assertNull(files.put(vector.name(), vector.bytes()), vector.name());
        manifest.add(entry(vector).toString());
      }
    }
    files.put("manifest.json", manifest.toString().getBytes(UTF_8));
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path path = Files.createDirectories(VectorTest.DIRECTORY).resolve(file.getKey());
      if (Boolean.getBoolean("vectors.write")) {
        Files.write(path, file.getValue());
      }
      assertArrayEquals(file.getValue(), Files.readAllBytes(path), file.getKey());
    }
    assertEquals(files.keySet(), new TreeSet<>(List.of(VectorTest.DIRECTORY.toFile().list())));
  }

  private static ObjectNode entry(Vector vector) {
    ObjectNode entry = Model.JSON.createObjectNode().put("file", vector.name());
    String family = vector.rules().isEmpty() ? "" : vector.rules().get(0).split("\\.", 2)[0];
    switch (family) {
      case "json", "format" -> entry.put("verdict", "malformed");
      case "unknown", "limit" -> entry.put("verdict", "undecided");
      default -> {
        JsonNode claim =
            Model.JSON.readTree(SecondReader.decode(vector.bytes()).orElseThrow()).get("claim");
        String type = claim.get("type").asString();
        String n = claim.get("n").asString();
        entry
            .put(
                "verdict", family.isEmpty() ? type.replace("factorization", "factored") : "invalid")
            .put("n", n);
        if (!type.equals("factorization")
            && type.equals("prime") != Oracle.isPrime(new BigInteger(n))) {
          entry.put("forgery", true);
        }
      }
    }
    if (!vector.rules().isEmpty()) {
      vector.rules().forEach(entry.putArray("rules")::add);
    }
    vector.limits().forEach((key, value) -> entry.putObject("limits").put(key, value));
    return entry.put("about", vector.about());
  }
}
