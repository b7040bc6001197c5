package org.territorydispatch;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ENGINE = "org.territorydispatch.engine..";
    private static final String ROUTING_INSIDE = "org.territorydispatch.engine.routing.internal";
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.territorydispatch");

    @Test
    void theEngineIsPlainJava() {
        classes()
                .that()
                .resideInAPackage(ENGINE)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        ENGINE, "java.lang..", "java.util..", "java.time", "org.jspecify..", "org.locationtech.jts..")
                .check(PRODUCT);
    }

    @Test
    void theEngineHasNoClockOfItsOwn() {
        noClasses()
                .that()
                .resideInAPackage(ENGINE)
                .should()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.territorydispatch.(*)..")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
        slices().matching("org.territorydispatch.engine.(*)..")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void onlyThePlannerEntersTheRoutingEnginesInside() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROUTING_INSIDE + "..")
                .and()
                .haveNameNotMatching(".*\\.engine\\.routing\\.Planner(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(ROUTING_INSIDE + "..")
                .check(PRODUCT);
    }

    @Test
    void eachStageOfRoutingUsesOnlyThoseBeneathIt() {
        mayNotUse("problem", "consistency", "kernel", "construction", "search");
        mayNotUse("consistency", "problem", "kernel", "construction", "search");
        mayNotUse("kernel", "consistency", "construction", "search");
        mayNotUse("construction", "search");
        mayNotUse("search", "consistency", "construction");
    }

    private static void mayNotUse(String stage, String... others) {
        for (String other : others) {
            noClasses()
                    .that()
                    .resideInAPackage(ROUTING_INSIDE + "." + stage)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(ROUTING_INSIDE + "." + other)
                    .check(PRODUCT);
        }
    }

    @Test
    void everyPackageIsNullChecked() {
        assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
                .allMatch(found -> found.isAnnotatedWith(NullMarked.class));
    }
}
