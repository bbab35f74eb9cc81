package dev.ansigate.logformat.internal.trace;

import static dev.ansigate.logformat.internal.trace.Traces.frames;
import static dev.ansigate.logformat.internal.trace.Traces.thrown;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** For any series of failures, each distinct text reaches the screen, however the repeats are shortened. */
class NoTextIsLostTest {
    private static final Pattern MARK = Pattern.compile("<\\w+>");

    private final FailureWriter writer = new FailureWriter(Traces.trace(null), CompactTrace.Frames.FOLDED, null);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void eachDistinctMessageAndCheckpointIsShownByTheTimeItHasBeenLogged(int seed) {
        Random random = new Random(seed);
        Set<String> onScreen = new HashSet<>();
        int repeats = 0;
        int newWrappers = 0;
        long time = 0;
        for (int event = 0; event < 600; event++) {
            Generator generator = new Generator(random.nextInt(12), random, event);
            ThrowableSnapshot failure = generator.failure();
            time += random.nextInt(100) == 0 ? 61_000 : 10;

            String shown = write(failure, time, 40 + random.nextInt(100));

            MARK.matcher(shown).results().map(MatchResult::group).forEach(onScreen::add);
            assertThat(generator.marks).as("event %d:%n%s", event, shown).allMatch(onScreen::contains);
            String unwrapped = shown.replaceAll("\\s+", " ");
            repeats += unwrapped.contains(" time)") ? 1 : 0;
            newWrappers += unwrapped.contains(", as at") && !unwrapped.contains(" time)") ? 1 : 0;
        }
        // Control: the series has exercised both kinds of shortening.
        assertThat(repeats).isGreaterThan(100);
        assertThat(newWrappers).isGreaterThan(10);
    }

    @Test
    void textsBeyondThoseThatAreRememberedAreShownAgain() {
        ThrowableSnapshot[] suppressed = IntStream.range(0, 100)
                .mapToObj(i -> thrown("Retry", "<attempt" + i + ">", frames("com.acme.Shop.buy")))
                .toArray(ThrowableSnapshot[]::new);
        ThrowableSnapshot failure = thrown("Failed", "gave up", frames("com.acme.Shop.buy"), suppressed);
        write(failure, 0, 120);

        assertThat(write(failure, 1, 120)).contains("2nd time", "<attempt0>").doesNotContain("<attempt99>");
    }

    private String write(ThrowableSnapshot failure, long time, int width) {
        SpanBuffer out = new SpanBuffer();
        writer.write(failure, time, width, out);
        return out.text();
    }

    /** Makes a failure of one of a few shapes. Most of its texts are usual for their position, and some are new. */
    private static final class Generator {
        final List<String> marks = new ArrayList<>();
        private final int shapeNumber;
        private final Random shape;
        private final Random random;
        private final int event;

        Generator(int shapeNumber, Random random, int event) {
            this.shapeNumber = shapeNumber;
            this.shape = new Random(shapeNumber * 7919L);
            this.random = random;
            this.event = event;
        }

        /** The same root cause comes alone, and in one or two wrappers. */
        ThrowableSnapshot failure() {
            List<ThrowableSnapshot> chain = new ArrayList<>();
            for (int left = random.nextInt(3); left >= 0; left--) {
                chain.add(0, throwable(0));
            }
            return ThrowableSnapshot.linked(chain);
        }

        private ThrowableSnapshot throwable(int depth) {
            List<StackTraceElement> frames = frames("com.acme.Shop.buy:" + (1 + shape.nextInt(3)));
            List<ThrowableSnapshot> suppressed = new ArrayList<>();
            if (shape.nextInt(3) == 0) {
                suppressed.add(thrown(
                        "reactor.core.publisher.FluxOnAssembly$OnAssemblyException",
                        "\nError has been observed at the following site(s):\n\t*__checkpoint ⇢ " + mark()
                                + "\n\t*__checkpoint ⇢ " + mark() + "\nOriginal Stack Trace:",
                        frames));
            }
            for (int left = depth < 2 ? shape.nextInt(3) : 0; left > 0; left--) {
                suppressed.add(
                        switch (shape.nextInt(4)) {
                            case 0 -> Traces.chain(throwable(depth + 1), throwable(depth + 1));
                            case 1 ->
                                thrown(
                                        "reactor.core.Exceptions$CompositeException",
                                        "Multiple exceptions",
                                        frames,
                                        throwable(2),
                                        throwable(2));
                            default -> throwable(depth + 1);
                        });
            }
            // The mark stands where a cut would lose it: at the end of a long message, or on its second line.
            String start = List.of("", "word ".repeat(30), "first line\n").get(shape.nextInt(3));
            return thrown("Failed", start + mark(), frames, suppressed.toArray(ThrowableSnapshot[]::new));
        }

        private String mark() {
            String variant = random.nextInt(10) == 0 ? "e" + event : "v" + random.nextInt(2);
            marks.add("<s" + shapeNumber + "p" + marks.size() + variant + ">");
            return marks.get(marks.size() - 1);
        }
    }
}
