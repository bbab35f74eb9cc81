package dev.ansigate.autoconfigure.internal.observe.reason;

import dev.ansigate.logformat.internal.notice.Reason;
import org.springframework.util.ClassUtils;

/**
 * Tells from the headers what CORS has done to a request. Spring's {@code CorsProcessor} publishes nothing, but it adds
 * {@code Vary} to each response that it examines, and {@code Access-Control-Allow-Origin} to each that it accepts.
 */
public final class CorsReason {
    /** Spring 6 adds {@code Vary} also where no configuration applies, and then lets the request through. */
    private static final boolean VARY_PROVES_A_CONFIGURATION = ClassUtils.isPresent(
            "org.springframework.web.accept.ApiVersionStrategy", CorsReason.class.getClassLoader());

    private CorsReason() {}

    /**
     * Returns the words for a request that CORS has refused, or an empty string.
     *
     * @param wentFurther whether a later filter or the handler is known to have run
     */
    public static String ofRefusal(Exchange exchange, boolean wentFurther) {
        boolean looksRefused = exchange.status() == 403
                && !wentFurther
                && isFromAnotherOrigin(exchange)
                && !allowsOrigin(exchange)
                && exchange.responseHeader("Vary").contains("Access-Control-Request-Method")
                && exchange.responseHeader("Content-Type").isEmpty();
        if (!looksRefused) {
            return "";
        }
        return VARY_PROVES_A_CONFIGURATION || exchange.isPreflight() ? "refused by CORS" : "probably refused by CORS";
    }

    /** Returns why the browser will not send the request that this preflight has asked about, or else no reason. */
    public static Reason ofPreflight(Exchange exchange) {
        return exchange.isPreflight() && !allowsOrigin(exchange)
                ? Reason.of("no Access-Control-Allow-Origin was sent")
                : Reason.NONE;
    }

    private static boolean allowsOrigin(Exchange exchange) {
        return !exchange.responseHeader("Access-Control-Allow-Origin").isEmpty();
    }

    /** Behind a proxy, Spring may take the request's own host from a forwarded header. If in doubt, the origin is the same. */
    private static boolean isFromAnotherOrigin(Exchange exchange) {
        String origin = exchange.requestHeader("Origin").replaceFirst("^\\w+://", "");
        String hostName = origin.replaceFirst(":\\d+$", "");
        return !origin.isEmpty()
                && !origin.equalsIgnoreCase(exchange.requestHeader("Host").replaceFirst(":(80|443)$", ""))
                && !exchange.requestHeader("X-Forwarded-Host").contains(hostName)
                && !exchange.requestHeader("Forwarded").contains(hostName);
    }
}
