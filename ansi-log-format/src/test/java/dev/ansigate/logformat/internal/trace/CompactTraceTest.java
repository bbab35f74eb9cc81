package dev.ansigate.logformat.internal.trace;

import static dev.ansigate.logformat.internal.trace.Traces.chain;
import static dev.ansigate.logformat.internal.trace.Traces.error;
import static dev.ansigate.logformat.internal.trace.Traces.frame;
import static dev.ansigate.logformat.internal.trace.Traces.frames;
import static dev.ansigate.logformat.internal.trace.Traces.rows;
import static dev.ansigate.logformat.internal.trace.Traces.thrown;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.internal.wrap.WordWrapper;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompactTraceTest {
    private static final String TRACEBACK = "reactor.core.publisher.FluxOnAssembly$OnAssemblyException";
    private static final String SITES = "\nError has been observed at the following site(s):\n";
    private static final String CREATION = "org.springframework.beans.factory.BeanCreationException";

    private final Random random = new Random(20);

    @Test
    void recursionIsShownOnceAndCounted() {
        List<StackTraceElement> frames = IntStream.range(0, 1022)
                .mapToObj(i -> frame(i % 2 == 0 ? "com.acme.Parser.term:35" : "com.acme.Parser.sum:33"))
                .toList();

        assertThat(rows(error(frames), 120))
                .containsExactly(
                        "  Error: failed",
                        "    at com.acme.Parser.term(Parser.java:35)",
                        "    at com.acme.Parser.sum(Parser.java:33)",
                        "    ... these 2 frames 510 more times");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 9, 40})
    void aCycleOfUpToTwelveMethodsLeavesRoomForItsSourceInTwentyRows(int frameworkFramesBetween) {
        for (int methods = 1; methods <= 12; methods++) {
            List<StackTraceElement> frames = new ArrayList<>(frames("java.util.HashMap.hash", "java.util.HashMap.get"));
            for (int call = 0; frames.size() < 1024; call++) {
                frames.add(frame("com.acme.Rules.step" + call % methods));
                IntStream.range(0, frameworkFramesBetween)
                        .forEach(line -> frames.add(frame("org.springframework.aop.Proxy.invoke:" + line)));
            }
            List<String> rows = rows(error(frames.subList(0, 1024)), 120);

            assertThat(rows).hasSizeLessThanOrEqualTo(17).last().asString().containsAnyOf("more times", "once more");
            assertThat(rows).filteredOn(row -> row.contains("at com.acme")).hasSize(methods);
        }
    }

    @Test
    void recursionWithoutAPatternIsCountedToo() {
        List<StackTraceElement> frames = random.ints(100_000, 1, 6)
                .mapToObj(line -> frame("com.acme.Tree.visit:" + line))
                .toList();

        assertThat(rows(error(frames), 120))
                .hasSizeLessThan(12)
                .last()
                .asString()
                .contains("of further recursion");
    }

    @Test
    void everyFrameOfTheApplicationIsShownWhateverHoldsIt() {
        for (int round = 0; round < 500; round++) {
            List<StackTraceElement> shared = randomFrames();
            List<List<StackTraceElement>> stacks = List.of(randomFrames(), randomFrames(), randomFrames());
            stacks.stream().filter(stack -> random.nextBoolean()).forEach(stack -> stack.addAll(shared));
            ThrowableSnapshot outer = thrown("Outer", "", stacks.get(0), error(stacks.get(1)));
            String output = String.join("\n", rows(chain(outer, error(stacks.get(2))), 120));

            stacks.stream()
                    .flatMap(List::stream)
                    .filter(frame -> frame.getClassName().startsWith("com.acme"))
                    .forEach(frame -> assertThat(output).contains("at " + frame));
        }
    }

    @Test
    void aLongFrameLosesItsPackageFirstAndItsPlaceNever() {
        String type = "com.acme.commerce.fulfilment.warehouse.StockReservationService";
        ThrowableSnapshot thrown = error(
                frames(type + ".run:88", type + ".reserveForOrder:88", type + "." + "reserve".repeat(12) + ":88"));

        assertThat(rows(thrown, 80))
                .endsWith(
                        "    at c.a.c.f.w.StockReservationService.run(StockReservationService.java:88)",
                        "    at StockReservationService.reserveForOrder(StockReservationService.java:88)",
                        "    at StockReservationService." + "reserve".repeat(6) + "rese...",
                        "       (StockReservationService.java:88)");
        assertThat(rows(thrown, WordWrapper.UNLIMITED))
                .endsWith(
                        thrown.frames().stream().map(frame -> "    at " + frame).toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    No service due to: refused                               | No service
    No factory; nested exception is java.lang.Error: refused | No factory
    Threw exception with message: refused                    | Threw exception
    It was refused                                           | It was refused
    No service due to: something else                        | No service due to: something else
    """)
    void aWrapperRepeatsNeitherItsCauseNorTheWordsThatLeadUpToIt(String message, String shown) {
        ThrowableSnapshot wrapper = thrown("org.lib.Wrapper", message, frames("org.lib.A.run"));

        assertThat(rows(chain(wrapper, thrown("java.lang.Error", "refused", List.of())), 120))
                .containsExactly("  Wrapper: " + shown, "  Caused by Error: refused", "    ... 1 more frame");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    Error creating bean with name 'shop' defined in file [/a/b/Shop.class]           | bean 'shop'
    Error creating bean with name 'db' defined in class path resource [a/Jpa.class]  | bean 'db' of Jpa
    Error creating bean with name 'db': Invocation of init method failed             | bean 'db': Invocation of init method failed
    Error creating bean with name 'db' defined in class path resource [beans.xml]    |
    Error creating bean with name 'db' twice                                         |
    Error creating a bean with name 'db'                                             |
    """)
    void onlySpringsOwnWordingOfABeanFailureIsShortened(String message, String shown) {
        assertThat(rows(chain(thrown(CREATION, message, List.of()), error(List.of())), 120))
                .startsWith("  BeanCreationException: " + (shown == null ? message : shown));
        assertThat(rows(chain(thrown("org.lib.Other", message, List.of()), error(List.of())), 120))
                .startsWith("  Other: " + message);
    }

    @Test
    void reactorsTracebackGivesWayToTheFramesAndKeepsTheUsersCheckpoints() {
        String message = SITES + "\t*__checkpoint ⇢ load price\n\t*__checkpoint ⇢ Handler Prices#get() "
                + "[DispatcherHandler]\n\t*__checkpoint ⇢ Cors [DefaultWebFilterChain]\nOriginal Stack Trace:";

        assertThat(rows(withTraceback(TRACEBACK, message), 120))
                .containsExactly(
                        "  Error: failed",
                        "    at org.lib.A.run(A.java:1)",
                        "    at io.netty.Loop.run(Loop.java:1)",
                        "    via Prices#get()",
                        "    via load price");
        for (ThrowableSnapshot nearMiss : List.of(
                withTraceback("org.lib.OnAssemblyException", message),
                withTraceback(TRACEBACK, message + " more"),
                withTraceback(TRACEBACK, "News" + message))) {
            assertThat(String.join("\n", rows(nearMiss, 120))).contains("Suppressed", "Cors", "Original Stack Trace");
        }
    }

    @Test
    void onlyReactorsCompositeNumbersItsFailures() {
        String type = "reactor.core.Exceptions$CompositeException";

        assertThat(rows(thrown(type, "Multiple exceptions", List.of(), error(List.of())), 120))
                .endsWith("    1. Error: failed");
        assertThat(rows(thrown(type, "Many exceptions", List.of(), error(List.of())), 120))
                .endsWith("    Suppressed Error: failed");
    }

    /** In quadratic time this would take hours. */
    @ParameterizedTest
    @ValueSource(strings = {"a", "a.", "'", "[", " due to", " (template: \"", "\t*_", "\n\t13:02:09.050 ERROR \033[2J"})
    void aHostileMessageOfOneMegabyteStaysIndented(String piece) {
        String hostile = piece.repeat((1 << 20) / piece.length());
        ThrowableSnapshot thrown = chain(
                thrown(CREATION, "Error creating bean with name 'a' defined in " + hostile, List.of()),
                thrown("org.thymeleaf.exceptions.TemplateInputException", hostile + "1", List.of()),
                withTraceback(TRACEBACK, SITES + "\t" + hostile + "\nOriginal Stack Trace:"));

        assertThat(rows(Traces.trace(Path.of("")), thrown, 120))
                .contains("  Caused by Error: failed")
                .allMatch(row -> row.startsWith("  ") && !row.contains("\033"));
    }

    @Test
    void aHundredThousandDifferentFramesAreAllShown() {
        List<StackTraceElement> frames = IntStream.range(0, 100_000)
                .mapToObj(line -> frame("com.acme.Long.run:" + line))
                .toList();

        assertThat(rows(error(frames), 120).size()).isEqualTo(100_001);
    }

    @Test
    void theLibrarysFrameThatCalledTheJdkIsShown() {
        assertThat(rows(
                        error(frames(
                                "java.lang.A.of",
                                "java.lang.Integer.parseInt",
                                "org.lib.Tax.parse",
                                "org.lib.Tax.of",
                                "com.acme.Shop.buy")),
                        120))
                .containsExactly(
                        "  Error: failed",
                        "    at java.lang.A.of(A.java:1)",
                        "    ... 1 frame in JDK",
                        "    at org.lib.Tax.parse(Tax.java:1)",
                        "    ... 1 frame in Lib",
                        "    at com.acme.Shop.buy(Shop.java:1)");
    }

    @Test
    void withoutAFrameOfTheApplicationTheFirstThreeOutsideTheJdkAreShown() {
        assertThat(rows(
                        error(frames(
                                "java.lang.A.of",
                                "org.lib.A.run",
                                "org.lib.A$$SpringCGLIB$$0.run",
                                "org.lib.B.run",
                                "org.lib.C.run",
                                "org.lib.D.run",
                                "java.lang.Thread.run")),
                        120))
                .containsExactly(
                        "  Error: failed",
                        "    at java.lang.A.of(A.java:1)",
                        "    at org.lib.A.run(A.java:1)",
                        "    ... 1 frame in Spring",
                        "    at org.lib.B.run(B.java:1)",
                        "    at org.lib.C.run(C.java:1)",
                        "    ... 2 frames in Lib, JDK");
    }

    @Test
    void aWrapperSaysNeitherNullNorItsCauseInTheMiddle() {
        ThrowableSnapshot bare =
                new ThrowableSnapshot("java.lang.Error", "java.lang.Error", "", List.of(), null, List.of(), false);
        String cause = "Unique index or primary key violation";

        assertThat(rows(chain(thrown("Io", "I/O error for \"http://a/b\": null", List.of()), bare), 120))
                .startsWith("  Io: I/O error for \"http://a/b\"");
        assertThat(rows(
                        chain(
                                thrown("Sql", "could not execute [" + cause + "] [insert]", List.of()),
                                thrown("Db", cause, List.of())),
                        120))
                .containsExactly("  Sql: could not execute [...] [insert]", "  Caused by Db: " + cause);
    }

    private static ThrowableSnapshot withTraceback(String type, String message) {
        ThrowableSnapshot traceback = thrown(type, message, frames("org.lib.A.run", "io.netty.Loop.run"));
        return thrown("java.lang.Error", "failed", frames("org.lib.A.run"), traceback);
    }

    private List<StackTraceElement> randomFrames() {
        return Traces.randomFrames(random);
    }
}
