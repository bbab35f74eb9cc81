package dev.ansigate.it.consumer;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.shell.core.command.annotation.Command;

/** A shell with one command, whose output is orange whatever the terminal. */
@SpringBootApplication(proxyBeanMethods = false)
public class ShellApp {

    @Command(name = "hello")
    public String hello() {
        return "\033[38;2;255;136;0morange\033[0m";
    }

    public static void main(String[] args) {
        SpringApplication.run(ShellApp.class, args).close();
    }
}
