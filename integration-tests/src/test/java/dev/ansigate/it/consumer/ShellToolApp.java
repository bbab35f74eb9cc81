package dev.ansigate.it.consumer;

import dev.ansigate.widgets.Questions;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.shell.core.command.annotation.Command;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** A shell with one command, which asks a question and prints picocli's usage. */
@SpringBootApplication(proxyBeanMethods = false)
public class ShellToolApp {

    private final Questions questions;

    ShellToolApp(Questions questions) {
        this.questions = questions;
    }

    @Command(name = "deploy")
    public String deploy() {
        return "stage " + questions.choose("Stage", List.of("test", "prod")) + "\n"
                + new CommandLine(CommandSpec.create().name("deploy")).getUsageMessage();
    }

    public static void main(String[] args) {
        SpringApplication.run(ShellToolApp.class, args).close();
    }
}
