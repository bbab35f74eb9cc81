package dev.ansigate.logformat.internal.trace;

import static dev.ansigate.logformat.internal.trace.Traces.chain;
import static dev.ansigate.logformat.internal.trace.Traces.error;
import static dev.ansigate.logformat.internal.trace.Traces.frames;
import static dev.ansigate.logformat.internal.trace.Traces.thrown;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A failure that comes again, and the file that has all frames. */
class FailureWriterTest {
    private static final List<StackTraceElement> FRAMES =
            frames("com.acme.Shop.buy:7", "org.lib.A.run", "org.lib.B.run");
    private static final Pattern LINK = Pattern.compile("target.ansigate.traces\\.log:(\\d+)");

    @TempDir
    Path project;

    private Path file;
    private FailureWriter writer;

    @BeforeEach
    void makeAProject() throws IOException {
        Files.createFile(project.resolve("pom.xml"));
        file = Files.createDirectory(project.resolve("target")).resolve("ansigate/traces.log");
        writer = writer(CompactTrace.Frames.FOLDED);
    }

    @Test
    void aFailureWithTheSameFramesIsOneRowWithItsOwnMessage() {
        assertThat(write(error(FRAMES), 0)).hasLineCount(3);

        for (String count : List.of("2nd", "3rd", "4th")) {
            assertThat(write(thrown("java.lang.Error", "order " + count, FRAMES), 1000)
                            .strip())
                    .matches("Error: order " + count + "   at Shop.java:7, as at \\d\\d:\\d\\d:00 \\(" + count
                            + " time\\)");
        }
    }

    @Test
    void aWrappersMessageThatHasChangedIsNotLost() {
        write(chain(thrown("Billing", "order 17", FRAMES), error(FRAMES)), 0);

        assertThat(write(chain(thrown("Billing", "order 17", FRAMES), error(FRAMES)), 1))
                .hasLineCount(1);
        assertThat(write(chain(thrown("Billing", "order 18", FRAMES), error(FRAMES)), 2))
                .hasLineCount(2)
                .contains("Billing: order 18", "3rd time");
    }

    @Test
    void aSuppressedMessageThatHasChangedIsShownWithTheThrowableThatHoldsIt() {
        write(withRollback("rollback skipped"), 0);

        assertThat(write(withRollback("rollback skipped"), 1)).hasLineCount(1);
        for (String count : List.of("3rd", "4th")) {
            assertThat(write(withRollback("3 rows are half written"), 2).lines())
                    .satisfiesExactly(
                            row -> assertThat(row).startsWith("  Error: failed").endsWith(count + " time)"),
                            row -> assertThat(row).isEqualTo("    Suppressed Rollback: no luck"),
                            row -> assertThat(row).isEqualTo("    Caused by Db: 3 rows are half written"));
        }
    }

    private static ThrowableSnapshot withRollback(String message) {
        ThrowableSnapshot rollback = chain(thrown("Rollback", "no luck", FRAMES), thrown("Db", message, FRAMES));
        return thrown("java.lang.Error", "failed", FRAMES, rollback);
    }

    @Test
    void aKnownFailureInANewWrapperRefersToItsEntry() {
        ThrowableSnapshot wrapped = chain(thrown("Step", "chunk 4", frames("com.acme.Job.run:3")), error(FRAMES));
        write(error(FRAMES), 0);

        assertThat(write(wrapped, 14).lines())
                .satisfiesExactly(
                        row -> assertThat(row).isEqualTo("  Step: chunk 4"),
                        row -> assertThat(row).isEqualTo("    at com.acme.Job.run(Job.java:3)"),
                        row -> assertThat(row)
                                .matches("  Caused by Error: failed   at Shop.java:7, as at \\d\\d:\\d\\d:00"));
        assertThat(write(error(FRAMES), 1000)).hasLineCount(1).contains("(2nd time)");
        assertThat(write(wrapped, 1014)).hasLineCount(1).contains("(2nd time)");
    }

