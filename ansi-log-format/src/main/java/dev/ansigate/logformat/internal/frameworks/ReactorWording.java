package dev.ansigate.logformat.internal.frameworks;

import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import dev.ansigate.logformat.internal.wording.ShownException;
import dev.ansigate.logformat.internal.wording.ShownException.Origin;
import dev.ansigate.logformat.internal.wording.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Undoes what Reactor does to a throwable. At a checkpoint, which WebFlux puts around every handler, Reactor moves all
 * frames but the first to a suppressed throwable, whose message lists the checkpoints. And where several publishers
 * fail, it bundles their failures as the suppressed throwables of one that says nothing itself.
 */
final class ReactorWording implements Wording {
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

    @Override
    public ShownException interpret(ShownException exception, HiddenKeys hiddenKeys) {
        ThrowableSnapshot thrown = exception.thrown();
        if (thrown.suppressed().isEmpty()) {
            return exception;
        }
        Origin origin = beforeCheckpoints(exception.origin());
        if (!isComposite(thrown)) {
            return exception.withOrigin(origin);
        }
        Map<Boolean, List<ThrowableSnapshot>> byBlocking =
                origin.suppressed().stream().collect(Collectors.partitioningBy(ReactorWording::marksBlockingCall));
        return exception.withOrigin(new Origin(
                origin.frames(),
                byBlocking.getOrDefault(true, List.of()),
                origin.checkpoints(),
                origin.handler(),
                byBlocking.getOrDefault(false, List.of())));
    }

    /** Returns the argument if Reactor has not changed the throwable, or has changed it in a way that we do not know. */
    private static Origin beforeCheckpoints(Origin origin) {
        for (int i = 0; i < origin.suppressed().size() && origin.frames().size() <= 1; i++) {
            ThrowableSnapshot traceback = origin.suppressed().get(i);
            List<String> sites = sitesIn(traceback);
            if (sites != null) {
                List<ThrowableSnapshot> others = new ArrayList<>(origin.suppressed());
                others.remove(i);
                return withoutWebFluxSites(
                        traceback.frames().isEmpty() ? origin.frames() : traceback.frames(), others, sites);
            }
        }
        return origin;
    }

    /** Whether the throwable only bundles several failures, which it holds as suppressed throwables. */
    private static boolean isComposite(ThrowableSnapshot thrown) {
        return thrown.className().equals("reactor.core.Exceptions$CompositeException")
                && thrown.message().equals("Multiple exceptions")
                && thrown.cause() == null;
    }

    /** Whether Reactor added the suppressed throwable to record the frames of a thread that waited in {@code block}. */
    private static boolean marksBlockingCall(ThrowableSnapshot suppressed) {
        return suppressed.header().equals("java.lang.Exception: #block terminated with an error");
    }

    private static Origin withoutWebFluxSites(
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
        return new Origin(frames, suppressed, kept, handler, List.of());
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
