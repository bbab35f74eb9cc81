package dev.ansigate.sample;

import java.util.HashMap;
import java.util.Map;
import org.springframework.stereotype.Component;

@Component
class Stock {
    private final Map<String, Integer> items = new HashMap<>(Map.of("tea", 10, "cake", 1));

    synchronized boolean sells(String item) {
        return items.containsKey(item);
    }

    synchronized int left(String item) {
        return items.getOrDefault(item, 0);
    }

    synchronized void reserve(String item, int wanted) {
        if (left(item) < wanted) {
            throw new IllegalStateException("out of stock: " + item);
        }
        items.put(item, left(item) - wanted);
    }
}
