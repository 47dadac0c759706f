package certiprime.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import certiprime.testkit.Setup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The project's own certificates/ folder. */
class PublishedArchiveTest {
  private static final Path ARCHIVE = Setup.ROOT.resolve("certificates");

  @Test
  void everyCertificateVerifiesAndIsWhatTheIndexSays() throws IOException {
    Run run =
        Run.of("verify", ARCHIVE, "--manifest", ARCHIVE.resolve("MANIFEST"), "--json").expect(0);
    assertFalse(run.err().contains("not in the manifest"), run::err);
    Map<String, String> proved =
        run.out()
            .lines()
            .map(line -> JsonLines.read(line).orElseThrow())
            .collect(
                Collectors.toMap(
                    node -> node.get("file").asString(), node -> node.get("n").asString()));
    List<String[]> rows =
        Files.readAllLines(ARCHIVE.resolve("index.tsv")).stream()
            .skip(1)
            .map(line -> line.split("\t", -1))
            .toList();
    assertEquals(rows.size(), proved.size());
    long bytes = 0;
    for (String[] row : rows) {
      Path file = ARCHIVE.resolve(row[0] + ".json");
      assertEquals(Expression.evaluate(row[1]).toString(), proved.get(file.toString()), row[0]);
      assertEquals(Integer.parseInt(row[3]), proved.get(file.toString()).length(), row[0]);
      bytes += Files.size(file);
    }
    assertTrue(bytes < 10_000_000);
  }

  @Test
  void readmeShowsTheEmbeddingExample() throws IOException {
    String readme = Files.readString(Setup.ROOT.resolve("README.md"));
    String snippet =
        readme.substring(
            readme.indexOf("```java\n") + 8,
            readme.indexOf("```", readme.indexOf("```java\n") + 8));
    assertTrue(
        Files.readString(Setup.ROOT.resolve("examples/embed/src/main/java/example/Check.java"))
            .contains(snippet.indent(4)));
  }
}
