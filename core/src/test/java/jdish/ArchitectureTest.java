package jdish;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** From the ground up. A package may use only those before it. */
    private static final List<String> ORDER = List.of(
            "base",
            "python",
            "maths",
            "results",
            "sky",
            "signal",
            "table",
            "settings",
            "reduce",
            "select",
            "calibrate",
            "greenbank",
            "fit",
            "catalogue",
            "continuum",
            "map",
            "simulate",
            "handle",
            "text");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("jdish");

    @Test
    void packagesStackInOneDirection() {
        for (int i = 0; i < ORDER.size(); i++) {
            String[] above = Stream.concat(
                            ORDER.stream().skip(i + 1).map(name -> "jdish.internal." + name),
                            Stream.of("jdish", "jdish.options"))
                    .toArray(String[]::new);
            ArchRuleDefinition.noClasses()
                    .that()
                    .resideInAPackage("jdish.internal." + ORDER.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(above)
                    .check(CLASSES);
        }
    }

    @Test
    void everyPackageHasItsPlace() {
        assertThat(CLASSES.stream()
                        .map(type -> type.getPackageName())
                        .filter(name -> name.contains("internal"))
                        .map(name -> name.replace("jdish.internal.", "")))
                .isSubsetOf(ORDER);
    }

    @Test
    void coreKnowsNoFitsTerminalOrWindow() {
        ArchRuleDefinition.noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("nom.tam..", "org.jline..", "java.awt..", "javax.swing..", "jdk.jshell..")
                .check(CLASSES);
    }
}