    @Test
    void aRootCauseThatComesAgainWithoutItsWrapperRefersToItsEntry() {
        write(chain(thrown("Step", "chunk 4", frames("com.acme.Job.run:3")), error(FRAMES)), 0);

        assertThat(write(error(FRAMES), 14).strip()).matches("Error: failed   at Shop.java:7, as at \\d\\d:\\d\\d:00");
    }

    @Test
    void framesThatDifferOnlyInTheirFileAreTwoFailuresAndNoRecursion() {
        List<StackTraceElement> scripts = Stream.of("tax.groovy", "fees.groovy", "rates.groovy")
                .map(name -> new StackTraceElement("com.acme.Script", "run", name, 3))
                .toList();
        write(error(scripts.subList(0, 1)), 0);

        assertThat(write(error(scripts.subList(1, 2)), 1))
                .contains("fees.groovy:3")
                .doesNotContain("tax.groovy");
        assertThat(write(error(scripts), 2)).contains("tax.groovy:3", "fees.groovy:3", "rates.groovy:3");
    }

    @Test
    void aMessageIsCutOnlyIfItHasBeenShown() {
        String message = "word ".repeat(40) + "\nend";
        write(thrown("java.lang.Error", message, FRAMES), 0);

        assertThat(write(thrown("java.lang.Error", message, FRAMES), 1))
                .hasLineCount(1)
                .contains("...   at Shop.java:7");
        assertThat(write(thrown("java.lang.Error", message + " of another", FRAMES), 2))
                .contains("end of another");
    }

    @Test
    void onANarrowTerminalARepeatGivesUpItsPlaceToStayOnOneRow() {
        ThrowableSnapshot failure =
                thrown("org.lib.TemplateProcessingException", "Error resolving the template of the receipt", FRAMES);
        write(failure, 0);

        SpanBuffer out = new SpanBuffer();
        writer.write(failure, 1, 80, out);

        assertThat(out.text().lines())
                .singleElement()
                .asString()
                .matches("  TemplateProcessingException: Error resolving .*   as at [\\d:]{8} \\(2nd time\\)");
    }

    @Test
    void itIsWholeAgainAfterAQuietMinuteAndOnAnotherConsole() {
        write(error(FRAMES), 0);

        assertThat(write(error(FRAMES), 50_000)).contains("2nd time");
        assertThat(write(error(FRAMES), 100_000)).contains("3rd time");
        assertThat(write(error(FRAMES), 161_000)).hasLineCount(3);
        writer = writer(CompactTrace.Frames.FOLDED);
        assertThat(write(error(FRAMES), 161_001)).hasLineCount(3);
    }

    @Test
    void anyOtherTypeFrameOrTemplateLineMakesAnotherFailure() {
        String template = "org.thymeleaf.exceptions.TemplateProcessingException";

        for (ThrowableSnapshot each : List.of(
                error(frames("com.acme.Shop.Aa")),
                error(frames("com.acme.Shop.BB")),
                error(frames("com.acme.Shop.BB:2")),
                thrown("Other", "failed", frames("com.acme.Shop.Aa")),
                chain(error(FRAMES), error(frames("com.acme.Shop.Aa"))),
                thrown("java.lang.Error", "failed", frames("com.acme.Shop.Aa"), error(FRAMES)),
                thrown(template, "x (template: \"a\" - line 1, col 1)", FRAMES),
                thrown(template, "x (template: \"a\" - line 2, col 1)", FRAMES),
                error(List.of()),
                error(List.of()))) {
            assertThat(write(each, 0)).doesNotContain(" time)");
        }
    }

