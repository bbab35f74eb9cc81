package dev.ansigate.logformat.internal.exceptions;

import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A throwable as it was before it passed one of Reactor's checkpoints, which WebFlux puts around every handler. There
 * Reactor moves all its frames but the first to a suppressed throwable, whose message lists the checkpoints.
 *
 * @param suppressed the suppressed throwables other than Reactor's
 * @param sites the checkpoints and assembly sites, without those that WebFlux adds to every request
 * @param handler the handler that WebFlux names, if it names one
 */
public record ReactorFailure(
        List<StackTraceElement> frames,
        List<ThrowableSnapshot> suppressed,
        List<String> sites,
        @Nullable String handler) {
    private static final String TRACEBACK = "reactor.core.publisher.FluxOnAssembly$OnAssemblyException";
    private static final String INTRODUCTION =
            "The stacktrace has been enhanced by Reactor, refer to additional information below:";
    private static final String ASSEMBLY = "Assembly trace from producer [";
    private static final String SITES = "Error has been observed at the following site(s):";
    private static final String END = "Original Stack Trace:";
    private static final Pattern SITE_PREFIX = Pattern.compile("\t[*|_ ]*+(?:checkpoint ⇢ )?");
    private static final Pattern HANDLER = Pattern.compile("Handler (.{1,500}) \\[DispatcherHandler]");
    private static final Pattern ON_EVERY_REQUEST =
            Pattern.compile(".* \\[(?:DefaultWebFilterChain|ExceptionHandlingWebHandler)]"
                    + "|org\\.springframework\\.security\\.web\\.server\\.WebFilterChainProxy@\\p{XDigit}+");

    /** A throwable that Reactor has not changed, or has changed in a way that we do not know, keeps all its parts. */
    public static ReactorFailure of(ThrowableSnapshot thrown) {
        for (int i = 0; i < thrown.suppressed().size() && thrown.frames().size() <= 1; i++) {
            ThrowableSnapshot traceback = thrown.suppressed().get(i);
            List<String> sites = sitesIn(traceback);
            if (sites != null) {
                List<ThrowableSnapshot> others = new ArrayList<>(thrown.suppressed());
                others.remove(i);
                return withoutWebFluxSites(
                        traceback.frames().isEmpty() ? thrown.frames() : traceback.frames(), others, sites);
            }
        }
        return new ReactorFailure(thrown.frames(), thrown.suppressed(), List.of(), null);
    }

    /** Whether the throwable only bundles several failures, which it holds as suppressed throwables. */
    public static boolean isComposite(ThrowableSnapshot thrown) {
        return thrown.className().equals("reactor.core.Exceptions$CompositeException")
                && thrown.message().equals("Multiple exceptions")
                && thrown.cause() == null;
    }

    /** Whether Reactor added the suppressed throwable to record the frames of a thread that waited in {@code block}. */
    public static boolean marksBlockingCall(ThrowableSnapshot suppressed) {
        return suppressed.header().equals("java.lang.Exception: #block terminated with an error");
    }

    private static ReactorFailure withoutWebFluxSites(
            List<StackTraceElement> frames, List<ThrowableSnapshot> suppressed, List<String> sites) {
        List<String> kept = new ArrayList<>();
        String handler = null;
        for (String site : sites) {
            Matcher named = HANDLER.matcher(site);
            if (handler == null && named.matches()) {
                handler = named.group(1);
            } else if (!ON_EVERY_REQUEST.matcher(site).matches()) {
                kept.add(site);
            }
        }
        return new ReactorFailure(frames, suppressed, kept, handler);
    }

    private static @Nullable List<String> sitesIn(ThrowableSnapshot traceback) {
        if (!traceback.className().equals(TRACEBACK)
                || traceback.cause() != null
                || !traceback.suppressed().isEmpty()) {
            return null;
        }
        // Older versions of Logback print getMessage, which lacks the introduction that toString has.
        String message = traceback.message();
        List<String> lines = message.substring(message.startsWith(INTRODUCTION) ? INTRODUCTION.length() : 0)
                .strip()
                .lines()
                .toList();
        if (!lines.contains(SITES) || !lines.get(lines.size() - 1).equals(END)) {
            return null;
        }
        List<String> sites = new ArrayList<>();
        for (String line : lines.subList(0, lines.size() - 1)) {
            Matcher prefix = SITE_PREFIX.matcher(line);
            if (prefix.lookingAt()) {
                sites.add(line.substring(prefix.end()));
            } else if (!line.equals(SITES) && !line.startsWith(ASSEMBLY)) {
                return null;
            }
        }
        return sites;
    }
}
