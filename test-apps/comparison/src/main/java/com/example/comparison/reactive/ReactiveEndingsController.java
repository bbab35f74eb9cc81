package com.example.comparison.reactive;

import com.example.comparison.client.FirstRow;
import java.time.Duration;
import java.util.Map;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.reactive.handler.SimpleUrlHandlerMapping;
import org.springframework.web.reactive.socket.WebSocketHandler;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Ends requests in each of the ways in which WebFlux can. */
@RestController
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
class ReactiveEndingsController {

    @Bean
    SimpleUrlHandlerMapping webSockets() {
        WebSocketHandler listener = session -> session.receive().then();
        return new SimpleUrlHandlerMapping(Map.of("/open/socket", listener), -1);
    }

    @RequestMapping({"/open/order", "/account/order", "/admin/stats", "/report"})
    String order() {
        return "ok";
    }

    @GetMapping("/open/failure")
    String failure() {
        throw new IllegalStateException("Out of stock");
    }

    @GetMapping("/open/later")
    Mono<ResponseEntity<String>> later() {
        return Mono.delay(Duration.ofMillis(1))
                .thenReturn(ResponseEntity.accepted().body("later"));
    }

    @GetMapping("/open/later-failure")
    Mono<String> laterFailure() {
        return Mono.delay(Duration.ofMillis(1)).map(tick -> failure());
    }

    @GetMapping("/open/broken-off")
    Flux<String> brokenOff() {
        return Flux.just(FirstRow.TEXT)
                .concatWith(Mono.fromFuture(FirstRow.received())
                        .then(Mono.error(new IllegalStateException("No second row"))));
    }

    @GetMapping("/open/endless")
    Flux<String> endless() {
        return Flux.just(FirstRow.TEXT).concatWith(Flux.never());
    }

    @PostMapping("/open/upload")
    String upload(@RequestBody Map<String, String> body) {
        return body.toString();
    }
}
