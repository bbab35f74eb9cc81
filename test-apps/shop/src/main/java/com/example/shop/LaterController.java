package com.example.shop;

import java.util.concurrent.Callable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.async.DeferredResult;

/** Ends requests asynchronously, which each web stack does in its own way. */
@RestController
@RequestMapping("/lines")
class LaterController {
    @GetMapping("/later")
    Callable<ResponseEntity<String>> later() {
        return () -> ResponseEntity.accepted().body("ok");
    }

    @GetMapping("/later-failure")
    Callable<String> laterFailure() {
        return () -> {
            throw new IllegalStateException("Out of stock");
        };
    }

    @GetMapping("/timeout")
    DeferredResult<String> timeout() {
        return new DeferredResult<>(1L);
    }
}
