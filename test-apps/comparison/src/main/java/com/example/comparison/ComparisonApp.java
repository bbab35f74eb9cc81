package com.example.comparison;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.example.comparison.client.Client;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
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

    /** Each argument is a run: its name, then Boot's arguments, separated by spaces. With {@code --serve}, a run sends no requests, and lasts until Enter is pressed. */
    public static void main(String[] runs) throws IOException, InterruptedException {
        Client client = Client.listeningToStdout();
        BufferedReader keyboard = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String run : runs) {
            String[] words = run.split(" ", -1);
            System.out.println("=== run " + words[0]);
            try (var context = SpringApplication.run(ComparisonApp.class, Arrays.copyOfRange(words, 1, words.length))) {
                if (context.getEnvironment().containsProperty("serve")) {
                    System.out.println(words[0] + " serves on port "
                            + context.getEnvironment().getProperty("local.server.port") + ".");
                    keyboard.readLine();
                    continue;
                }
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
