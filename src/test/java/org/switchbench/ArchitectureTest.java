package org.switchbench;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.switchbench.result.Mode;

class ArchitectureTest {
    /** Each package may use only those before it. {@link Mode} is a plain value that paths hold too, and keeps its released package. */
    private static final List<String> LAYERS = List.of(
            "linear",
            "expr",
            "nlp",
            "model",
            "dcs",
            "fesd",
            "mpcc",
            "result",
            "simulate",
            "control",
            "orbit",
            "project",
            "fit",
            "plane",
            "study",
            "figure",
            "export",
            "cli",
            "ui");

    /** The same for the rooms of the simulator. */
    private static final List<String> SIMULATOR = Stream.of(
                    "numerics",
                    "equations",
                    "element",
                    "journal",
                    "event",
                    "mode",
                    "sensitivity",
                    "jump",
                    "march",
                    "homotopy",
                    "verify")
            .map(room -> "simulate." + room)
            .toList();

    private static final List<String> OPTIMISER = Stream.of(
                    "problem", "shooting", "verify", "search", "transcribe", "relaxation", "contact")
            .map(room -> "control." + room)
            .toList();

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.switchbench");

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> "org.switchbench." + layer + "..").toArray(String[]::new);
    }

    @Test
    void eachPackageUsesOnlyThoseBeforeIt() {
        requireOrder(LAYERS);
        requireOrder(SIMULATOR);
        requireOrder(OPTIMISER);
        requireOrder(List.of("mpcc.program", "mpcc.mode", "mpcc.relaxed"));
        requireOrder(List.of("nlp.sparse", "nlp.form", "nlp.step"));
    }

    private static void requireOrder(List<String> layers) {
        for (int i = 1; i < layers.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(layers.subList(0, i)))
                    .should()
                    .dependOnClassesThat(resideInAnyPackage(packages(layers.subList(i, layers.size())))
                            .and(not(belongToAnyOf(Mode.class))))
                    .because("each layer must be usable and testable without the ones built on it")
                    .allowEmptyShould(true)
                    .check(CLASSES);
        }
    }

    @Test
    void everyClassIsInALayer() {
        noClasses()
                .that()
                .resideInAPackage("org.switchbench.*..")
                .should()
                .resideOutsideOfPackages(packages(LAYERS))
                .because("a package outside the list would escape the layering rule")
                .check(CLASSES);
    }

    @Test
    void onlyTheWindowSeesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.switchbench.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .because("the command line must run with no display")
                .check(CLASSES);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(CLASSES.stream().map(JavaClass::getPackage).distinct())
                .allMatch(found -> found.isAnnotatedWith(NullMarked.class), "NullAway checks marked packages only");
    }
}
