package dev.ansigate.autoconfigure.internal.observe.reason;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.springframework.http.HttpHeaders;
import org.springframework.util.function.SingletonSupplier;

/** Reads Spring's {@link HttpHeaders} into the forms that {@link Exchange} takes. */
public final class HeaderValues {
    private HeaderValues() {}

    /** Returns a copy of a request's headers. */
    public static Map<String, String> ofRequest(HttpHeaders headers) {
        return joined(headers, ";");
    }

    /** Returns a lookup of a response's headers. It copies them at its first use, which most successes never get to. */
    public static UnaryOperator<String> ofResponse(HttpHeaders headers) {
        SingletonSupplier<Map<String, String>> copy = SingletonSupplier.of(() -> joined(headers, ", "));
        return name -> copy.obtain().getOrDefault(name, "");
    }

    /** The methods that get one header's values have other signatures in Spring 6 than in Spring 7, and {@code forEach} has not. */
    private static Map<String, String> joined(HttpHeaders headers, String separator) {
        Map<String, String> copy = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        headers.forEach((name, values) -> copy.put(name, String.join(separator, values)));
        return copy;
    }
}
