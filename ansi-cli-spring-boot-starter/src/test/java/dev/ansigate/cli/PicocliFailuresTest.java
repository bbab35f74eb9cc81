package dev.ansigate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.springframework.boot.CommandLineRunner;
import org.springframework.context.support.GenericApplicationContext;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The control is the same command with AnsiGate switched off. */
class PicocliFailuresTest {
    private static final String HINT = "   (the variable DEBUG=true shows the trace)\n";
    private static final String OFF = "--app.ansi.enabled=false";

    @Command(name = "tool")
    static class Tool implements Runnable {
        @Override
        public void run() {
            throw new IllegalStateException("password=hunter2");
        }

        @Command(name = "read", exitCodeOnExecutionException = 9)
        void read() throws IOException {
            throw new NoSuchFileException("a.txt");
        }
    }

    private int exitCode;

    private ToolRun run(List<String> command, Consumer<CommandLine> setUp, String... settings) {
        return ToolRun.of(
                application -> application.addInitializers((GenericApplicationContext context) -> {
                    context.registerBean(CommandLine.class, () -> {
                        CommandLine commandLine = new CommandLine(new Tool());
                        setUp.accept(commandLine);
                        return commandLine;
                    });
                    context.registerBean(
                            CommandLineRunner.class,
                            () -> ignored -> exitCode =
                                    context.getBean(CommandLine.class).execute(command.toArray(String[]::new)));
                }),
                settings);
    }

    private String stderr(List<String> command, String... settings) {
        return run(command, any -> {}, settings).stderr();
    }

    @Test
    void aCommandAndASubcommandFailInOneLineWithTheirExitCodes() {
        assertThat(stderr(List.of()))
                .startsWith("error: password=hunter2" + HINT)
                .doesNotContain("\tat ");
        assertThat(exitCode).isEqualTo(1);
        assertThat(stderr(List.of("read"))).startsWith("error: no such file or directory: a.txt" + HINT);
        assertThat(exitCode).isEqualTo(9);
        assertThat(stderr(List.of("read"), OFF)).contains("\tat ").doesNotContain("error:");
        assertThat(exitCode).isEqualTo(9);
    }

    @Test
    void theApplicationsMapperAndHandlerStay() {
        run(
                List.of("read"),
                tool -> tool.setExitCodeExceptionMapper(failure -> failure instanceof IOException ? 5 : 6));
        assertThat(exitCode).isEqualTo(5);

        ToolRun handled =
                run(List.of("read"), tool -> tool.setExecutionExceptionHandler((failure, command, parsed) -> 7));
        assertThat(exitCode).isEqualTo(7);
        assertThat(handled.stderr()).doesNotContain("error:");
    }

    @Test
    @SuppressWarnings("deprecation")
    void theApplicationsStrategyStaysWithItsStreams() {
        run(List.of(), tool -> tool.setExecutionStrategy(parsed -> 4));
        assertThat(exitCode).isEqualTo(4);

        ByteArrayOutputStream own = new ByteArrayOutputStream();
        run(List.of(), tool -> {
            CommandLine.RunLast strategy = new CommandLine.RunLast();
            strategy.useErr(new PrintStream(own, true, UTF_8));
            tool.setExecutionStrategy(strategy);
        });
        assertThat(own.toString(UTF_8)).startsWith("error: ");
    }

    @Test
    void aUsageErrorIsPicoclisOwn() {
        String control = stderr(List.of("--debug"), OFF);

        assertThat(control).contains("Unknown option", "Usage:");
        assertThat(stderr(List.of("--debug"))).startsWith(control);
        assertThat(exitCode).isEqualTo(2);
    }

    @Test
    void aConsoleThatMasksGetsTheFailureThroughItsMask() {
        assertThat(stderr(List.of(), "--logging.pattern.console=%replace(%m %ex){'hunter2','***'}%nopex"))
                .contains("password=***")
                .doesNotContain("hunter2");
        assertThat(exitCode).isEqualTo(1);
    }
}
