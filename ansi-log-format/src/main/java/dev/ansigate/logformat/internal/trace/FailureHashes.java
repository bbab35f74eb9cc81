package dev.ansigate.logformat.internal.trace;

import dev.ansigate.logformat.internal.wording.ShownException;
import dev.ansigate.logformat.internal.wording.TemplateLine;
import java.util.List;
import java.util.Objects;

/**
 * The hashes by which a failure is compared with earlier ones. A <em>key</em> stands for what failed where: types, frames
 * and lines of templates. A <em>text hash</em> stands for one {@link FailureText} at its position in the failure.
 *
 * <p>The hashes have 64 bits. {@code hashCode} will not do, since names as close as {@code Aa} and {@code BB} have the same.
 */
final class FailureHashes {
    /** Before JDK 18, the JVM replaces these frames with those of a generated class after a method's 15th reflective call. */
    private static final String REFLECTION = "jdk.internal.reflect.";

    private final long[] keys;

    /** @param seed keeps consoles apart, and a restarted application from the one before */
    FailureHashes(CauseChain chain, long seed) {
        keys = new long[chain.causes().size()];
        long hash = seed;
        for (int i = keys.length - 1; i >= 0; i--) {
            hash = mix(hash, chain.causes().get(i));
            keys[i] = hash;
        }
    }

    /** Returns the key that the throwable at this index of the chain would have if it were logged without its wrappers. */
    long keyFrom(int cause) {
        return keys[cause];
    }

    long of(FailureText text) {
        long hash = mix(keys[text.cause()], text.position());
        for (FailureText.Row row : text.rows()) {
            hash = mix(hash, row.text());
        }
        return hash;
    }

    List<Long> of(List<FailureText> texts) {
        return texts.stream().map(this::of).toList();
    }

    private static long mix(long start, CauseChain.Cause cause) {
        ShownException shown = cause.shown();
        long hash = mix(start, shown.thrown().className());
        // The frames that the throwable shares with its cause are in the hash already.
        for (StackTraceElement frame : cause.frames()) {
            if (!frame.getClassName().startsWith(REFLECTION)) {
                hash = mix(mix(hash, frame.getClassName()), frame.getMethodName());
                hash = mix(mix(hash, Objects.toString(frame.getFileName(), "")), frame.getLineNumber());
            }
        }
        // Any two lines of templates or scripts fail with the same frames, and so can two reactive handlers.
        TemplateLine template = shown.template();
        hash = template == null ? hash : mix(mix(hash, template.resource()), template.line());
        hash = mix(hash, Objects.toString(shown.script(), ""));
        hash = mix(hash, Objects.toString(shown.origin().handler(), ""));
        hash = mix(hash, shown.origin().checkpoints().size());
        return mix(mix(hash, cause.parts()), cause.suppressed());
    }

    private static long mix(long start, List<CauseChain> chains) {
        long hash = mix(start, chains.size());
        for (CauseChain chain : chains) {
            hash = mix(hash, chain.causes().size());
            for (CauseChain.Cause cause : chain.causes()) {
                hash = mix(hash, cause);
            }
        }
        return hash;
    }

    private static long mix(long start, String text) {
        long hash = mix(start, text.length());
        int i = 0;
        for (; i + 3 < text.length(); i += 4) {
            long firstTwo = (long) text.charAt(i) << 16 | text.charAt(i + 1);
            hash = mix(hash, firstTwo << 32 | (long) text.charAt(i + 2) << 16 | text.charAt(i + 3));
        }
        long rest = 0;
        for (; i < text.length(); i++) {
            rest = rest << 16 | text.charAt(i);
        }
        return mix(hash, rest);
    }

    private static long mix(long hash, long value) {
        return (Long.rotateLeft(hash, 29) ^ value) * 0x9e3779b97f4a7c15L;
    }
}
