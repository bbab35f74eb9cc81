package dev.ansigate.autoconfigure.internal.observe.web;

import dev.ansigate.autoconfigure.internal.observe.reason.CorsReason;
import dev.ansigate.autoconfigure.internal.observe.reason.Exchange;
import dev.ansigate.autoconfigure.internal.observe.reason.HeaderReason;
import dev.ansigate.autoconfigure.internal.observe.reason.Redirect;
import dev.ansigate.autoconfigure.internal.observe.reason.RequestSecrets;
import dev.ansigate.logformat.internal.notice.Reason;
import java.util.function.Supplier;

/**
 * What a request's line says beyond the status.
 *
 * @param handlerRan false if the handler that Spring has chosen is known not to have run, so that the line must not name it
 */
record Explanation(Reason reason, boolean handlerRan) {
    static final Explanation NONE = new Explanation(Reason.NONE, /* handlerRan= */ true);

    /**
     * Combines what the headers show with what the web stack has reported.
     *
     * @param pastCors whether the request is known to have gone past the check of CORS
     * @param reported gives the reason from the stack's events, attributes and exceptions
     */
    static Explanation of(
            Exchange exchange, Supplier<RequestSecrets> secrets, boolean pastCors, Supplier<Reason> reported) {
        Reason why = reported.get();
        String cors = CorsReason.ofRefusal(exchange, pastCors || !why.equals(Reason.NONE));
        if (!cors.isEmpty()) {
            return new Explanation(Reason.of(cors), /* handlerRan= */ false);
        }
        return new Explanation(
                Redirect.of(exchange, secrets)
                        .and(why.equals(Reason.NONE) ? HeaderReason.of(exchange) : why)
                        .and(HeaderReason.ofMalformedContentType(exchange))
                        .and(CorsReason.ofPreflight(exchange)),
                /* handlerRan= */ !exchange.isPreflight());
    }

    Explanation withoutHandler() {
        return new Explanation(reason, /* handlerRan= */ false);
    }

    /** Adds the counts of queries and calls. Their rows quote statements and hosts, which may hold the request's values. */
    Explanation withCounts(Reason counts, Supplier<RequestSecrets> secrets) {
        return and(counts.rows().isEmpty() ? counts : counts.map(secrets.get()::withoutValues));
    }

    Explanation and(Reason more) {
        return new Explanation(reason.and(more), handlerRan);
    }
}
