package dev.ansigate.logformat.internal.frameworks;

import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The checkpoints that Reactor lists in the message of its {@code OnAssemblyException}, without those that WebFlux sets
 * for every request.
 *
 * @param handler the request handler that one of WebFlux's checkpoints names, or null
 */
record ReactorTraceback(List<String> checkpoints, @Nullable String handler) {
    private static final String TYPE = "reactor.core.publisher.FluxOnAssembly$OnAssemblyException";
    private static final String INTRODUCTION =
            "The stacktrace has been enhanced by Reactor, refer to additional information below:";
    private static final String ASSEMBLY = "Assembly trace from producer [";
    private static final String SITES = "Error has been observed at the following site(s):";
    private static final String END = "Original Stack Trace:";
    private static final Pattern SITE_PREFIX = Pattern.compile("\t[*|_ ]*+(?:checkpoint ⇢ )?");
    private static final String TIMES = "(?: \\(observed \\d++ times\\))?";
    private static final Pattern HANDLER = Pattern.compile("Handler (.{1,500}) \\[DispatcherHandler]" + TIMES);

    /**
     * Spring 6 marks the checkpoint of a filter with the chain's name. Spring 7 uses the filter's {@code toString()}, which
     * is {@code Object}'s, or has the form {@code SomeFilter{…}} in Spring Security.
     */
    private static final Pattern ON_EVERY_REQUEST =
            Pattern.compile("(?:.* \\[(?:DefaultWebFilterChain|ExceptionHandlingWebHandler)]"
                    + "|[a-z][a-z0-9_.]{0,300}+(?<=\\.)[A-Z][\\w$/]*+@\\p{XDigit}{1,8}+"
                    + "|[A-Z]\\w{0,200}WebFilter\\{.*})" + TIMES);

    /** The group is the request, which the message of a {@code WebClientResponseException} names too. */
    private static final Pattern CLIENT_STATUS =
            Pattern.compile("\\d{3}(?: [A-Z_]++)? (from [A-Z]++ \\S{1,500}+) \\[DefaultWebClient]");

    /**
     * Returns null if the suppressed throwable is no traceback, or has a wording that is not known.
     *
     * @param failure the message of the throwable that the traceback belongs to
     */
    static @Nullable ReactorTraceback read(ThrowableSnapshot suppressed, String failure) {
        List<String> sites = sitesIn(suppressed);
        if (sites == null) {
            return null;
        }
        List<String> checkpoints = new ArrayList<>();
        String handler = null;
        for (String site : sites) {
            Matcher named = HANDLER.matcher(site);
            if (handler == null && named.matches()) {
                handler = named.group(1);
            } else if (!ON_EVERY_REQUEST.matcher(site).matches() && !repeats(site, failure)) {
                checkpoints.add(site);
            }
        }
        return new ReactorTraceback(checkpoints, handler);
    }

    private static boolean repeats(String site, String failure) {
        Matcher status = CLIENT_STATUS.matcher(site);
        return status.matches() && failure.regionMatches(0, site, 0, 4) && failure.endsWith(status.group(1));
    }

    private static @Nullable List<String> sitesIn(ThrowableSnapshot traceback) {
        if (!traceback.className().equals(TYPE) || !traceback.holdsNoOtherThrowable()) {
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
        boolean listHasStarted = false;
        for (String line : lines.subList(0, lines.size() - 1)) {
            Matcher prefix = SITE_PREFIX.matcher(line);
            if (prefix.lookingAt()) {
                sites.add(line.substring(prefix.end()));
            } else if (listHasStarted) {
                // A checkpoint's name may have several lines, as when it quotes an exception's message.
                sites.add(line);
            } else if (line.equals(SITES)) {
                listHasStarted = true;
            } else if (!line.startsWith(ASSEMBLY)) {
                return null;
            }
        }
        return sites;
    }
}
