package dev.ansigate;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {

    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.ansigate");

    @ParameterizedTest
    @CsvSource({
        "capability,capability",
        "style,capability style",
        "escape,capability style escape",
        "parse,capability style parse",
        "text,capability style escape parse text"
    })
    void aPackageUsesOnlyThoseBeforeIt(String name, String allowed) {
        String[] packages = Stream.concat(
                        Stream.of(allowed.split(" ")).map(each -> "dev.ansigate." + each + ".."),
                        Stream.of("java..", "org.jspecify.."))
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage("dev.ansigate." + name + "..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(packages)
                .check(CORE);
    }

    @Test
    void noStaticFieldCanBeReassigned() {
        fields().that().areStatic().should().beFinal().check(CORE);
    }
}
