package dev.ansigate.autoconfigure.internal.observe.reason;

import io.micrometer.observation.Observation;
import io.micrometer.tracing.Span;
import io.micrometer.tracing.handler.TracingObservationHandler.TracingContext;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** Reads the trace id of an observation, which keeps its span after the span's scope has closed. */
public final class TraceIds {
    private static final boolean HAS_TRACING =
            ClassUtils.isPresent("io.micrometer.tracing.Span", TraceIds.class.getClassLoader());

    private TraceIds() {}

    /** Returns null without Micrometer Tracing, and for anything but the context of a traced observation. */
    public static @Nullable String of(@Nullable Object observation) {
        return HAS_TRACING ? Tracing.traceIdOf(observation) : null;
    }

    /** A class of its own, which is loaded only if Micrometer Tracing is there. */
    private static final class Tracing {
        static @Nullable String traceIdOf(@Nullable Object observation) {
            TracingContext tracing =
                    observation instanceof Observation.Context context ? context.get(TracingContext.class) : null;
            Span span = tracing == null ? null : tracing.getSpan();
            String id = span == null ? null : span.context().traceId();
            // A tracer that does nothing gives an empty id, or zeros.
            return id == null || id.chars().allMatch(c -> c == '0') ? null : id;
        }
    }
}
