package org.hyperstat.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hyperstat.db.DiskSync;
import org.hyperstat.db.RepositoryTest;
import org.hyperstat.exercise.Step;
import org.hyperstat.grader.Mark;
import org.hyperstat.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.http.HttpStatusCode;
import org.springframework.stereotype.Controller;
import org.springframework.stereotype.Repository;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.HandlerInterceptor;

/** The directions in which modules and packages may depend on one another. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("org.hyperstat");

    private static final String APP = "org.hyperstat.app..";
    private static final String DB = "org.hyperstat.db..";
    private static final String GRADER = "org.hyperstat.grader..";
    private static final String TOPICS = "org.hyperstat.topic..";
    private static final String SOLVERS = "org.hyperstat.solver..";
    private static final String FORCE_METHOD = "org.hyperstat.solver.force..";
    private static final String STIFFNESS_METHOD = "org.hyperstat.solver.stiffness..";
    private static final String ALGEBRA = "org.hyperstat.solver.algebra..";

    /** From the top down, as docs/developers/architecture.md draws them. */
    private static final List<String> AREAS = Stream.of(
                    "cli",
                    "demo",
                    "lms",
                    "paper",
                    "grading",
                    "work",
                    "authoring",
                    "sheet",
                    "course",
                    "identity",
                    "platform")
            .map(area -> "org.hyperstat.app." + area + "..")
            .toList();

    private static void forbid(DescribedPredicate<? super JavaClass> from, String... targets) {
        noClasses()
                .that(from)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(targets)
                .check(PRODUCT);
    }

    /** Each package is a slice of its own, so a cycle between a package and its child is one too. */
    @ParameterizedTest
    @ValueSource(strings = {"org.hyperstat.(**)", "org.hyperstat.(*)..", "org.hyperstat.solver.(*).."})
    void packagesFormNoCycle(String slices) {
        slices().matching(slices).should().beFreeOfCycles().check(PRODUCT);
    }

    /** The forms that take a string are left for the command line and for programs written against the first release. */
    @Test
    void faultsOfFilesAndStructuresAreWordedInEveryLanguage() {
        assertThat(PRODUCT.stream()
                        .filter(type -> !type.getPackageName().matches("org\\.hyperstat\\.(app|db)\\b.*"))
                        .flatMap(type -> type.getCodeUnitCallsFromSelf().stream())
                        .filter(ArchitectureTest::wordsAFault)
                        .filter(call -> call.getTarget().getRawParameterTypes().stream()
                                .noneMatch(type -> type.isEquivalentTo(Text.class)))
                        .map(JavaCall::getDescription))
                .isEmpty();
    }

    private static boolean wordsAFault(JavaCall<?> call) {
        String target = call.getTargetOwner().getSimpleName() + "." + call.getName();
        return target.matches(
                        "(Document|Structure)Exception\\.<init>|(Value|Fields|Bounds)\\.(fault|expected|only|oneOfKind)|\\w*Vocabulary\\.checkAmong")
                || (target.equals("IllegalArgumentException.<init>")
                        && call.getOriginOwner()
                                .getPackageName()
                                .matches("org\\.hyperstat\\.(document|quantity|template)"));
    }

    @Test
    void eachAreaOfTheAppUsesOnlyThoseBelowIt() {
        for (int i = 1; i < AREAS.size(); i++) {
            forbid(resideInAPackage(AREAS.get(i)), AREAS.subList(0, i).toArray(String[]::new));
        }
        classes()
                .that()
                .resideInAPackage("org.hyperstat.app.*..")
                .should()
                .resideInAnyPackage(AREAS.toArray(String[]::new))
                .check(PRODUCT);
    }

    /** {@link Step#match} makes a new kind a compile error, and a test of the class or the kind would get round it. */
    @Test
    void nothingTestsTheClassOrTheKindOfAStep() {
        List<Object> tests = new ArrayList<>();
        for (JavaClass type : PRODUCT.that(resideOutsideOfPackages(Step.class.getPackageName()))) {
            type.getInstanceofChecks().stream()
                    .filter(check -> isKindOfStep(check.getRawType()))
                    .forEach(tests::add);
            type.getReferencedClassObjects().stream()
                    .filter(literal -> isKindOfStep(literal.getRawType()))
                    .forEach(tests::add);
            type.getFieldAccessesFromSelf().stream()
                    .filter(access -> access.getTargetOwner().isEquivalentTo(Step.Kind.class) && !isSwitchTable(type))
                    .forEach(tests::add);
        }
        assertThat(tests).isEmpty();
    }

    private static boolean isKindOfStep(JavaClass type) {
        return type.isAssignableTo(Step.class) && !type.isInterface();
    }

    /** The compiler makes such a class for a switch over an enum, whose cases it checks. */
    private static boolean isSwitchTable(JavaClass type) {
        return type.getFields().stream().anyMatch(field -> field.getName().startsWith("$SwitchMap"));
    }

    @Test
    void onlyHandlersAndTheWebPlatformKnowHttpStatuses() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..platform.web..")
                .and()
                .areNotMetaAnnotatedWith(Controller.class)
                .and()
                .areNotAssignableTo(HandlerInterceptor.class)
                .and()
                .areNotAnnotatedWith(ControllerAdvice.class)
                .should()
                .dependOnClassesThat()
                .areAssignableTo(HttpStatusCode.class)
                .check(PRODUCT);
    }

    /** Scaling and rounding points anywhere else is how the screen and the paper came to differ. */
    @Test
    void onlyTheGraderScalesAMark() {
        noClasses()
                .that()
                .resideOutsideOfPackage(GRADER)
                .should()
                .callMethod(Mark.class, "scored", double.class, double.class)
                .check(PRODUCT);
    }

    @Test
    void exercisesAndTheGraderKnowNoSpringAndNoSql() {
        forbid(
                resideOutsideOfPackages(APP, DB),
                APP,
                DB,
                "org.springframework..",
                "jakarta..",
                "java.sql..",
                "javax.sql..");
    }

    @Test
    void exercisesDoNotKnowTheGrader() {
        forbid(resideOutsideOfPackages(APP, GRADER), GRADER);
    }

    @Test
    void neitherTheGraderNorTheAppKnowsAFamily() {
        forbid(resideInAPackage(GRADER), TOPICS);
        // The work equation, with the table of integrals that pages offer as an aid, is shared by topics and has no
        // family.
        noClasses()
                .that()
                .resideInAPackage(APP)
                .should()
                .dependOnClassesThat(
                        resideInAPackage(TOPICS).and(resideOutsideOfPackages("org.hyperstat.topic.work..")))
                .check(PRODUCT);
    }

    @Test
    void theGraderKnowsNoMechanics() {
        forbid(resideInAPackage(GRADER), SOLVERS, "org.ejml..");
    }

    @Test
    void onlyTheCommandLineCallsASolver() {
        forbid(resideInAPackage(APP).and(resideOutsideOfPackages("org.hyperstat.app.cli..")), SOLVERS, "org.ejml..");
    }

    @Test
    void theDatabaseKnowsNeitherTheWebNorMechanics() {
        noClasses()
                .that()
                .resideInAPackage(DB)
                .should()
                .dependOnClassesThat(
                        resideInAnyPackage("org.hyperstat..", "org.springframework.web..", "jakarta.servlet..")
                                .and(resideOutsideOfPackages(DB)))
                .check(PRODUCT);
    }

    @Test
    void sqlStaysInTheDatabaseModule() {
        forbid(resideInAPackage(APP), "org.springframework.jdbc.core..", "java.sql..");
    }

    /** Those tests run on both databases, and the app's on one. */
    @Test
    void everyQueryIsCalledByARepositoryTest() {
        JavaClasses withTests = new ClassFileImporter().importPackages("org.hyperstat.db");
        assertThat(withTests.stream()
                        .filter(type -> type.isAnnotatedWith(Repository.class) && !type.isEquivalentTo(DiskSync.class))
                        .flatMap(type -> type.getMethods().stream())
                        .filter(method -> method.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(method -> method.getAccessesToSelf().stream()
                                .noneMatch(access -> access.getOriginOwner().isAssignableTo(RepositoryTest.class)))
                        .map(JavaMethod::getFullName))
                .isEmpty();
    }

    @Test
    void theTwoSolversShareOnlyTheModel() {
        forbid(resideInAPackage(FORCE_METHOD), STIFFNESS_METHOD, ALGEBRA);
        forbid(resideInAnyPackage(STIFFNESS_METHOD, ALGEBRA), FORCE_METHOD);
    }

    @Test
    void mechanicsDrawsNothingAndDrawingsSolveNothing() {
        forbid(resideInAnyPackage(SOLVERS, "org.hyperstat.structure.."), "org.hyperstat.drawing..");
        forbid(resideInAPackage("org.hyperstat.drawing.."), SOLVERS);
    }

    @Test
    void timeComesFromTheInjectedClock() {
        noClasses()
                .should()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(LocalDateTime.class, "now")
                .check(PRODUCT);
    }
}
