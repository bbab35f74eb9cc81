package dev.ansigate.autoconfigure.internal.observe.reason;

import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * A request and its response, as far as they are the same in Spring MVC and WebFlux.
 *
 * @param requestHeaders by name, in any letter case
 * @param responseHeaders gives the values of a header, joined by commas; an empty string if there are none
 */
public record Exchange(
        String method, Map<String, String> requestHeaders, int status, UnaryOperator<String> responseHeaders) {
    /** Returns the header's values, or an empty string. */
    public String requestHeader(String name) {
        return requestHeaders.getOrDefault(name, "");
    }

    /** Returns the header's values, or an empty string. */
    public String responseHeader(String name) {
        return responseHeaders.apply(name);
    }

    public boolean isRedirect() {
        return status / 100 == 3 && !responseHeader("Location").isEmpty();
    }

    /** Whether a browser asks if it may send a request from another origin. No controller runs for such a request. */
    public boolean isPreflight() {
        return method.equals("OPTIONS")
                && !requestHeader("Origin").isEmpty()
                && !requestHeader("Access-Control-Request-Method").isEmpty();
    }
}
