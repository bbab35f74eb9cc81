package com.example.common;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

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
}
