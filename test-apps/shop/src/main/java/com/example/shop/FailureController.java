package com.example.shop;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.BeansException;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.client.RestClient;

/** Fails in the ways whose stack traces are hard to read. */
@Controller
class FailureController {
    private static final Logger log = LoggerFactory.getLogger(FailureController.class);

    private final Purchases purchases;

    FailureController(Purchases purchases) {
        this.purchases = purchases;
    }

    /** Another thread has no session. */
    @GetMapping("/failures/lazy")
    @ResponseBody
    String lazy() {
        return CompletableFuture.supplyAsync(
                        () -> purchases.getReferenceById(1L).getItem())
                .join();
    }

    @GetMapping("/failures/supplier")
    @ResponseBody
    String supplier() throws IOException {
        return RestClient.create()
                .get()
                .uri("http://127.0.0.1:" + StartupFailures.closedPort() + "/prices?key=s3cret")
                .retrieve()
                .body(String.class);
    }

    @GetMapping("/failures/recursion")
    @ResponseBody
    int recursion() {
        return sum(0);
    }

    private int sum(int depth) {
        return term(depth + 1);
    }

    private int term(int depth) {
        return Optional.of(depth).map(this::sum).orElseThrow();
    }

    @GetMapping("/failures/template")
    String template(Model model) {
        model.addAttribute("purchase", "tea");
        return "failing-receipt";
    }

    @GetMapping("/failures/missing-template")
    String missingTemplate() {
        return "no-such-template";
    }

    @GetMapping("/failures/beans")
    @ResponseBody
    String beans(@RequestParam(defaultValue = "false") boolean withoutTimeout) {
        try (var context = new AnnotationConfigApplicationContext()) {
            context.registerBean("checkout", BrokenBeans.Checkout.class);
            context.registerBean("billing", BrokenBeans.Billing.class);
            context.registerBean("ledger", BrokenBeans.Ledger.class);
            if (!withoutTimeout) {
                context.register(BrokenBeans.class);
            }
            context.refresh();
        } catch (BeansException e) {
            log.error("The context did not start", e);
        }
        return "logged";
    }
}
