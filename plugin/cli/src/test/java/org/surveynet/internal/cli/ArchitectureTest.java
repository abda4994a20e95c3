package org.surveynet.internal.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.surveynet.internal.solve.Adjustment;
import org.surveynet.internal.start.Start;
import org.surveynet.internal.text.AngleUnit;
import org.surveynet.internal.text.Catalogue;
import org.surveynet.internal.text.Message;
import org.surveynet.internal.text.Refusal;
import org.surveynet.internal.text.Wording;

/** The rooms of docs/architecture.md, over all modules. */
class ArchitectureTest {
  private static final String ROOT = "org.surveynet.";
  private static final List<String> CORE =
      rooms(
          "sparse geodesy text network weights fieldbook plan start figures solve diagnose quality"
              + " classical standards design job");
  private static final List<String> PROCESSES =
      rooms("crs table features declare options cells input output readings operation");
  private static final List<String> FORMATS =
      rooms(
          "file style dataset records foreign instrument collector spreadsheet shapefile geopackage"
              + " formats export transfer");
  private static final List<String> FRONT = rooms("report cli");
  private static final List<String> PUBLIC = List.of(ROOT + "process", ROOT + "format");
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.surveynet");

  private static List<String> rooms(String names) {
    return Arrays.stream(names.split(" ", -1)).map(name -> ROOT + "internal." + name).toList();
  }

  private static String[] array(List<String> packages) {
    return packages.toArray(String[]::new);
  }

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    List<String> order =
        Stream.of(List.of("org.surveynet"), CORE, PROCESSES, FORMATS, FRONT, PUBLIC)
            .flatMap(List::stream)
            .toList();
    assertThat(ALL.stream().map(c -> c.getPackageName()).distinct())
        .containsExactlyInAnyOrderElementsOf(order);
    for (int i = 0; i + 1 < order.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(order.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(array(order.subList(i + 1, order.size())))
          .check(ALL);
    }
  }

  @Test
  void theMathematicsNeitherReadsNorWords() {
    noClasses()
        .that()
        .resideInAnyPackage(array(CORE))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "java.sql..")
        .check(ALL);
    noClasses()
        .that()
        .resideInAnyPackage(array(CORE))
        .and()
        .resideOutsideOfPackage("..text")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Wording.class, Catalogue.class, AngleUnit.class)
        .check(ALL);
  }

  @Test
  void geoToolsStaysInItsAdapters() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "..crs", "..features", "..declare", ROOT + "process", ROOT + "format")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.geotools..")
        .check(ALL);
  }

  @Test
  void onlyJobsSolveAndOnlyTheCommandLinePrints() {
    noClasses()
        .that()
        .resideOutsideOfPackages(array(CORE))
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Adjustment.class, Start.class)
        .check(ALL);
    noClasses()
        .that()
        .resideOutsideOfPackage("..cli")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(ALL);
  }

  @Test
  void nothingReadsAMessagesEnglish() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..text")
        .should()
        .callMethod(Message.class, "toString")
        .orShould()
        .callMethod(Refusal.class, "getMessage")
        .check(ALL);
  }
}
