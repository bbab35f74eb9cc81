package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.it.consumer.LogbackApp;
import dev.ansigate.it.guest.ChildLoader;
import dev.ansigate.it.guest.StockApp;
import dev.ansigate.it.production.BootRuns;
import dev.ansigate.it.production.Events;
import dev.ansigate.it.production.MaskOnTheModulePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Logback in a server's class loader, where it outlives the application, and on the module path, where it is closed to reflection. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class LogbackLocationTest {
    private static final Predicate<String> LOGBACK = entry -> entry.matches(".*/(logback-c|slf4j-api)[^/]*\\.jar");
    private static final String AFTER_UNDEPLOYING =
            "left behind: 0\nERROR two\nlines \033[2J password=***\njava.lang.IllegalStateException: of another application\n";

    @TempDir
    Path folder;

    @Test
    void theLayoutsOfAServerAreItsOwnAgainAndLetGoOfTheApplication() throws IOException {
        writeConfiguration("logback.xml", "%p %replace(%m){'hunter2','***'}%n");

        assertThat(inServer("-Dorg.springframework.boot.logging.LoggingSystem=none", ""))
                .contains("ERROR hi\\e[2J\n")
                .endsWith(AFTER_UNDEPLOYING + "collected: true\n");
    }

    /** Here the application's class loader stays, without AnsiGate too: Spring Boot leaves its own objects in Logback. */
    @Test
    void soAreLayoutsThatTheApplicationHasConfigured() throws IOException {
        writeConfiguration("config.xml", "%ansi&lt;red>(%p) %replace(%ansi(%m){bold}){'hunter2','***'}%n%ex");

        assertThat(inServer("", "--logging.config=config.xml"))
                .contains("\033[31mERROR\033[0m \033[1mhi")
                .contains(AFTER_UNDEPLOYING);
    }

    @Test
    void onTheModulePathStockEncodersStillFollowTheGate() throws IOException {
        writeConfiguration("logback.xml", "%ansi&lt;red>(%m)!%n");

        assertThat(Shell.piped("cd " + folder + " && FORCE_COLOR=1 " + onModulePath(LogbackApp.class, entry -> true))
                        .output())
                .isEqualTo("\033[31mlogged\033[0m!\n");
    }

    @Test
    void onTheModulePathALayoutWithAWordOfItsOwnIsLeftAlone() {
        assertThat(Shell.piped(onModulePath(MaskOnTheModulePath.class, entry -> true))
                        .output())
                .contains(
                        "ERROR login password=*** pin",
                        "untouched, to stdout: its layout has conversion words of its own");
    }

    @Test
    void onTheModulePathFramesAreStocksAndTheDiagnosisIsTrue() throws IOException {
        BootBatch batch = new BootBatch(folder);
        batch.add("default set-up", Events.PAYMENT, "--logging.pattern.console=%p %m%n");
        batch.add("compact", Events.LOGIN, "--app.ansi.logging.layout=compact", "--app.ansi.diagnose=true");
        batch.add(
                "sifter",
                Events.FAILURE_WITH_SEQUENCE,
                "--app.ansi.diagnose=true",
                batch.config("""
                <appender name="sifter" class="ch.qos.logback.classic.sift.SiftingAppender">
                  <discriminator><key>tenant</key><defaultValue>none</defaultValue></discriminator>
                  <sift>%s</sift>
                </appender>""".formatted(BootBatch.appender("child", BootBatch.CONSOLE, "%p %m%n")), "sifter"));

        Map<String, String> ours = batch.piped(onModulePath(BootRuns.class, entry -> true));
        Map<String, String> stock = batch.piped(onModulePath(BootRuns.class, entry -> !Shell.isOurs(entry)));

        assertThat(ours.get("default set-up"))
                .isEqualTo(stock.get("default set-up"))
                .contains("\tat ");
        assertThat(ours.get("compact")).contains("its lines are compact").containsPattern("ERROR +app +login");
        assertThat(ours.get("sifter"))
                .contains("its new children are left alone")
                .endsWith(stock.get("sifter"));
    }

    private void writeConfiguration(String file, String pattern) throws IOException {
        Files.writeString(
                folder.resolve(file),
                "<configuration>" + BootBatch.appender("out", BootBatch.CONSOLE, pattern)
                        + "<root level='INFO'><appender-ref ref='out'/></root></configuration>");
    }

    private String inServer(String option, String argument) throws IOException {
        Path launcher = Path.of(ChildLoader.class.getPackageName().replace('.', '/'));
        Files.createDirectories(folder.resolve(launcher));
        for (String name : List.of("ChildLoader.class", "Garbage.class", "Garbage$1Unrelated.class")) {
            Files.copy(
                    Path.of("target/test-classes").resolve(launcher).resolve(name),
                    folder.resolve(launcher).resolve(name));
        }
        return Shell.piped("cd " + folder + " && FORCE_COLOR=1 " + Shell.quickJava()
                        + " -XX:SoftRefLRUPolicyMSPerMB=0 " + option
                        + " -cp '.:" + Shell.classPath(LOGBACK) + "' " + ChildLoader.class.getName() + " '"
                        + Shell.classPath(LOGBACK.negate()) + "' "
                        + StockApp.class.getName()
                        + " --spring.main.banner-mode=off --spring.main.register-shutdown-hook=false --logging.register-shutdown-hook=false"
                        + " --app.ansi.logging.highlight=false '--message=hi\033[2J' " + argument)
                .output();
    }

    private static String onModulePath(Class<?> main, Predicate<String> wanted) {
        return Shell.quickJava() + " -p '" + Shell.classPath(LOGBACK)
                + "' --add-modules ALL-MODULE-PATH -cp '.:"
                + Shell.classPath(LOGBACK.negate().and(wanted)) + "' " + main.getName();
    }
}
