package dev.ansigate.benchmarks.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.URI;
import java.util.Map;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.core.env.Environment;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** A web application that sends itself a round of requests for each workload named on stdin, and prints the nanoseconds of one to stderr. */
@EnableAutoConfiguration
@RestController
public class ServingApp {

    private static final int REQUESTS = 1500;

    /** Each field is rejected if it is no number. */
    public record Order(int item, int quantity, int price) {}

    @GetMapping("/orders")
    public String order(Order order, BindingResult errors) {
        return "ok";
    }

    public static void main(String[] args) throws IOException {
        SpringApplication application = new SpringApplication(ServingApp.class);
        application.setDefaultProperties(Map.of(
                "server.address", "127.0.0.1", "server.port", "0", "server.tomcat.max-keep-alive-requests", "-1"));
        Environment environment = application.run(args).getEnvironment();
        // The app has about 500 loggers of its own. With --loggers=N it gets N more.
        for (int i = 0; i < environment.getProperty("loggers", Integer.class, 0); i++) {
            LoggerFactory.getLogger("com.acme.Service" + i);
        }
        String address = "http://127.0.0.1:" + environment.getProperty("local.server.port") + "/orders?";
        BufferedReader commands = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String command = commands.readLine(); command != null; command = commands.readLine()) {
            System.err.println(
                    command.equals("heap")
                            ? CallingApp.retainedBytes()
                            : time(URI.create(address
                                    + (command.equals("request")
                                            ? "item=1&quantity=2&price=3"
                                            : "item=tea&quantity=two&price=low"))));
        }
    }

    /** They share one connection, so the server has queued each line before it reads the next request. */
    private static double time(URI target) throws IOException {
        long start = System.nanoTime();
        for (int i = 0; i < REQUESTS; i++) {
            try (InputStream body = target.toURL().openStream()) {
                body.readAllBytes();
            }
        }
        return (double) (System.nanoTime() - start) / REQUESTS;
    }
}
