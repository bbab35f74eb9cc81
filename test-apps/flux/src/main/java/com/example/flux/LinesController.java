package com.example.flux;

import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import reactor.core.publisher.Mono;

/** Ends requests in each of the ways that a request line has to report. */
@RestController
@RequestMapping("/lines")
class LinesController {
    private static final Logger log = LoggerFactory.getLogger(LinesController.class);

    @GetMapping("/logged")
    String logged() {
        log.info("Looking it up");
        return "ok";
    }

    @GetMapping("/forged")
    String forged() {
        log.info("Hello\n12:00:00.000 200   abcd GET /forged          1 ms");
        return "ok";
    }

    @PostMapping("/created")
    @ResponseStatus(HttpStatus.CREATED)
    void created() {}

    @GetMapping("/handled")
    String handled() {
        throw new UnsupportedOperationException();
    }

    @ExceptionHandler(UnsupportedOperationException.class)
    @ResponseStatus(HttpStatus.CONFLICT)
    void conflict() {}

    @GetMapping("/unhandled")
    String unhandled() {
        throw new IllegalStateException("Out of stock");
    }

    @Override
    public String toString() {
        return "a text that no request line may ask for";
    }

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
