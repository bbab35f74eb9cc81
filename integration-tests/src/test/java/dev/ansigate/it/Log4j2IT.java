package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.it.support.FullBuild;
import dev.ansigate.it.support.NeedsTools;
import dev.ansigate.text.AnsiText;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Real applications on Log4j2 get the screen that they get on Logback, and otherwise write what plain Spring Boot writes. */
@NeedsTools("script")
@Execution(ExecutionMode.CONCURRENT)
class Log4j2IT {
    private static final String QUIET = " --spring.main.banner-mode=off";
    private static final String AUTO = QUIET + " --app.ansi.logging.layout=auto";
    private static final String ASYNC_LOGGERS = " -Dlog4j2.asyncLoggerRingBufferSize=128"
            + " -Dlog4j2.contextSelector=org.apache.logging.log4j.core.async.AsyncLoggerContextSelector";

    /** The working directory, which is also on the class path. */
    @TempDir
    Path folder;

    static Stream<String> boots() {
        return FullBuild.bootVersions();
    }

    @ParameterizedTest
    @MethodSource("boots")
    void theCompactScreenIsThatOfLogback(String boot) throws IOException {
        String runs = " 'first" + AUTO + "' 'json" + AUTO + " --logging.structured.format.console=ecs'";

        String expected = onTerminal(onLogback(boot) + runs);

        assertThat(onTerminal(onLog4j2(boot, "") + runs)).isEqualTo(expected);
        assertThat(AnsiText.strip(expected))
                .contains("Order 7 accepted for Zoë", "\\e[2J", "tenant=north", "item=tea", "(2nd time)")
                .doesNotContain("hunter2", "@timestamp");
    }

    @ParameterizedTest
    @MethodSource("boots")
    void asynchronousLoggersGiveThatScreenToo(String boot) throws IOException {
        String run = " 'burst --burst" + AUTO + "'";

        String screen = onTerminal(onLog4j2(boot, ASYNC_LOGGERS) + run);

        assertThat(screen).isEqualTo(onTerminal(onLogback(boot) + run));
        assertEachParcelHasItsOwnLine(screen);
    }

    @ParameterizedTest
    @MethodSource("boots")
    void theManualsConfigurationIsCompactAlsoAfterAReconfiguration(String boot) throws IOException {
        useTheManualsConfiguration();

        String screen = onTerminal(onLog4j2(boot, "") + " 'burst --burst --reconfigure" + AUTO + "'");

        assertThat(screen).isEqualTo(onTerminal(onLogback(boot) + " 'burst --burst" + AUTO + "'"));
        assertEachParcelHasItsOwnLine(screen);
    }

    @Test
    void theManualsConfigurationHasColourOnlyWhereTheGateIsOpen() throws IOException {
        useTheManualsConfiguration();
        String app = onLog4j2("4.2", "") + " 'standard" + QUIET + "'";

        assertThat(onTerminal(app)).contains("\033[33mWARN");
        assertThat(List.of(onTerminal("export NO_COLOR=1; " + app), piped(app)))
                .allSatisfy(output -> assertThat(output).contains("WARN").doesNotContain("\033"));
    }

    @ParameterizedTest
    @MethodSource("boots")
    void aPipeAndAFileGetTheBytesOfPlainBoot(String boot) throws IOException {
        String off = " --app.ansi.enabled=false --app.ansi.logging.layout=compact --app.ansi.force-color=true";
        String runs = Stream.of(
                        "unset",
                        "auto --app.ansi.logging.layout=auto",
                        "json --app.ansi.logging.layout=auto --logging.structured.format.console=ecs",
                        "off" + off)
                .map(run -> " '" + run + " --logging.file.name=app.log'")
                .collect(Collectors.joining("", "", " && cat app.log && rm app.log"));

        String stock = piped(java(boot, entry -> !Shell.isOurs(entry), "") + runs);

        assertThat(piped(onLog4j2(boot, "") + runs)).isEqualTo(stock);
        assertThat(stock).contains("The client sent \033[2J", "\"message\":\"Paid\"", " --- [main] ");
    }

    @ParameterizedTest
    @MethodSource("boots")
    void aCompactTraceShowsTheTextOfAnExceptionThatPlainBootShows(String boot) throws IOException {
        String stock = piped(java(boot, entry -> !Shell.isOurs(entry), "") + " 'stock --declined'");

        String compact = piped(onLog4j2(boot, "") + " 'compact --declined --app.ansi.logging.layout=compact'");

        assertThat(compact).contains(stock.contains("card=4111") ? "card=4111" : "card **** declined");
        assertThat(compact.contains("card=4111")).isEqualTo(stock.contains("card=4111"));
    }

    @Test
    void aPersonWithAPatternOfTheirOwnIsToldHowAndTheDiagnosisListsTheAppenders() throws IOException {
        String screen = AnsiText.strip(onTerminal(onLog4j2("4.2", "") + " 'own" + AUTO
                + " --logging.pattern.console=%p:%m%n --logging.file.name=app.log --app.ansi.diagnose=true'"));

        assertThat(screen)
                .containsOnlyOnce("AnsiGate: Console is not compact, since logging.pattern.console may hide something.")
                .contains("pattern-hides-nothing=true", "INFO:Paid\n")
                .containsPattern("Console: +untouched, to stdout")
                .containsPattern("File: +untouched, to file ");
    }

