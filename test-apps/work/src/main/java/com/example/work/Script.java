package com.example.work;

import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.springframework.context.annotation.Profile;
import org.springframework.core.env.Environment;
import org.springframework.jms.core.JmsTemplate;
import org.springframework.stereotype.Component;

/** Gives the application each kind of work. Each line that starts with {@code fact:} must be the same on plain Spring Boot. */
@Component
@Profile("!waits")
record Script(
        Environment environment,
        JmsTemplate queues,
        Background background,
        Depot depot,
        Observed observed,
        MeterRegistry meters) {
    private static final int CROWD = 64;

    void run() throws IOException, InterruptedException {
        for (String order : List.of("s3cret", "s3cret", "bad s3cret")) {
            queues.convertAndSend("orders", order);
        }
        observed.messagesHandled.acquire(3);
        background.ticks.await();
        background.failures.await();
        if (environment.containsProperty("local.server.port")) {
            sendRequests();
        }
        depot.received.forEach(request -> System.out.println("fact: sent " + request));
        observed.spans.stream()
                .filter(span -> span.matches("(task|orders|http (get|post|put) \\[).*"))
                .forEach(span -> System.out.println("fact: span " + span));
        meters.getMeters().stream()
                .map(Meter::getId)
                .filter(id -> id.getName().matches("(tasks|jms|http.client).*(?<!active)"))
                .map(id -> "fact: meter " + id.getName() + " " + id.getTags())
                .sorted()
                .forEach(System.out::println);
    }

    private void sendRequests() throws IOException, InterruptedException {
        HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        for (String path : List.of("/mixed", "/chained", "/queries", "/depth")) {
            HttpResponse<String> response = client.send(request(path), HttpResponse.BodyHandlers.ofString());
            System.out.println("fact: " + path + " " + response.statusCode()
                    + (response.statusCode() == 200 ? " " + response.body() : ""));
        }
        IntStream.range(0, CROWD)
                .mapToObj(
                        i -> client.sendAsync(request("/calls/" + (1 + i % 8)), HttpResponse.BodyHandlers.discarding()))
                .toList()
                .forEach(CompletableFuture::join);
    }

    private HttpRequest request(String path) {
        return HttpRequest.newBuilder(
                        URI.create("http://127.0.0.1:" + environment.getProperty("local.server.port") + path))
                .build();
    }
}
