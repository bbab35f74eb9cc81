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
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    /** The command-line starter is read from its folder, since it is kept off the class path. */
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .importLocations(Stream.concat(
                            Locations.ofPackage("dev.ansigate").stream(),
                            Stream.of(Location.of(Path.of("../ansi-cli-spring-boot-starter/target/classes")
                                    .toAbsolutePath()
                                    .normalize())))
                    .toList());

    /** From the bottom up. A package may use only those before it. */
    private static final List<String> CORE = packages("dev.ansigate", """
    internal.controls internal.settings internal.terminal capability style.internal style escape.internal escape parse
    internal.value internal.scan internal.unicode internal.render internal.filter internal.stream
    text internal.markup internal.highlight internal.throwable internal.messages internal.trace internal.compact internal .""");

    private static final Map<String, List<String>> MODULES = Map.of(
            "core",
            CORE,
            "logback",
            packages(
                    "dev.ansigate.logback",
                    "internal.settings internal.parse internal.analyze internal.write internal.compile . internal.install"),
            "widgets",
            packages(
                    "dev.ansigate.widgets",
                    "internal.layout internal.table internal.input internal.live internal.progress ."),
            "test",
            packages("dev.ansigate.test", "internal ."),
            "autoconfigure",
            packages(
                    "dev.ansigate.autoconfigure",
                    "internal.settings internal.banner internal.shell internal.startup internal.actuator internal.web ."),
            "cli",
            packages("dev.ansigate.cli", "internal.startup internal.failure internal.questions ."));

    private static final int MOST_FILES_IN_A_FOLDER = 14;

    /** The internal classes of the core that other modules may use. */
    private static final Set<String> SHARED_INTERNALS = Set.of("""
    Settings Setting MapSettings InvalidSettingException ThemeSettings HighlightRules SpellingSuggestions
    Controls Sanitizer SequenceCounts SequenceScanner AnsiReader EscapeFilter FilteredWriter
    TextSink SpanBuffer Renderer Transitions LinkTargets MarkupWriter Graphemes AsciiFallback
    Highlighter EventTextWriter StackTraceStyler ThrowableSnapshot CompactTrace CompactLayout HiddenKeys
    RequestLine ReadyNotice CapturedOutput ValueText Descriptor ControlScanner
    ConsoleOutput DecodingStream JobControl OutputDevice StandardInput Terminals""".split("\\s+"));

    @ParameterizedTest
    @ValueSource(strings = {"core", "logback", "widgets", "test", "autoconfigure", "cli"})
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
    void noInternalFolderHoldsMoreFilesThanOneCanTakeIn() {
        Map<String, Long> files = ALL.stream()
                .filter(type -> type.isTopLevelClass() && type.getPackageName().contains(".internal"))
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));

        assertThat(files)
                .isNotEmpty()
                .allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(MOST_FILES_IN_A_FOLDER));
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
