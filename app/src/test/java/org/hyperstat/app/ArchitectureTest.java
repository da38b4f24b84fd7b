package org.hyperstat.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.time.LocalDateTime;
import org.hyperstat.db.DiskSync;
import org.hyperstat.db.RepositoryTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.stereotype.Repository;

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

    private static void forbid(DescribedPredicate<? super JavaClass> from, String... targets) {
        noClasses()
                .that(from)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(targets)
                .check(PRODUCT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "org.hyperstat.(*)..",
                "org.hyperstat.app.(*)..",
                "org.hyperstat.db.(*)..",
                "org.hyperstat.topic.(*)..",
                "org.hyperstat.solver.(*).."
            })
    void packagesFormNoCycle(String level) {
        slices().matching(level).should().beFreeOfCycles().check(PRODUCT);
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
