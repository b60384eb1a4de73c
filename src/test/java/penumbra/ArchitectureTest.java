package penumbra;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import penumbra.internal.scene.Blocker;
import penumbra.internal.scene.Body;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.Part;

/** The layers of docs/architecture.md. */
class ArchitectureTest {
    private static final List<String> ORDER = List.of(
            "work",
            "scene",
            "photo",
            "edit",
            "geometry",
            "gaussian",
            "dual",
            "probability",
            "visibility",
            "analysis",
            "figure",
            "views",
            "io",
            "export",
            "lessons",
            "editor",
            "web",
            "cli",
            "app");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("penumbra");

    private static String pattern(String name) {
        return "penumbra.internal." + name + "..";
    }

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        for (int i = 0; i < ORDER.size() - 1; i++) {
            String[] later = ORDER.subList(i + 1, ORDER.size()).stream()
                    .map(ArchitectureTest::pattern)
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(pattern(ORDER.get(i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(CLASSES);
        }
    }

    /** Each package counts on its own, so a parent and its child may not use each other either. */
    @Test
    void noPackagesFormACycle() {
        slices().matching("(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void onlyTheWindowSeesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage(pattern("app"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "org.controlsfx..")
                .check(CLASSES);
    }

    @Test
    void theEditorPaintsNoPixelsAndStartsNoThreads() {
        noClasses()
                .that()
                .resideInAPackage(pattern("editor"))
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.awt\\..*|java\\.lang\\.Thread|.*\\.(Screen)?Raster")
                .check(CLASSES);
    }

    @Test
    void theParsersOfTextNeedNoFontsOrToolkit() {
        noClasses()
                .that()
                .resideInAPackage(pattern("figure.markup"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "java.text..", "org.scilab..", "penumbra.internal.figure")
                .check(CLASSES);
    }

    @Test
    void theApiReturnsNothingInternal() {
        noMethods()
                .that()
                .areDeclaredInClassesThat()
                .resideInAPackage("penumbra")
                .and()
                .arePublic()
                .should()
                .haveRawReturnType(JavaClass.Predicates.resideInAPackage("penumbra.internal.."))
                .check(CLASSES);
    }

    /** A test of the kind would let a new kind pass unhandled, where {@code match} fails to compile. */
    @Test
    void kindsAreToldApartByMatchAlone() {
        assertThat(CLASSES.stream().flatMap(type -> type.getInstanceofChecks().stream()))
                .isNotEmpty()
                .filteredOn(check -> Stream.of(Distribution.class, Body.class, Blocker.class, Part.class)
                        .anyMatch(check.getRawType()::isAssignableTo))
                .isEmpty();
    }

    @Test
    void nothingOpensAConnection() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(http\\..*|.*Socket|.*URLConnection)")
                .check(CLASSES);
    }
}
