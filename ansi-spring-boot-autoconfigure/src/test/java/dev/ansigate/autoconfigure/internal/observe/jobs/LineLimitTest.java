package dev.ansigate.autoconfigure.internal.observe.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.autoconfigure.internal.observe.waits.WatchedWork.Kind;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LineLimitTest {
    private static final long TENTH_OF_A_SECOND = 100_000_000;

    private final LineLimit limit = new LineLimit();

    @ParameterizedTest
    @ValueSource(strings = {"", "slow", "failed: IllegalStateException"})
    void aJobThatRunsTenTimesASecondForAMinuteTakesOneLine(String outcome) {
        assertThat(lines(Kind.JOB, outcome, 600)).containsExactly(0L);
    }

    @Test
    void theNextMinutesLineCountsTheRunsBetween() {
        assertThat(lines(Kind.MESSAGE, "", 601)).containsExactly(0L, 599L);
        assertThat(lines(Kind.JOB, "slow", 601)).containsExactly(0L, 599L);
    }

    @Test
    void aJobThatGoesWellHasNoLineAfterItsFirstRunWhateverThatWas() {
        assertThat(lines(Kind.JOB, "slow", 1)).hasSize(1);
        assertThat(lines(Kind.JOB, "", 6000)).isEmpty();
    }

    private List<Long> lines(Kind kind, String outcome, int runs) {
        return LongStream.range(0, runs)
                .flatMap(run -> limit.admit(kind, "orders", outcome, run * TENTH_OF_A_SECOND).stream())
                .boxed()
                .toList();
    }
}