    @Test
    void everyFrameIsOnTheScreenOrCountedThereAndIsInTheFile() throws IOException {
        Random random = new Random(29);
        for (int round = 0; round < 300; round++) {
            // Each throwable ends in a frame of its own, so that they share none.
            List<List<StackTraceElement>> stacks = Stream.of("A", "B", "C")
                    .map(end -> Stream.concat(
                                    Traces.randomFrames(random).stream(), frames("org.end." + end + ".run").stream())
                            .toList())
                    .toList();
            ThrowableSnapshot failure =
                    chain(thrown("Outer", "s3cret", stacks.get(0), error(stacks.get(1))), error(stacks.get(2)));
            List<String> all = stacks.stream()
                    .flatMap(List::stream)
                    .map(frame -> "at " + frame)
                    .toList();

            String shown = write(failure, round * 100_000L);

            assertThat(accountedFor(shown)).as(shown).isEqualTo(all.size());
            assertThat(linkedEntry(shown).stream().map(String::strip).filter(line -> line.startsWith("at ")))
                    .containsExactlyElementsOf(all);
        }
        assertThat(file).content().doesNotContain("s3cret", "failed");
    }

    @Test
    void withAllFramesNoneIsCountedAndNoFailureIsShortened() {
        writer = writer(CompactTrace.Frames.ALL);
        ThrowableSnapshot failure = chain(thrown("Outer", "", frames("org.lib.C.run")), error(FRAMES));

        assertThat(List.of(write(failure, 0), write(failure, 1)))
                .allSatisfy(shown -> assertThat(shown).hasLineCount(6).doesNotContain("..."));
    }

    @Test
    void twoConsolesOfOneProcessEachLinkToTheirOwnEntries() throws Exception {
        List<CompletableFuture<Map<Integer, String>>> applications = Stream.of(0, 1000)
                .map(first -> CompletableFuture.supplyAsync(
                        () -> {
                            FailureWriter own = writer(CompactTrace.Frames.FOLDED);
                            return IntStream.range(first, first + 100)
                                    .boxed()
                                    .collect(Collectors.toMap(line -> line, line -> write(own, atLine(line), 0)));
                        },
                        task -> new Thread(task).start()))
                .toList();

        CompletableFuture.allOf(applications.toArray(CompletableFuture[]::new)).get();

        for (CompletableFuture<Map<Integer, String>> application : applications) {
            for (Map.Entry<Integer, String> shown : application.get().entrySet()) {
                assertThat(linkedEntry(shown.getValue()))
                        .contains("\tat com.acme.Shop.buy(Shop.java:" + shown.getKey() + ")");
            }
        }
    }

