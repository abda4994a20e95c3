package org.surveynet;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> ROOMS =
      List.of(
          "sparse",
          "geodesy",
          "text",
          "network",
          "weights",
          "fieldbook",
          "plan",
          "start",
          "figures",
          "solve",
          "diagnose",
          "quality",
          "classical",
          "standards",
          "design",
          "job");
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.surveynet.internal");

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    for (int i = 0; i + 1 < ROOMS.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage("org.surveynet.internal." + ROOMS.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              ROOMS.subList(i + 1, ROOMS.size()).stream()
                  .map(r -> "org.surveynet.internal." + r)
                  .toArray(String[]::new))
          .check(CORE);
    }
    assertThat(
            CORE.stream()
                .map(c -> c.getPackageName().substring("org.surveynet.internal.".length()))
                .distinct())
        .containsExactlyInAnyOrderElementsOf(ROOMS);
  }

  @Test
  void coreNeitherReadsNorPrints() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "org.geotools..")
        .orShould()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(CORE);
  }
}
