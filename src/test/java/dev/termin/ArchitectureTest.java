package dev.termin;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_USE_FIELD_INJECTION;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.google.protobuf.MessageOrBuilder;
import com.google.protobuf.ProtocolMessageEnum;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.stereotype.Controller;

/** Which package may know which. */
class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.termin");

  private static final String CORE = "dev.termin.core..";
  private static final String MODELS = "dev.termin.*.model..";
  private static final String SOLVERS = "dev.termin.*.solver..";
  private static final String SCHEDULING = "dev.termin.scheduling..";
  private static final String QUOTING = "dev.termin.quote.promise..";
  private static final String APIS = "dev.termin.*.api..";
  private static final String CP_SAT = "dev.termin.cpsat..";
  private static final String RUN = "dev.termin.run..";
  private static final String WEB = "dev.termin.web..";
  private static final String FILES = "dev.termin.files..";

  @Test
  void schedulingIsPlainJava() {
    forbid(
        List.of(CORE, MODELS, SOLVERS, CP_SAT, SCHEDULING, QUOTING, "dev.termin.quote.enquiry.."),
        "org.springframework..",
        "tools.jackson..",
        "com.fasterxml..",
        "jakarta..",
        "io.swagger..",
        "org.springdoc..",
        RUN,
        WEB);
  }

  @Test
  void modelsKnowNeitherSolversNorApis() {
    forbid(List.of(MODELS), SOLVERS, APIS, CP_SAT);
  }

  @Test
  void solversKnowNoApis() {
    forbid(List.of(SOLVERS, QUOTING), APIS);
  }

  @Test
  void theCheckerSharesNothingWithTheSearchesButTheModel() {
    onlyUse("check", "model");
    onlyUse("model");
  }

  @Test
  void timingKnowsNoSearch() {
    onlyUse("timing", "model");
  }

  @Test
  void onlyThePortfolioKnowsTheSpecialists() {
    forbid(
        Stream.of("engine", "search", "exact", "explain").map(ArchitectureTest::part).toList(),
        part("specialist"));
  }

  @Test
  void coreKnowsNothingElseOfOurs() {
    noClasses()
        .that()
        .resideInAPackage(CORE)
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAPackage("dev.termin..")
                .and(JavaClass.Predicates.resideOutsideOfPackage(CORE)))
        .check(CODE);
  }

  @Test
  void sharedPackagesKnowNoProblem() {
    forbid(
        List.of(RUN, WEB, FILES, CP_SAT, SCHEDULING, "dev.termin.planning.."),
        "dev.termin.jobshop..",
        "dev.termin.project..",
        "dev.termin.duedate..",
        "dev.termin.quote..");
  }

  @Test
  void orToolsStaysInItsPackage() {
    noClasses()
        .that()
        .resideOutsideOfPackage(CP_SAT)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.google.ortools..", "com.google.protobuf..")
        .check(CODE);
  }

  @Test
  void onlyTheChildCallsNativeCode() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.ChildMain(\\$.*)?")
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAPackage("com.google.ortools..")
                .and(not(JavaClass.Predicates.assignableTo(MessageOrBuilder.class)))
                .and(not(JavaClass.Predicates.assignableTo(ProtocolMessageEnum.class))))
        .check(CODE);
  }

  @Test
  void runningKnowsNoHttp() {
    forbid(List.of(RUN), WEB);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.termin.(**)").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void controllersArePackagePrivate() {
    noClasses().that().arePublic().should().beMetaAnnotatedWith(Controller.class).check(CODE);
  }

  @Test
  void dependenciesComeThroughConstructors() {
    NO_CLASSES_SHOULD_USE_FIELD_INJECTION.check(CODE);
  }

  private static String part(String name) {
    return "dev.termin.scheduling." + name + "..";
  }

  /** Of our own code, the first part of scheduling may use only the others, and the core. */
  private static void onlyUse(String... parts) {
    String[] allowed =
        Stream.concat(Stream.of(CORE), Stream.of(parts).map(ArchitectureTest::part))
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(part(parts[0]))
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAPackage("dev.termin..")
                .and(JavaClass.Predicates.resideOutsideOfPackages(allowed)))
        .check(CODE);
  }

  private static void forbid(List<String> users, String... used) {
    noClasses()
        .that()
        .resideInAnyPackage(users.toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used)
        .check(CODE);
  }
}
