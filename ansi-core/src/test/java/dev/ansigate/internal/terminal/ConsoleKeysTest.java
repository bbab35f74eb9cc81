package dev.ansigate.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class ConsoleKeysTest {
    private final BlockingQueue<Integer> pressed = new LinkedBlockingQueue<>();
    private final InputStream keys = ConsoleKeys.of(pressed::take);

    @Test
    void aFunctionKeyIsDroppedAndAKeyOfTheNumberPadBecomesItsSequence() throws IOException {
        pressed.addAll(List.of(0, 59, 0, 80, (int) 'a'));

        assertThat(keys.readNBytes(4)).asString().isEqualTo("\033[Ba");
    }

    @Test
    void theLetterThatIsAlsoAPrefixStaysALetter() throws IOException {
        pressed.add(0xe0);
        assertThat(keys.read()).isEqualTo(0xe0);

        pressed.add((int) 'H');
        assertThat(keys.read()).isEqualTo('H');
    }

    @Test
    void askingWhatIsAvailableLosesNoKeyAndReadingTakesNoFurtherKey() throws IOException {
        assertThat(keys.available()).isZero();
        pressed.addAll(List.of((int) '\r', (int) 'x'));

        assertThat(keys.read()).isEqualTo('\r');
        assertThat(pressed).containsExactly((int) 'x');
    }

    @Test
    void theWaitForAPressedKeyDoesNotRunOutWhileTheThreadThatReadsItIsStillStarting() throws IOException {
        AtomicBoolean started = new AtomicBoolean();
        Executor late = CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS);
        InputStream onABusyMachine = new ConsoleKeys(
                () -> (int) 'a',
                task -> late.execute(() -> {
                    started.set(true);
                    task.run();
                }));

        onABusyMachine.available();

        assertThat(started).isTrue();
        assertThat(onABusyMachine.read()).isEqualTo('a');
    }
}
