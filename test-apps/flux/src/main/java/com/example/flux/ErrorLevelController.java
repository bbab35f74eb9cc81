package com.example.flux;

import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** WebFlux logs a client's errors only at DEBUG. This lets one list of requests see them, and the others not. */
@RestController
class ErrorLevelController {
    private final LoggingSystem logging;

    ErrorLevelController(LoggingSystem logging) {
        this.logging = logging;
    }

    @PostMapping("/error-level")
    void set(@RequestParam LogLevel level) {
        logging.setLogLevel("org.springframework.boot.autoconfigure.web.reactive.error", level);
        logging.setLogLevel("org.springframework.boot.webflux.autoconfigure.error", level);
    }
}
