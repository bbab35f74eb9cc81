package com.example.flux;

import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.reactive.function.client.WebClient;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Fails inside library calls, where Reactor moves the stack trace. */
@RestController
class FailureController {
    @GetMapping("/failures/library")
    Mono<LocalDate> library() {
        return Mono.just("soon").map(day -> LocalDate.parse(day));
    }

    @GetMapping("/failures/both")
    @SuppressWarnings("AlwaysThrows") // The failures are the point.
    Mono<Void> both() {
        Mono<LocalDate> day = Mono.fromCallable(() -> LocalDate.parse("soon"));
        Mono<Integer> count = Mono.fromCallable(() -> Integer.parseInt("many"));
        return Mono.whenDelayError(day, count);
    }

    @GetMapping("/failures/timeout")
    Mono<String> timeout(@RequestParam String at) {
        return Mono.<String>never().timeout(Duration.ofMillis(1)).checkpoint(at);
    }

    @GetMapping("/failures/filtered")
    Mono<String> filtered() {
        return Mono.<String>error(new IllegalStateException("Out of stock")).checkpoint("reserve");
    }

    @GetMapping("/failures/supplier")
    Mono<String> supplier(ServerHttpRequest request) {
        WebClient client =
                WebClient.create("http://127.0.0.1:" + request.getLocalAddress().getPort());
        return Mono.fromCallable(() -> askSupplier(client)).subscribeOn(Schedulers.boundedElastic());
    }

    private static String askSupplier(WebClient client) {
        Mono<String> price = client.get().uri("/refusal").retrieve().bodyToMono(String.class);
        return price.block();
    }

    @GetMapping("/refusal")
    ResponseEntity<String> refusal() {
        return ResponseEntity.status(422).body("no");
    }

    /** Spring Boot takes this for a client that has left, and passes it on to WebFlux. */
    @GetMapping("/failures/reset")
    Mono<String> reset() {
        return Mono.error(new IOException("Connection reset by peer"));
    }

    @GetMapping(path = "/failures/committed", produces = "text/event-stream")
    Flux<String> committed() {
        return Flux.just("first")
                .concatWith(Mono.delay(Duration.ofMillis(1)).then(Mono.error(new IllegalStateException("Feed ended"))));
    }
}
