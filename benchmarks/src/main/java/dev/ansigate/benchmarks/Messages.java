package dev.ansigate.benchmarks;

import java.util.List;

/** The messages of all log benchmarks. */
public final class Messages {
    /** Each with a place for a number. */
    public static final List<String> TEMPLATES = List.of(
            "Completed initialization in {} ms",
            "GET /api/orders/{} returned 200 for user=alice from 10.0.0.7:5123",
            "Bootstrapping Spring Data JPA repositories in DEFAULT mode, pass {}.",
            "Exposing {} endpoints beneath base path '/actuator'",
            "Payment {} was declined by the issuer and will be retried after the next settlement run",
            "Fetched https://example.com/catalog?page={}",
            "HikariPool-{} - Start completed.",
            "Order {} für Müller & Söhne shipped");

    private Messages() {}
}