    @Test
    void aLogbackApplicationLoadsNoClassOfTheAdapterEvenIfItHasLog4j2sJar() throws IOException {
        String log4j2 = classPathOf("4.2")
                .filter(entry -> entry.contains("/log4j-core-"))
                .findAny()
                .orElseThrow();
        String command = onLogback("4.2")
                .replace(
                        " -cp '",
                        " -XX:+BytecodeVerificationRemote -verbose:class -cp '" + log4j2 + File.pathSeparator);

        assertThat(piped(command + " 'compact --app.ansi.logging.layout=compact --app.ansi.diagnose=true'"))
                .contains("dev.ansigate.logback.")
                .doesNotContain("dev.ansigate.log4j2.");
    }

    @Test
    void anOldLog4j2GetsCompactLinesToo() {
        FullBuild.assumeOn();
        Path jar = Path.of("target/it/consumers/old-log4j2/target/app.jar").toAbsolutePath();

        String screen = onTerminal(Shell.java(System.getProperty("java.home")) + " -jar '" + jar + "'" + AUTO);

        assertThat(AnsiText.strip(screen))
                .containsPattern("WARN +\\w+ +logged\n")
                .doesNotContain("StatusLogger", "StatusConsoleListener");
    }

    @ParameterizedTest
    @MethodSource("boots")
    void aWebApplicationAnswersAsOnPlainBootAndHasTheRequestLinesOfLogback(String boot) {
        ComparedApp app = new ComparedApp(ComparedApp.Server.TOMCAT, boot, /* onLog4j2= */ true);
        String level = " --logging.level.root=warn ";
        ComparedApp.Run control = app.launch(app.java(entry -> !Shell.isOurs(entry)), Map.of("plain", level))
                .get("plain");

        Map<String, ComparedApp.Run> runs = app.launch(
                app.java(entry -> true),
                ComparedApp.MODES.entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, mode -> level + mode.getValue())));

        assertThat(runs).hasSize(3).allSatisfy((mode, run) -> {
            assertThat(run.observations()).as(mode).containsExactlyElementsOf(control.observations());
            assertThat(run.hooks().equals("[]")).as(mode).isEqualTo(!mode.equals("watched"));
        });
        ComparedApp.Run onLogback = new ComparedApp(ComparedApp.Server.TOMCAT, boot).withStarter("usual", "watched");
        for (String request : control.requests()) {
            assertThat(runs.get("watched").lineOf(request)).as(request).isEqualTo(onLogback.lineOf(request));
        }
    }

    private static void assertEachParcelHasItsOwnLine(String screen) {
        assertThat(AnsiText.strip(screen).lines().filter(row -> row.contains("Sent ")))
                .map(row -> row.replaceFirst("^TIME INFO +Parcels +", "").replaceAll(" +", " "))
                .containsExactlyElementsOf(IntStream.range(0, Slf4jApp.BURST)
                        .mapToObj(i -> "Sent " + i + " parcel=p" + i)
                        .toList());
    }

    private void useTheManualsConfiguration() throws IOException {
        String console = Pattern.compile("(?s)<Console name=\"Console\".*?</Console>")
                .matcher(Files.readString(Path.of("../docs/log4j2.md")))
                .results()
                .findFirst()
                .orElseThrow()
                .group();
        Files.writeString(
                folder.resolve("log4j2.xml"),
                "<Configuration status='WARN'><Appenders>" + console + "</Appenders><Loggers><Root level='INFO'>"
                        + "<AppenderRef ref='Console'/></Root></Loggers></Configuration>");
    }

    private String onLog4j2(String boot, String options) throws IOException {
        return java(boot, entry -> true, options);
    }

    private String onLogback(String boot) throws IOException {
        String logback = new ComparedApp(ComparedApp.Server.TOMCAT, boot)
                .classPath(entry -> entry.matches(".*/(logback-|log4j-to-slf4j)[^/]*"));
        return java(boot, entry -> !entry.matches(".*/log4j-(core|slf4j2|jul)[^/]*"), "")
                .replace(" -cp '", " -cp '" + logback + File.pathSeparator);
    }

    private String java(String boot, Predicate<String> wanted, String options) throws IOException {
        String classPath = Stream.concat(
                        Stream.of(
                                ".",
                                Path.of("target/test-classes").toAbsolutePath().toString()),
                        classPathOf(boot).filter(wanted))
                .collect(Collectors.joining(File.pathSeparator));
        return Shell.quickJava() + options + " -cp '" + classPath + "' " + Slf4jApp.class.getName();
    }

    private static Stream<String> classPathOf(String boot) throws IOException {
        return ComparedApp.classPathIn(ComparedApp.log4j2Consumer(boot));
    }

    private String onTerminal(String command) {
        return withoutTimes(
                Shell.onTerminal("cd '" + folder + "'; stty cols 120 rows 40; export TERM=xterm-256color; " + command));
    }

    private String piped(String command) {
        return withoutTimes(Shell.piped("cd '" + folder + "'; " + command));
    }

    /** The process id goes too. */
    private static String withoutTimes(Shell.Result result) {
        assertThat(result.exitCode()).as(result.output()).isZero();
        return result.output()
                .replaceAll("(\\d{4}-\\d\\d-\\d\\dT)?\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?", "TIME")
                .replaceAll("\\d+( --- )|(pid\":)\\d+", "$1$2");
    }
}
