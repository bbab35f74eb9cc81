package dev.ansigate.it;

import dev.ansigate.AnsiConsole;
import dev.ansigate.style.Style;
import dev.ansigate.text.StyledText;
import java.util.List;
import java.util.Map;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

/** Writes one orange word as a banner, as a log line and as a printed line. */
@EnableAutoConfiguration
public class GateApp {

    public static void main(String[] args) {
        SpringApplication application = new SpringApplication(GateApp.class);
        application.setLogStartupInfo(false);
        application.setDefaultProperties(Map.of(
                "spring.banner.location", "orange-banner.txt", "logging.pattern.console", "%ansi<#ff8800>(%msg)%n"));
        try (var context = application.run(args)) {
            LoggerFactory.getLogger(GateApp.class).info("log");
            AnsiConsole console = context.getBean(AnsiConsole.class);
            console.println(console.ansi().style("#ff8800").apply("print"));
            if (context.getEnvironment().containsProperty("report")) {
                console.err().println(StyledText.of("err", Style.parse("red")));
                for (AnsiConsole stream : List.of(console, console.err())) {
                    console.println(stream.ansi().capabilities().size().toString());
                }
            }
        }
    }
}
