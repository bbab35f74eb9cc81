package com.example.comparison;

import com.example.comparison.client.Client;
import java.io.IOException;
import java.util.Arrays;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.security.crypto.password.NoOpPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;

/**
 * Starts the application once for each run, sends it all requests, and prints what a client or the application's own
 * code could notice. It knows nothing of AnsiGate, so it also runs without it.
 */
@SpringBootApplication(proxyBeanMethods = false)
public class ComparisonApp {

    /** Each argument is a run: its name, then Boot's arguments, separated by spaces. */
    public static void main(String[] runs) throws IOException, InterruptedException {
        Client client = Client.listeningToStdout();
        for (String run : runs) {
            String[] words = run.split(" ", -1);
            System.out.println("=== run " + words[0]);
            try (var context = SpringApplication.run(ComparisonApp.class, Arrays.copyOfRange(words, 1, words.length))) {
                client.sendAll(context.getEnvironment());
                WebStack stack = context.getBean(WebStack.class);
                stack.order().forEach(fact -> System.out.println("order: " + fact));
                System.out.println("hooks: "
                        + stack.hooks()
                                .filter(ComparisonApp::isOfTheStarter)
                                .map(type -> type.substring(type.lastIndexOf('.') + 1))
                                .sorted()
                                .toList());
            }
        }
    }

    public static boolean isOfTheStarter(String className) {
        return className.startsWith("dev.ansigate.");
    }

    /** The default would hash the password for each login, which takes longer than all else in a request. */
    @Bean
    @SuppressWarnings("deprecation")
    PasswordEncoder plainPasswords() {
        return NoOpPasswordEncoder.getInstance();
    }
}
