package dev.ansigate.it.consumer;

import dev.ansigate.AnsiConsole;
import dev.ansigate.widgets.Progress;
import dev.ansigate.widgets.ProgressTask;
import dev.ansigate.widgets.Questions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.ExitCodeExceptionMapper;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;

/** A tool that asks for a stage. With {@code fail} it then throws; else it draws a bar, in steps that files set off. */
@EnableAutoConfiguration
public class ToolApp {

    private static final Logger log = LoggerFactory.getLogger(ToolApp.class);

    @Bean
    CommandLineRunner deploy(AnsiConsole console, Questions questions) {
        return arguments -> {
            log.info("routine");
            String stage = questions.choose("Stage", List.of("test", "prod"), "test");
            if (arguments[0].equals("fail")) {
                log.warn("slow");
                console.println("stage " + stage);
                throw new IOException("could not read the plan", new NoSuchFileException("plan.txt"));
            }
            try (Progress progress = Progress.start(console.err())) {
                ProgressTask upload = progress.task("Upload", 2);
                awaitFile("log");
                log.warn("slow");
                awaitFile("advance");
                upload.advance();
                awaitFile("finish");
                upload.advance();
            }
            console.println("stage " + stage);
        };
    }

    @Bean
    ExitCodeExceptionMapper exitCode() {
        return failure -> 7;
    }

    private static void awaitFile(String name) throws InterruptedException {
        while (!Files.exists(Path.of(name))) {
            Thread.sleep(20);
        }
    }

    public static void main(String[] args) {
        SpringApplication.run(ToolApp.class, args).close();
    }
}
