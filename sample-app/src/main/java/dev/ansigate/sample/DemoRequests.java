package dev.ansigate.sample;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;

/** Sends the shop good, slow, invalid and failing requests, so that the console has something to show. */
final class DemoRequests {
    /** A row of the summary. */
    record Result(String request, String purpose, int status) {}

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final int port;

    private DemoRequests(int port) {
        this.port = port;
    }

    static List<Result> sendTo(int port) throws IOException, InterruptedException {
        DemoRequests shop = new DemoRequests(port);
        return List.of(
                shop.send("a good order", "POST", "/orders", order("tea", 2, "ada@example.com")),
                shop.send("a slow request", "GET", "/prices", ""),
                shop.send("an unknown item", "GET", "/stock/coffee", ""),
                shop.send("an invalid order", "POST", "/orders", order("tea", 0, "ada")),
                shop.send("an order that fails", "POST", "/orders", order("cake", 5, "ada@example.com")));
    }

    private static String order(String item, int quantity, String email) {
        return "{\"item\":\"%s\",\"quantity\":%d,\"email\":\"%s\"}".formatted(item, quantity, email);
    }

    private Result send(String purpose, String method, String path, String json)
            throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://localhost:" + port + path))
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(json))
                .build();
        return new Result(
                method + " " + path,
                purpose,
                client.send(request, HttpResponse.BodyHandlers.discarding()).statusCode());
    }
}
