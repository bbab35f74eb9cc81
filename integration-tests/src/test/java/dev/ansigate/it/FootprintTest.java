package dev.ansigate.it;

import static dev.ansigate.it.BootBatch.SIZED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.it.production.Events;
import dev.ansigate.it.production.IdleApp;
import dev.ansigate.it.production.Redeployment;
import dev.ansigate.it.support.NeedsTools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Memory does not grow with the appenders, an idle application starts no process, and a closed one leaves nothing. */
@NeedsTools("script")
class FootprintTest {

    @TempDir
    Path folder;

    @Test
    void aThousandSiftedFilesRetainAtMostTenMegabytesMoreThanInStock() throws IOException {
        long stock = retainedBySifter(BootBatch.stock(), "stock");
        long ours = retainedBySifter(BootBatch.ours(), "ours");
        System.out.printf(
                "Heap retained with 1,000 sifted files: %.1f MB, in stock %.1f MB%n", ours / 1e6, stock / 1e6);

        assertThat(ours).isLessThanOrEqualTo(stock + 10_000_000);
        assertThat(folder.resolve("ours").toFile().list()).hasSize(1000);
        assertThat(folder.resolve("ours/t999.log"))
                .hasSameBinaryContentAs(folder.resolve("stock/t999.log"))
                .content()
                .contains("\tat ");
    }

    @Test
    void sttyRunsAndTheWidthThreadLivesOnlyWhileCompactLinesAreLogged() throws IOException {
        Path sttyRuns = Files.createFile(folder.resolve("stty-runs"));
        String realStty = Shell.piped("command -v stty").output().strip();
        Path wrapper = Files.writeString(
                folder.resolve("stty"), "#!/bin/sh\necho >>'" + sttyRuns + "'\nexec " + realStty + " \"$@\"\n");
        Files.setPosixFilePermissions(wrapper, PosixFilePermissions.fromString("rwx------"));

        String output = Shell.onTerminal(
                        SIZED + "PATH='" + folder + "':$PATH " + Shell.java(IdleApp.class) + " '" + sttyRuns + "'")
                .output();

        assertThat(output.lines().filter(line -> !line.contains("tick")))
                .contains(
                        "refused, the thread is gone: true",
                        "refused, stty rests: true",
                        "running, the thread lives: true",
                        "idle, stty rests: true",
                        "after a log call, stty runs: true",
                        "busy, stty runs once a second for each stream: true",
                        "closed, the thread is gone: true",
                        "closed, stty rests: true",
                        "closed, a log call starts no thread: true");
    }

    @Test
    void theClassLoaderOfAClosedContextCanBeCollected() {
        assertThat(redeployed(Shell.stockJava(Redeployment.class)))
                .contains("Payment failed")
                .contains("width thread: false\n")
                .endsWith("collected: true\n");
        assertThat(redeployed(Shell.java(Redeployment.class)))
                .containsPattern("(?m)^\\d\\d:\\d\\d:\\d\\d.*Payment failed")
                .contains("width thread: true\n")
                .endsWith("collected: true\n");
    }

    /** Spring's and the JDK's caches hold classes softly, so every collection has to clear soft references. */
    private static String redeployed(String java) {
        return BootBatch.withoutSgr(Shell.onTerminal(SIZED + withOption(java, "-XX:SoftRefLRUPolicyMSPerMB=0"))
                .output());
    }

    private long retainedBySifter(String java, String logFolder) throws IOException {
        BootBatch batch = new BootBatch(folder);
        batch.add(
                "sift",
                Events.THOUSAND_TENANTS,
                batch.config("""
                <appender name="sifter" class="ch.qos.logback.classic.sift.SiftingAppender">
                  <discriminator><key>tenant</key><defaultValue>none</defaultValue></discriminator>
                  <sift>
                    <appender name="file-${tenant}" class="ch.qos.logback.core.FileAppender">
                      <file>FOLDER/${tenant}.log</file>
                      <encoder><pattern>%-5level [%thread] %logger{36} - %msg%n</pattern></encoder>
                    </appender>
                  </sift>
                </appender>""".replace("FOLDER", folder.resolve(logFolder).toString()), "sifter"));

        String output = batch.piped(withOption(java, "-Xmx128m")).get("sift");

        assertThat(output).matches("retained bytes: \\d+\n");
        return Long.parseLong(output.replaceAll("\\D", ""));
    }

    private static String withOption(String java, String option) {
        return java.replace(" -cp ", " " + option + " -cp ");
    }
}
