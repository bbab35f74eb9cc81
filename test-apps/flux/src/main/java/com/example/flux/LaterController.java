package com.example.flux;

import java.time.Duration;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import reactor.core.publisher.Mono;

/** Ends requests asynchronously, which each web stack does in its own way. */
@RestController
@RequestMapping("/lines")
class LaterController {
    @GetMapping("/later")
    Mono<ResponseEntity<String>> later() {
        return Mono.delay(Duration.ofMillis(1))
                .thenReturn(ResponseEntity.accepted().body("ok"));
    }

    @GetMapping("/later-failure")
    Mono<String> laterFailure() {
        return Mono.delay(Duration.ofMillis(1)).then(Mono.error(() -> new IllegalStateException("Out of stock")));
    }

    @GetMapping("/timeout")
    Mono<String> timeout() {
        return Mono.<String>never()
                .timeout(Duration.ofMillis(1), Mono.error(new ResponseStatusException(HttpStatus.SERVICE_UNAVAILABLE)));
    }
}
