package dev.ansigate.sample;

import dev.ansigate.AnsiConsole;
import dev.ansigate.widgets.Table;
import java.io.IOException;
import java.util.List;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** Starts on a free port, sends itself a few requests, prints how each went, and ends. With {@code --serve} it keeps serving. */
@SpringBootApplication(proxyBeanMethods = false)
public class ShopApplication {
    public static void main(String[] args) throws IOException, InterruptedException {
        ConfigurableApplicationContext context = SpringApplication.run(ShopApplication.class, args);
        AnsiConsole console = context.getBean(AnsiConsole.class);
        boolean keepServing = context.getBean(ApplicationArguments.class).containsOption("serve");
        List<DemoRequests.Result> results;
        try {
            results = DemoRequests.sendTo(
                    context.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
        } finally {
            if (!keepServing) {
                context.close();
            }
        }
        console.println();
        console.println(Table.of(results));
        console.markup(
                keepServing
                        ? "[muted]Still serving; Ctrl-C stops it.[/]"
                        : "[muted]To keep it serving, add[/] -Dspring-boot.run.arguments=--serve");
    }
}
