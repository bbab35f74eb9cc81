package dev.ansigate.it.consumer;

import dev.ansigate.AnsiConsole;
import dev.ansigate.widgets.Table;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Shows Boot's banner with a gradient, two log lines and a table. */
@SpringBootApplication(proxyBeanMethods = false)
public class BootApp {

    public static void main(String[] args) {
        try (var context = SpringApplication.run(BootApp.class, args)) {
            LoggerFactory.getLogger(BootApp.class).warn("logged");
            LoggerFactory.getLogger(BootApp.class).error("failed", new IllegalStateException("cause"));
            AnsiConsole console = context.getBean(AnsiConsole.class);
            console.println(Table.builder()
                    .row(console.ansi().text("[#ff8800]中文[/]"), "Boot " + SpringBootVersion.getVersion())
                    .build());
        }
    }
}
