package dev.ansigate.sample;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
class OrderController {
    record Order(
            @NotBlank String item,
            @Min(1) int quantity,
            @Email String email) {}

    private static final Logger log = LoggerFactory.getLogger(OrderController.class);

    private final Stock stock;

    OrderController(Stock stock) {
        this.stock = stock;
    }

    @PostMapping("/orders")
    @ResponseStatus(HttpStatus.CREATED)
    void create(@Valid @RequestBody Order order) {
        stock.reserve(order.item(), order.quantity());
        log.atInfo()
                .addKeyValue("item", order.item())
                .addKeyValue("quantity", order.quantity())
                .log("Order accepted");
    }

    @GetMapping("/stock/{item}")
    int left(@PathVariable String item) {
        if (!stock.sells(item)) {
            throw new ResponseStatusException(HttpStatus.NOT_FOUND, "not on the menu");
        }
        return stock.left(item);
    }

    @GetMapping("/prices")
    String prices() throws InterruptedException {
        return Prices.fetch();
    }

    @GetMapping("/")
    String home() {
        return "Try /stock/tea";
    }
}
