package com.example.flux;

import java.time.LocalDate;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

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
}
