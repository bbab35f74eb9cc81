package dev.ansigate.autoconfigure.internal.observe.reason;

import dev.ansigate.logformat.internal.notice.Reason;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** The target of a redirect, without the parts of an address that may hold secrets. */
public final class Redirect {
    private static final int LONGEST = 80;
    private static final Pattern SECRET_PARTS = Pattern.compile("(?s)[?#].*|;[^/?#]*|(?<=//)[^/?#]*@");

    private Redirect() {}

    /** Returns where the response redirects to, or no reason. A target on the request's own host is shown as a path. */
    public static Reason of(Exchange exchange, Supplier<RequestSecrets> secrets) {
        if (!exchange.isRedirect()) {
            return Reason.NONE;
        }
        String target =
                SECRET_PARTS.matcher(exchange.responseHeader("Location")).replaceAll("");
        String host = exchange.requestHeader("Host");
        for (String origin : List.of("http://" + host + "/", "https://" + host + "/")) {
            target = target.startsWith(origin) ? target.substring(origin.length() - 1) : target;
        }
        target = secrets.get().withoutValues(target);
        return Reason.of("to "
                + (target.isEmpty()
                        ? "the same path"
                        : target.length() > LONGEST ? target.substring(0, LONGEST) + "..." : target));
    }
}
