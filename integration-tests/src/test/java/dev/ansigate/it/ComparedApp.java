package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.it.support.FullBuild;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The application of {@code test-apps/comparison} on one server and one Spring Boot version. Tests share its runs. */
record ComparedApp(Server server, String boot, boolean onLog4j2) {

    ComparedApp(Server server, String boot) {
        this(server, boot, /* onLog4j2= */ false);
    }

    static final String WATCHED =
            "--app.ansi.logging.layout=auto --spring.output.ansi.console-available=true --app.ansi.no-color=true";

    /** By name, the arguments that change the application itself. */
    static final Map<String, String> SETUPS = Map.of(
            "usual", "",
            "own-parts", "--first-filter --own-parts  --spring.webflux.problemdetails.enabled=true",
            "lazy-with-management-port",
                    "--spring.main.lazy-initialization=true --management.server.port=0 --management.server.address=127.0.0.1"
                            + " --spring.mvc.publish-request-handled-events=false");

    /** By name, what is set for AnsiGate. */
    static final Map<String, String> MODES =
            Map.of("unset", "", "off", WATCHED + " --app.ansi.enabled=false", "watched", WATCHED + " --await-lines");

    /** Those that have a {@link #crowd} run. */
    static final List<ComparedApp> CROWDED =
            List.of(new ComparedApp(Server.TOMCAT, "4.2"), new ComparedApp(Server.JETTY, "4.2"));

    private static final String CROWD =
            WATCHED + " --crowd --spring.threads.virtual.enabled=true --server.jetty.threads.max=250";

    private static final Map<String, CompletableFuture<Map<String, Run>>> LAUNCHES = new ConcurrentHashMap<>();

    enum Server {
        TOMCAT("servlet", "jetty|netty|webflux|reactor"),
        JETTY("servlet", "tomcat(?!-embed-el)|netty|webflux|reactor"),
        NETTY("reactive", "tomcat(?!-embed-el)|jetty|webmvc|boot-servlet");

        final String stack;
        private final Pattern foreignJars;

        Server(String stack, String foreignJars) {
            this.stack = stack;
            this.foreignJars = Pattern.compile(foreignJars);
        }
    }

    /** What one start of the application has printed. */
    record Run(String output) {

        /** Each request and its response, and the orders that no response shows. */
        List<String> observations() {
            return output.lines()
                    .filter(line -> line.matches("(>>>|<<<|order:) .*"))
                    .toList();
        }

        List<String> requests() {
            return output.lines()
                    .filter(line -> line.startsWith(">>> "))
                    .map(line -> line.substring(4))
                    .toList();
        }

        /** The simple names of AnsiGate's filters, initializers, interceptors, advice and decorators. */
        String hooks() {
            return output.lines()
                    .filter(line -> line.startsWith("hooks: "))
                    .findFirst()
                    .orElseThrow()
                    .substring("hooks: ".length());
        }

        String responseTo(String request) {
            int start = output.indexOf("\n<<< ", startOf(request)) + "\n<<< ".length();
            return output.substring(start, output.indexOf('\n', start));
        }

        /**
         * What the console showed for the request, with one space for each run of them, and without times, tags and durations.
         * The row for a slow place is left out too, since any request can be slow on a busy machine.
         */
        List<String> rowsOf(String request) {
            return output.substring(startOf(request) + 1, output.indexOf("\n<<< ", startOf(request)) + 1)
                    .lines()
                    .map(row -> row.replaceFirst("^[\\d:.]{12} (\\S+) +\\S+ ", "$1 ")
                            .replaceFirst(" +[\\d.]+ m?s\\b", "")
                            .strip()
                            .replaceAll(" +", " "))
                    .filter(row -> !row.startsWith("│ about "))
                    .toList();
        }

        /** The request's line and the rows below it. */
        String lineOf(String request) {
            return rowsOf(request).stream()
                    .dropWhile(row -> !row.matches("(\\d{3}|---) .*"))
                    .takeWhile(row -> !row.matches("(ERROR|WARN|INFO|DEBUG) .*"))
                    .collect(Collectors.joining("\n"));
        }

        private int startOf(String request) {
            assertThat(output).contains(">>> " + request + "\n");
            return output.indexOf(">>> " + request + "\n") + ">>> ".length() + request.length();
        }
    }

    static Stream<ComparedApp> all() {
        return FullBuild.bootVersions()
                .flatMap(boot -> Stream.of(Server.values()).map(server -> new ComparedApp(server, boot)));
    }

    static Stream<ComparedApp> servlets() {
        return all().filter(app -> app.server != Server.NETTY);
    }

