package com.example.shop;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ShopController {
    private static final Logger log = LoggerFactory.getLogger(ShopController.class);

    private final Purchases purchases;

    ShopController(Purchases purchases) {
        this.purchases = purchases;
    }

    @GetMapping("/buy")
    String buy(@RequestParam String item) {
        if (!item.equals("tea")) {
            throw new IllegalStateException("No price for '" + item + "'");
        }
        Purchase purchase = new Purchase();
        purchase.item = item;
        log.atInfo()
                .addKeyValue("order", purchases.save(purchase).id)
                .addKeyValue("item", item)
                .log("Order accepted");
        return "ok";
    }

    @GetMapping("/stock")
    String stock(@RequestParam String item) {
        log.warn("Supplier answered 404 Not Found: {\"item\":\"{}\",\"sold\":{}}", item, purchases.countByItem(item));
        return "unknown";
    }
}
