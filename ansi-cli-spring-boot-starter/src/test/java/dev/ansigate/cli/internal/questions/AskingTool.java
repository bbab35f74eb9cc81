package dev.ansigate.cli.internal.questions;

import dev.ansigate.AnsiConsole;
import dev.ansigate.it.support.Tmux;
import dev.ansigate.widgets.Choices;
import dev.ansigate.widgets.NoAnswerException;
import dev.ansigate.widgets.Progress;
import dev.ansigate.widgets.ProgressTask;
import dev.ansigate.widgets.Questions;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** Takes one step for each argument, and adds each result to the file {@code answers}. */
final class AskingTool {
    private static final AnsiConsole CONSOLE = AnsiConsole.system();
    private static final Questions QUESTIONS = Questions.of(CONSOLE);

    private AskingTool() {}

    public static void main(String[] steps) throws Exception {
        Files.writeString(Path.of("pid"), Long.toString(ProcessHandle.current().pid()));
        Runtime.getRuntime().addShutdownHook(new Thread(() -> new File("hook-ran").mkdir()));
        List<Object> answers = new ArrayList<>();
        for (String step : steps) {
            try {
                answers.add(take(step));
            } catch (NoAnswerException e) {
                answers.add("no answer");
            }
            Files.write(
                    Path.of("answers"), answers.stream().map(String::valueOf).toList());
        }
    }

    private static Object take(String step) throws Exception {
        return switch (step) {
            case "name" -> QUESTIONS.ask("Name");
            case "city" -> QUESTIONS.ask("City");
            case "port" -> QUESTIONS.ask("Port", "8080", Integer::parseInt);
            case "delete" -> QUESTIONS.confirm("Delete?", true);
            case "password" -> new String(QUESTIONS.password("Password"));
            case "twice" -> new String(QUESTIONS.newPassword("New password"));
            case "tty" -> new String(QUESTIONS.fromTerminal().password("Key"));
            case "stage" -> QUESTIONS.choose("Stage", List.of("preprod", "test", "prod"), "test");
            case "services" ->
                QUESTIONS.chooseMany(
                        "Services",
                        Choices.of(List.of("orders", "billing", "mail")).byDefault("mail"));
            case "hosts" ->
                QUESTIONS.choose(
                        "Host",
                        IntStream.rangeClosed(1, 1000)
                                .mapToObj(i -> "host-" + i)
                                .toList());
            case "tables" -> QUESTIONS.chooseMany("Tables", List.of("orders", "order history", "billing", "mail"));
            case "people" ->
                QUESTIONS.choose(
                        "Who",
                        Choices.of(List.of("Al Leeds", "Bo Lee", "Cy Lee", "Di Kolner", "Ed Köln", "Jo Cafe\u0301"))
                                .label(name -> name.substring(3)));
            case "nothing" -> QUESTIONS.chooseMany("Nothing", List.of());
            case "paths" ->
                QUESTIONS.choose(
                        "Which of these files should be deployed to production today",
                        Stream.of("first.yml", "second.yml")
                                .map(name -> "/srv/apps/orders/releases/current/config/environments/" + name)
                                .toList());
            case "busy" -> {
                System.err.println("busy");
                yield awaitFile("go");
            }
            case "labels" ->
                QUESTIONS
                        .choose("Label", List.of("a\033[2Jb", "c\nd\re", "f\033]0;title\007g"))
                        .length();
            case "nested" ->
                QUESTIONS.ask("File", name -> {
                    if (!QUESTIONS.confirm("Overwrite " + name + "?")) {
                        throw new IllegalArgumentException("Then another.");
                    }
                    return name;
                });
            case "slow" ->
                QUESTIONS.ask("Slow", answer -> {
                    System.err.println("checking");
                    return awaitFile("go");
                });
            case "stdin" -> {
                System.err.println("reading stdin");
                yield new Scanner(System.in, StandardCharsets.UTF_8).nextLine();
            }
            case "child" ->
                new ProcessBuilder("sh", "-c", "printf 'child asks ' >&2; read x; exit $x")
                        .inheritIO()
                        .start()
                        .waitFor();
            case "spinner" -> {
                try (Progress progress = Progress.start(CONSOLE.err())) {
                    progress.spinner("Working");
                    awaitFile("go");
                    yield take("delete");
                }
            }
            case "bar" -> {
                try (Progress progress = Progress.start(CONSOLE.err())) {
                    progress.spinner("Working");
                    yield take("name");
                }
            }
            case "late-bar" -> {
                new Thread(AskingTool::showProgress).start();
                yield "late-bar";
            }
            case "logs" -> {
                new Thread(AskingTool::log).start();
                yield "logs";
            }
            case "starting" -> {
                AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
                context.registerShutdownHook();
                context.registerBean(String.class, () -> QUESTIONS.ask("Bean"));
                context.refresh();
                yield "started";
            }
            case "shared" -> askWithATerminalBean();
            default -> throw new IllegalArgumentException(step);
        };
    }

    private static void showProgress() {
        awaitFile("start");
        try (Progress progress = Progress.start(CONSOLE.err())) {
            ProgressTask task = progress.spinner("Working");
            new File("started").mkdir();
            awaitFile("finish");
            task.finish();
        }
    }

    private static void log() {
        awaitFile("log");
        LoggerFactory.getLogger("other").warn("a log line");
        // Throwable.printStackTrace holds the stream like this.
        synchronized (System.err) {
            System.err.print("in two ");
            System.err.println("parts");
        }
    }

    /** The bean has keys of its own, so the answer shows which terminal was read. */
    private static String askWithATerminalBean() {
        try (AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext()) {
            context.register(SharedTerminalAutoConfiguration.class);
            context.registerBean(Terminal.class, TerminalWithKeys::create);
            context.refresh();
            return QUESTIONS.ask("Shared");
        }
    }

    private static final class TerminalWithKeys {
        static Terminal create() {
            try {
                PipedOutputStream keys = new PipedOutputStream();
                Terminal terminal = new DumbTerminal(
                        "bean",
                        "xterm",
                        new PipedInputStream(keys),
                        OutputStream.nullOutputStream(),
                        StandardCharsets.UTF_8);
                Thread typist = new Thread(() -> {
                    awaitFile("type");
                    new PrintStream(keys, true, StandardCharsets.UTF_8).println("from the bean");
                    awaitFile("never");
                });
                typist.setDaemon(true);
                typist.start();
                return terminal;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private static String awaitFile(String name) {
        while (!Files.exists(Path.of(name))) {
            LockSupport.parkNanos(10_000_000);
        }
        return name;
    }

    /** Starts a shell in which {@code ./tool} is this program, and {@code ./plain} the same without the starter. */
    static void startShell(Tmux tmux, int columns, int rows) throws IOException {
        String classPath = System.getProperty("java.class.path");
        tmux.script("tool", command(classPath));
        tmux.script(
                "plain",
                command(Stream.of(classPath.split(File.pathSeparator))
                        .filter(entry -> !entry.contains("jline")
                                && !entry.endsWith("ansi-cli-spring-boot-starter/target/classes"))
                        .collect(Collectors.joining(File.pathSeparator))));
        tmux.start(columns, rows);
    }

    /** The results, once the program has ended and left the terminal as it found it. */
    static List<String> answers(Tmux tmux) throws IOException {
        tmux.assertRestored();
        return Files.readAllLines(tmux.file("answers"));
    }

    private static String command(String classPath) {
        return "exec '%s/bin/java' -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp '%s' %s \"$@\""
                .formatted(System.getProperty("java.home"), classPath, AskingTool.class.getName());
    }
}
