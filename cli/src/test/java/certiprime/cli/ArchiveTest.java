package certiprime.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checking whole directories. */
class ArchiveTest {
  @TempDir Path dir;
  private Path proofs;

  @BeforeEach
  void fill() throws IOException {
    proofs = dir.resolve("proofs");
    Files.createDirectories(proofs.resolve("sub"));
    Files.createDirectories(proofs.resolve(".git"));
    Run.of("prove", "2^127-1", "-o", proofs.resolve("b.json")).expect(0);
    Run.of("prove", "561", "-o", proofs.resolve("a.json")).expect(1);
    Files.writeString(proofs.resolve("sub/c"), "[23, [2, 11]]");
    Files.writeString(proofs.resolve("README.md"), "# Proofs");
    Files.writeString(proofs.resolve(".git/x.json"), "junk");
  }

  @Test
  void linesComeInOrderAndThenASummary() {
    assertEquals(
        "/a.json: composite 561\n/b.json: prime 170141183460469231731687303715884105727\n/sub/c: prime 23\n3 checked: 2 prime, 1 composite\n",
        Run.of("verify", proofs)
            .expect(0, "README.md: passed over")
            .out()
            .replace(proofs.toString(), ""));
    assertEquals(3, Run.of("verify", proofs, "--json").out().lines().count());
  }

  @Test
  void badFilesStopNothingAndReachTheReport() throws Exception {
    Files.writeString(proofs.resolve("0 <&\033\".json"), "");
    Files.writeString(proofs.resolve("1.gp"), "[15, [2, 7]]");
    Files.createSymbolicLink(proofs.resolve("2"), dir.resolve("gone"));
    Files.createSymbolicLink(proofs.resolve("loop"), proofs);
    Path report = dir.resolve("report.xml");
    Run.of("verify", proofs, "--junit", report)
        .expect(1, "6 checked: 2 prime, 1 composite, 1 invalid, 2 malformed");
    org.w3c.dom.Element suite =
        javax.xml.parsers.DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(report.toFile())
            .getDocumentElement();
    assertEquals(
        List.of("6", "1", "2"),
        Stream.of("tests", "failures", "errors").map(suite::getAttribute).toList());
    assertTrue(
        ((org.w3c.dom.Element) suite.getElementsByTagName("testcase").item(0))
            .getAttribute("name")
            .endsWith("0 <&?\".json"));
    assertEquals(1, suite.getElementsByTagName("failure").getLength());
  }

  @Test
  void directoryWithNoCertificateFails() throws IOException {
    Path empty = Files.createDirectory(dir.resolve("empty"));
    Files.writeString(empty.resolve("notes.txt"), "none yet");
    Run.of("verify", proofs, empty).expect(2, "no certificate in this directory");
  }

  @Test
  void manifestCatchesDeletionsAndSwapsAfterAMove() throws IOException {
    Run.of("verify", proofs + "/", "--write-manifest", proofs.resolve("list.json")).expect(0);
    Path moved = Files.move(proofs, dir.resolve("moved"));
    Path manifest = moved.resolve("list.json");
    String written = Files.readString(manifest);
    Files.writeString(manifest, written.replace("\n", "\r\n\r\n"), UTF_16);
    Run.of("verify", moved, "--manifest", manifest).expect(0, "3 checked");
    Files.delete(moved.resolve("a.json"));
    Run.of("prove", "2^89-1", "-o", moved.resolve("b.json"));
    Files.writeString(moved.resolve("sub/c"), "overwritten by prose");
    Files.writeString(moved.resolve("new.gp"), "7");
    Run.of("verify", moved, "--manifest", manifest, "--write-manifest", manifest)
        .expect(
            1,
            "a.json: invalid: the manifest lists",
            "b.json: invalid: expected prime 1701",
            "sub/c: invalid",
            "new.gp: not in the manifest",
            "was not written");
    Files.writeString(manifest, written.substring(0, written.lastIndexOf('{')));
    Run.of("verify", moved, "--manifest", manifest).expect(2, "cut off");
    Files.writeString(manifest, written.replace(":1,", ":2,"));
    Run.of("verify", moved, "--manifest", manifest).expect(3, "version");
  }
}