    /** To the file system, a thread that opens the file by itself is the same as another process. */
    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "under Wine, two appends at one moment overwrite each other")
    void linksAreRightWhileAnotherProcessAppends() throws Exception {
        write(atLine(0), 0);
        Semaphore turns = new Semaphore(0);
        FutureTask<Void> other = new FutureTask<>(() -> {
            for (int entry = 0; entry < 2000; entry++) {
                turns.acquire();
                Files.writeString(file, "another process\nError\n\n", StandardOpenOption.APPEND);
            }
            return null;
        });
        new Thread(other).start();

        Map<Integer, String> shownByLine = new HashMap<>();
        for (int line = 1; line <= 100; line++) {
            turns.release(20);
            shownByLine.put(line, write(atLine(line), 0));
        }
        other.get();

        for (Map.Entry<Integer, String> shown : shownByLine.entrySet()) {
            assertThat(linkedEntry(shown.getValue()))
                    .contains("\tat com.acme.Shop.buy(Shop.java:" + shown.getKey() + ")");
        }
    }

    @Test
    void aCleanOrAFolderThatCannotBeWrittenCostsOnlyTheLink() throws IOException {
        write(atLine(1), 0);
        for (Path built : List.of(file, file.getParent(), project.resolve("target"))) {
            Files.delete(built);
        }

        assertThat(write(atLine(2), 0)).contains("Shop.java:2").doesNotContainPattern(LINK);
        assertThat(project.resolve("target")).doesNotExist();

        Files.createDirectory(project.resolve("target"));
        assertThat(write(atLine(3), 0)).contains("traces.log:2");

        // Permissions do not bind root, so a folder takes the file's place.
        Files.delete(file);
        Files.createDirectory(file);
        assertThat(write(atLine(4), 0)).contains("Shop.java:4").doesNotContainPattern(LINK);
    }

    @Test
    void gradleGetsItsOwnFolderAndAFolderThatIsNoProjectGetsNothing() throws IOException {
        Files.delete(project.resolve("pom.xml"));
        Files.createDirectory(project.resolve("build"));
        assertThat(write(atLine(1), 0)).doesNotContain("traces.log");

        Files.createFile(project.resolve("build.gradle.kts"));
        assertThat(write(writer(CompactTrace.Frames.FOLDED), atLine(1), 0))
                .containsPattern("build.ansigate.traces.log:2");
    }

    @Test
    void aHundredThousandFailuresLeaveTheHeapFlatAndTheFilesBounded() throws IOException {
        long before = 0;
        String last = "";
        for (int line = 0; line < 100_000; line++) {
            before = line == 10_000 ? usedHeap() : before;
            last = write(atLine(line), line);
        }

        assertThat(usedHeap() - before).isLessThan(1_000_000);
        assertThat(linkedEntry(last)).contains("\tat com.acme.Shop.buy(Shop.java:99999)");
        assertThat(file.getParent().toFile().listFiles())
                .hasSize(2)
                .allMatch(each -> each.length() <= TraceFile.FULL_BYTES);
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "making a link takes a privilege there")
    void nothingIsWrittenThroughASymbolicLink(@TempDir Path elsewhere) throws IOException {
        Path target = Files.writeString(elsewhere.resolve("profile"), "mine");
        Files.createSymbolicLink(file.getParent(), elsewhere);
        assertThat(write(atLine(1), 0)).contains("Shop.java:1").doesNotContain("traces.log");

        Files.delete(file.getParent());
        Files.createDirectory(file.getParent());
        Files.createSymbolicLink(file, target);
        assertThat(write(atLine(2), 0)).doesNotContain("traces.log");

        Files.delete(file);
        Files.createSymbolicLink(file, elsewhere.resolve("absent"));
        assertThat(write(atLine(3), 0)).doesNotContain("traces.log");

        assertThat(elsewhere.toFile().list()).containsExactly("profile");
        assertThat(target).hasContent("mine");
    }

    private static long usedHeap() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static ThrowableSnapshot atLine(int line) {
        return error(frames("com.acme.Shop.buy:" + line, "org.lib.A.run"));
    }

    /** Adds up the rows of frames and the counts, as a reader would. */
    private static int accountedFor(String shown) {
        int frames = 0;
        for (String row : shown.lines().map(String::strip).toList()) {
            Matcher cycle = Pattern.compile(
                            "\\.{3} (?:this frame|these (\\d+) frames)(?:, with (\\d+) in .*,)? (?:once more|(\\d+) more times)")
                    .matcher(row);
            if (cycle.lookingAt()) {
                int hidden = number(cycle.group(2), 0);
                frames += hidden + (number(cycle.group(1), 1) + hidden) * number(cycle.group(3), 1);
            }
            frames += row.startsWith("at ") ? 1 : 0;
            frames += Pattern.compile("(?:^\\.{3}|;) (\\d+) ")
                    .matcher(row)
                    .results()
                    .mapToInt(count -> number(count.group(1), 0))
                    .sum();
        }
        return frames;
    }

    private static int number(String digits, int otherwise) {
        return digits == null ? otherwise : Integer.parseInt(digits);
    }

    private List<String> linkedEntry(String shown) throws IOException {
        Matcher link = LINK.matcher(shown);
        assertThat(link.find()).as(shown).isTrue();
        try (Stream<String> lines = Files.lines(file)) {
            return lines.skip(Long.parseLong(link.group(1)) - 1)
                    .takeWhile(line -> !line.isEmpty())
                    .toList();
        }
    }

    private FailureWriter writer(CompactTrace.Frames frames) {
        return new FailureWriter(Traces.trace(null), frames, new TraceFile(project));
    }

    private String write(ThrowableSnapshot thrown, long time) {
        return write(writer, thrown, time);
    }

    private static String write(FailureWriter writer, ThrowableSnapshot thrown, long time) {
        SpanBuffer out = new SpanBuffer();
        writer.write(thrown, time, 120, out);
        return out.text();
    }
}
