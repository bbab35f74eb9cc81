package dev.ansigate.internal.terminal;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a Windows console, without echo and as the bytes that a Unix terminal in raw mode would send. It works while
 * stdin is a pipe, which JLine's own terminal does not.
 *
 * <p>The only native call that can do so waits for a key and cannot be called off. So each call runs on a thread of its
 * own, which ends with the key. A call is made only when a reader asks for more, and so none is left after an answer.
 */
final class ConsoleKeys extends InputStream {
    /** A key that has been pressed already arrives within this time from the start of the native call. */
    private static final long WAITING_KEY_MILLIS = 50;

    private static final int NO_KEY = -2;

    /** A key without a character comes as one of two prefixes and its scan code. This prefix is a letter too. */
    private static final int PREFIX_OR_LETTER = 0xe0;

    private static final int PREFIX = 0;

    private static final Map<Integer, String> SEQUENCES_BY_SCAN_CODE = Map.ofEntries(
            Map.entry(71, "\033[H"),
            Map.entry(72, "\033[A"),
            Map.entry(73, "\033[5~"),
            Map.entry(75, "\033[D"),
            Map.entry(77, "\033[C"),
            Map.entry(79, "\033[F"),
            Map.entry(80, "\033[B"),
            Map.entry(81, "\033[6~"),
            Map.entry(82, "\033[2~"),
            Map.entry(83, "\033[3~"),
            Map.entry(115, "\033[1;5D"),
            Map.entry(116, "\033[1;5C"));

    private final Callable<Integer> readKey;
    private final Executor callThreads;
    private final Deque<Integer> bytes = new ArrayDeque<>();
    private @Nullable FutureTask<Integer> call;

    ConsoleKeys(Callable<Integer> readKey, Executor callThreads) {
        this.readKey = readKey;
        this.callThreads = callThreads;
    }

    /**
     * It returns the superclass, so that the JVM's verifier does not load this class on other systems.
     *
     * @param readKey answers as {@link WindowsConsole#readKey} does
     */
    static InputStream of(Callable<Integer> readKey) {
        return new ConsoleKeys(readKey, task -> {
            Thread reader = new Thread(task, "ansigate-key");
            reader.setDaemon(true);
            reader.start();
        });
    }

    @Override
    public synchronized int available() throws IOException {
        if (bytes.isEmpty()) {
            takeKey(WAITING_KEY_MILLIS);
        }
        return bytes.size();
    }

    @Override
    public synchronized int read() throws IOException {
        while (bytes.isEmpty()) {
            takeKey(Long.MAX_VALUE);
        }
        return bytes.remove();
    }

    /** It reads one byte at most, and so no key that the caller has not asked for. */
    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        return super.read(target, offset, Math.min(length, 1));
    }

    private void takeKey(long millis) throws IOException {
        int first = nextByte(millis);
        if (first != PREFIX && first != PREFIX_OR_LETTER) {
            addUnlessNoKey(first);
            return;
        }
        int second = nextByte(first == PREFIX ? Long.MAX_VALUE : WAITING_KEY_MILLIS);
        String sequence = SEQUENCES_BY_SCAN_CODE.get(second);
        if (sequence != null) {
            sequence.chars().forEach(bytes::add);
        } else if (first == PREFIX_OR_LETTER) {
            bytes.add(first);
            addUnlessNoKey(second);
        }
    }

    private void addUnlessNoKey(int value) {
        if (value != NO_KEY) {
            bytes.add(value);
        }
    }

    private int nextByte(long millis) throws IOException {
        try {
            if (call == null) {
                CountDownLatch begun = new CountDownLatch(1);
                call = new FutureTask<>(() -> {
                    begun.countDown();
                    return readKey.call();
                });
                callThreads.execute(call);
                // On a busy machine, a thread's start alone can outlast the wait for the scan code of an arrow key.
                begun.await();
            }
            int value = call.get(millis, TimeUnit.MILLISECONDS);
            call = null;
            return value;
        } catch (TimeoutException notYet) {
            return NO_KEY;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("The thread was interrupted");
        } catch (ExecutionException e) {
            throw new IOException("The console's keys cannot be read", e);
        }
    }
}
