package dev.ansigate.autoconfigure.internal.observe.reason;

import dev.ansigate.logformat.internal.notice.Reason;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The target of a redirect, without the parts of an address that may hold secrets. */
public final class Redirect {

    private static final int LONGEST = 80;
    private static final Pattern SECRET_PARTS = Pattern.compile("(?s)[?#].*|;[^/?#]*|(?<=//)[^/?#]*@");

    private Redirect() {}

    /** A target on the host of the request's header of that name is shown as a path. */
    public static Reason of(
            int status, @Nullable String location, @Nullable String host, Supplier<RequestSecrets> secrets) {
        if (status / 100 != 3 || location == null) {
            return Reason.NONE;
        }
        String target = SECRET_PARTS.matcher(location).replaceAll("");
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
