package dev.ansigate.it;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import com.tngtech.archunit.core.importer.Locations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    /** The command-line starter is read from its folder, since it is kept off the class path. */
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes") && !location.contains("test-support"))
            .importLocations(Stream.concat(
                            Locations.ofPackage("dev.ansigate").stream(),
                            Stream.of(Location.of(Path.of("../ansi-cli-spring-boot-starter/target/classes")
                                    .toAbsolutePath()
                                    .normalize())))
                    .toList());

    /** From the bottom up. A package may use only those before it. */
    private static final List<String> CORE = packages("dev.ansigate", """
    internal.controls internal.settings internal.terminal capability.internal capability style.internal style escape.internal escape parse
            internal.scan internal.unicode internal.render internal.wrap internal.sanitize internal.filter internal.stream
            text internal.markup internal .""");

    private static final List<String> LOG_FORMAT = packages(
            "dev.ansigate.logformat.internal",
            "value highlight throwable secrets wording frameworks source trace compact notice work settings console");

    private static final Map<String, List<String>> MODULES = Map.of(
            "core",
            CORE,
            "log-format",
            LOG_FORMAT,
            "logback",
            packages(
                    "dev.ansigate.logback",
                    "internal.appender internal.parse internal.analyze internal.write internal.compile . internal.install"),
            "log4j2",
            packages("dev.ansigate.log4j2.internal", "format layout install"),
            "widgets",
            packages(
                    "dev.ansigate.widgets",
                    "internal.layout internal.table internal.input internal.live internal.progress ."),
            "test",
            packages("dev.ansigate.test", "internal ."),
            "autoconfigure",
            packages(
                    "dev.ansigate.autoconfigure",
                    "internal.settings internal.banner internal.shell internal.startup internal.actuator internal.observe.reason internal.observe.waits internal.observe.web internal.observe.jobs internal.observe ."),
            "cli",
            packages("dev.ansigate.cli", "internal.startup internal.failure internal.keys internal.questions ."));

    /** A line for each internal package of the core that other modules use: the way in, then the values that it takes and gives. */
    private static final Set<String> SHARED_INTERNALS = Set.of("""
            Controls
            Settings Setting InvalidSettingException
            Terminals StandardInput
            GateRule
            SpellingSuggestions
            SequenceScanner
            Graphemes
            Renderer TextSink SpanBuffer
            WordWrapper
            Sanitizer SequenceCounts
            EscapeFilter
            ConsoleOutput
            MarkupWriter
            ThemeSettings""".split("\\s+"));

    @ParameterizedTest
    @ValueSource(strings = {"core", "log-format", "logback", "log4j2", "widgets", "test", "autoconfigure", "cli"})
    void aPackageUsesOnlyThoseBeforeIt(String module) {
        List<String> order = MODULES.get(module);
        for (int i = 0; i < order.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(order.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(order.subList(i + 1, order.size()).toArray(String[]::new))
                    .check(ALL);
        }
    }

    @Test
    void everyPackageHasItsPlaceAndSaysWhatItIsFor() {
        assertThat(ALL.stream().map(JavaClass::getPackageName).distinct())
                .containsExactlyInAnyOrderElementsOf(
                        MODULES.values().stream().flatMap(List::stream).toList())
                .allMatch(name -> ALL.contain(name + ".package-info"));
    }

    @Test
    void otherModulesUseOnlyTheListedInternalsOfTheCore() {
        noClasses()
                .that()
                .resideOutsideOfPackages(CORE.toArray(String[]::new))
                .should()
                .dependOnClassesThat(DescribedPredicate.describe(
                        "are internal to the core, and not listed",
                        (JavaClass type) -> CORE.contains(type.getPackageName())
                                && type.getPackageName().contains(".internal")
                                && !SHARED_INTERNALS.contains(type.getName().replaceAll(".*\\.|\\$.*", ""))))
                .check(ALL);
    }

    @Test
    void theLogFormatKnowsNoLoggingLibraryAndNoModuleButTheCore() {
        classes()
                .that()
                .resideInAnyPackage(LOG_FORMAT.toArray(String[]::new))
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(Stream.of(CORE, LOG_FORMAT, List.of("java..", "org.jspecify.."))
                        .flatMap(List::stream)
                        .toArray(String[]::new))
                .check(ALL);
    }

    @Test
    void whatObservesTheApplicationKnowsNoLoggingLibraryAndNoAdapter() {
        noClasses()
                .that()
                .resideInAPackage("dev.ansigate.autoconfigure.internal.observe..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "ch.qos.logback..",
                        "org.slf4j..",
                        "org.apache.logging..",
                        "dev.ansigate.logback..",
                        "dev.ansigate.log4j2..")
                .check(ALL);
    }

    @Test
    void theCoreNamesNoFramework() throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("../ansi-core/src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                lines.addAll(Files.readAllLines(file));
            }
        }

        assertThat(lines)
                .isNotEmpty()
                .noneMatch(Pattern.compile("(?i)hibernate|tomcat|reactor|thymeleaf|org\\.springframework")
                        .asPredicate());
    }

    /** The module path refuses two jars with the same package. */
    @Test
    void noPackageIsSplitBetweenModules() {
        Map<String, Set<String>> modules = ALL.stream()
                .collect(Collectors.groupingBy(
                        JavaClass::getPackageName,
                        Collectors.mapping(
                                type -> type.getSource()
                                        .orElseThrow()
                                        .getUri()
                                        .toString()
                                        .replaceFirst("/dev/ansigate/(?!ansi-).*", ""),
                                Collectors.toSet())));

        assertThat(modules)
                .isNotEmpty()
                .allSatisfy((name, holders) -> assertThat(holders).as(name).hasSize(1));
    }

    /** The gate for Spring Shell acts on the JLine that Spring Shell brings, and only where there is one. */
    @Test
    void onlyTheCommandLineStarterAndTheGateForSpringShellUseJLine() {
        assertThat(ALL.stream()
                        .filter(type -> type.getDirectDependenciesFromSelf().stream()
                                .anyMatch(use -> use.getTargetClass().getName().startsWith("org.jline.")))
                        .map(JavaClass::getPackageName))
                .containsOnly("dev.ansigate.cli.internal.questions", "dev.ansigate.autoconfigure.internal.shell");
    }

    @Test
    void theCommandLineStarterAndJLineAreOffThisClassPath() {
        assertThat(System.getProperty("java.class.path"))
                .contains("ansi-widgets")
                .doesNotContain("ansi-cli-", "/org/jline/");
    }

    @Test
    void onlyTheTerminalPackageStartsProcesses() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.ansigate.internal.terminal")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(ProcessBuilder.class, Process.class)
                .check(ALL);
    }

    @Test
    void theCoreNeedsOnlyTheJdkAndReassignsNoStaticFieldButOne() {
        String[] core = CORE.toArray(String[]::new);
        classes()
                .that()
                .resideInAnyPackage(core)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(Stream.concat(CORE.stream(), Stream.of("java..", "org.jspecify.."))
                        .toArray(String[]::new))
                .check(ALL);
        fields().that()
                .areStatic()
                .and()
                .areDeclaredInClassesThat()
                .resideInAnyPackage(core)
                // A process has one handler for a signal, and JobControl has to know whether that is its own.
                .and()
                .doNotHaveFullName("dev.ansigate.internal.terminal.JobControl.installed")
                .should()
                .beFinal()
                .check(ALL);
    }

    private static List<String> packages(String root, String names) {
        return Stream.of(names.split("\\s+"))
                .map(name -> name.equals(".") ? root : root + "." + name)
                .toList();
    }
}
