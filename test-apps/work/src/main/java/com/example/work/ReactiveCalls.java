package com.example.work;

import io.micrometer.observation.ObservationRegistry;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.http.HttpMethod;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.reactive.function.client.WebClient;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Calls the depot from WebFlux, one call after the other, so that all but the first start on a thread of the client. */
@RestController
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
class ReactiveCalls {
    private final Depot depot;
    private final WebClient webClient;

    ReactiveCalls(Depot depot, ObservationRegistry observations) {
        this.depot = depot;
        this.webClient = WebClient.builder().observationRegistry(observations).build();
    }

    @GetMapping("/calls/{count}")
    Mono<Void> calls(@PathVariable int count) {
        return Flux.range(0, count)
                .concatMap(each -> call(HttpMethod.GET, "/s3cret?key=s3cret"))
                .then();
    }

    @GetMapping("/mixed")
    Mono<Void> mixed() {
        return call(HttpMethod.POST, "/orders")
                .then(call(HttpMethod.PUT, "/orders"))
                .then(call(HttpMethod.GET, "/down"))
                .onErrorComplete();
    }

    private Mono<Void> call(HttpMethod method, String path) {
        return webClient
                .method(method)
                .uri(depot.url(path))
                .retrieve()
                .toBodilessEntity()
                .then();
    }
}