    static Stream<ComparedApp> reactive() {
        return all().filter(app -> app.server == Server.NETTY);
    }

    /** The control, in a JVM that has none of AnsiGate's jars. */
    Run plainBoot(String setup) {
        return launch(java(entry -> !Shell.isOurs(entry)), SETUPS).get(setup);
    }

    /** An application that nobody watches has no hook of ours, so one server is enough to try that with each setup. */
    Set<String> modesOf(String setup) {
        return setup.equals("usual") || equals(new ComparedApp(Server.TOMCAT, "4.2"))
                ? MODES.keySet()
                : Set.of("watched");
    }

    Run withStarter(String setup, String mode) {
        return runsWithStarter().get(setup + "," + mode);
    }

    /** A watched application that shuts down while one request hangs. */
    Run hung() {
        return runsWithStarter().get("hung");
    }

    /** Two hundred requests at once to a watched servlet application, on virtual threads where that JDK has them. */
    Run crowd(String jdk) {
        Map<String, Run> runs = jdk.equals(System.getProperty("java.home"))
                ? runsWithStarter()
                : launch(Shell.java(jdk) + " -cp '" + classPath(entry -> true) + "'", Map.of("crowd", CROWD));
        return runs.get("crowd");
    }

    private Map<String, Run> runsWithStarter() {
        Map<String, String> runs = new TreeMap<>();
        SETUPS.forEach((setupName, own) ->
                modesOf(setupName).forEach(name -> runs.put(setupName + "," + name, own + " " + MODES.get(name))));
        runs.put("hung", WATCHED + " --hang");
        if (CROWDED.contains(this)) {
            runs.put("crowd", CROWD);
        }
        return launch(java(entry -> true), runs);
    }

    String java(Predicate<String> wanted) {
        return Shell.quickJava() + " -cp '" + classPath(wanted) + "'";
    }

    String classPath(Predicate<String> wanted) {
        Path target = Path.of(
                        boot.equals("4.2")
                                ? "../test-apps/comparison/target"
                                : "target/it/consumers/comparison-3.5/target")
                .toAbsolutePath();
        try {
            Stream<String> entries =
                    Stream.concat(Stream.of(target.resolve("classes").toString()), classPathIn(target));
            if (onLog4j2) {
                entries = Stream.concat(
                        entries.filter(entry -> !entry.matches(".*/(logback-|log4j-to-slf4j|jul-to-slf4j)[^/]*")),
                        classPathIn(log4j2Consumer(boot))
                                .filter(entry -> entry.matches(".*/(log4j-|disruptor-)[^/]*")));
            }
            return entries.distinct()
                    .filter(entry -> !server.foreignJars
                            .matcher(Path.of(entry).getFileName().toString())
                            .find())
                    .filter(wanted)
                    .collect(Collectors.joining(File.pathSeparator));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The build folder of the consumer that has Log4j2 in place of Logback. */
    static Path log4j2Consumer(String boot) {
        return Path.of("target/it/consumers", boot.equals("4.2") ? "log4j2" : "log4j2-3.5", "target");
    }

    static Stream<String> classPathIn(Path target) throws IOException {
        return Stream.of(Files.readString(target.resolve("classpath.txt")).split(File.pathSeparator));
    }

    /** One JVM starts the application once for each of the runs, which are Boot's arguments by name. */
    Map<String, Run> launch(String java, Map<String, String> runs) {
        StringBuilder command = new StringBuilder(java + " com.example.comparison.ComparisonApp");
        new TreeMap<>(runs)
                .forEach((name, arguments) -> command.append(" '"
                        + (name + " --spring.main.web-application-type=" + server.stack + " " + arguments)
                                .strip()
                                .replaceAll(" +", " ")
                        + "'"));
        CompletableFuture<Map<String, Run>> launch = new CompletableFuture<>();
        if (LAUNCHES.putIfAbsent(command.toString(), launch) == null) {
            launch.completeAsync(() -> byName(Shell.piped(command.toString())), Runnable::run);
        }
        return LAUNCHES.get(command.toString()).join();
    }

    private static Map<String, Run> byName(Shell.Result result) {
        assertThat(result.exitCode()).as(result.output()).isZero();
        return Stream.of(result.output().split("=== run ", -1))
                .skip(1)
                .collect(Collectors.toMap(section -> section.substring(0, section.indexOf('\n')), Run::new));
    }

    @Override
    public String toString() {
        return server + " on Boot " + boot + (onLog4j2 ? " with Log4j2" : "");
    }
}
