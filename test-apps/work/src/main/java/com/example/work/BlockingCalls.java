package com.example.work;

import io.micrometer.observation.ObservationRegistry;
import java.time.Duration;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestTemplate;
import org.springframework.web.reactive.function.client.WebClient;
import reactor.core.publisher.Mono;

/** Calls the depot with each of Spring's clients, and repeats a query, from Spring MVC. */
@RestController
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@SuppressWarnings({"deprecation", "removal"}) // Applications still use RestTemplate.
class BlockingCalls {
    private final Depot depot;
    private final JdbcTemplate database;
    private final RestClient restClient;
    private final RestTemplate restTemplate = new RestTemplate();
    private final WebClient webClient;

    BlockingCalls(Depot depot, JdbcTemplate database, ObservationRegistry observations) {
        this.depot = depot;
        this.database = database;
        this.restClient = RestClient.builder().observationRegistry(observations).build();
        this.restTemplate.setObservationRegistry(observations);
        this.webClient = WebClient.builder().observationRegistry(observations).build();
    }

    @GetMapping("/calls/{count}")
    void calls(@PathVariable int count) {
        for (int i = 0; i < count; i++) {
            restClient.get().uri(depot.url("/s3cret?key=s3cret")).retrieve().toBodilessEntity();
        }
    }

    @GetMapping("/mixed")
    void mixed() {
        restTemplate.postForLocation(depot.url("/orders"), "tea");
        webClient
                .put()
                .uri(depot.url("/orders"))
                .bodyValue("tea")
                .retrieve()
                .toBodilessEntity()
                .block();
        restClient
                .get()
                .uri(depot.url("/down"))
                .retrieve()
                .onStatus(status -> true, (request, response) -> {})
                .toBodilessEntity();
    }

    /** A thread of the client starts the second call, which therefore belongs to no request. The third is never answered. */
    @GetMapping("/chained")
    void chained() {
        Mono<?> call = webClient.get().uri(depot.url("/orders")).retrieve().toBodilessEntity();
        call.delayElement(Duration.ofMillis(1)).then(call).block();
        webClient
                .get()
                .uri(depot.url("/silent"))
                .retrieve()
                .toBodilessEntity()
                .takeUntilOther(Mono.fromFuture(depot.silentCallArrived))
                .block();
    }

    @GetMapping("/queries")
    void queries() {
        for (int i = 0; i < 6; i++) {
            database.queryForObject("select 1 + ?", Integer.class, i);
        }
        LoggerFactory.getLogger("org.hibernate.SQL").debug("select 2");
    }
}
