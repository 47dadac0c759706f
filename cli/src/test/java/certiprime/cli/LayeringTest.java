package certiprime.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.math.BigInteger.TEN;
import static org.junit.jupiter.api.Assertions.assertTrue;

import certiprime.verifier.Verdict;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaConstructorCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import org.junit.jupiter.api.Test;

/** The rules between modules. The verifier's own are in its ArchitectureTest. */
class LayeringTest {
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("certiprime");

  @Test
  void onlyTheVerifierIssuesVerdicts() {
    ArchRule rule =
        noClasses()
            .that()
            .resideOutsideOfPackage("certiprime.verifier")
            .should()
            .callConstructorWhere(
                describe(
                    "it makes an accepting verdict",
                    (JavaConstructorCall c) ->
                        c.getTargetOwner()
                            .getName()
                            .matches(".*Verdict\\$(Prime|Composite|Factored)")));
    rule.check(ALL);
    assertTrue(rule.evaluate(new ClassFileImporter().importClasses(Forger.class)).hasViolation());
  }

  @Test
  void librariesDoNotKnowTheCommandLine() {
    noClasses()
        .that()
        .resideOutsideOfPackage("certiprime.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("certiprime.cli..", "picocli..")
        .check(ALL);
  }

  static class Forger {
    Object verdict = new Verdict.Prime(TEN);
  }
}
