package com.example.flux;

import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
class PriceController {
    @GetMapping("/price")
    Mono<String> price(@RequestParam String item) {
        if (!item.equals("tea")) {
            throw new IllegalStateException("No price for '" + item + "'");
        }
        return Mono.just("3.50");
    }
}
