package dev.ansigate.benchmarks.app;

import dev.ansigate.AnsiConsole;
import dev.ansigate.widgets.Questions;
import java.util.stream.IntStream;

/** Asks the questions that {@link Typing} answers. */
final class AskingApp {
    static final int ROUNDS = 40;

    private AskingApp() {}

    public static void main(String[] args) {
        Questions questions = Questions.of(AnsiConsole.system());
        for (int i = 0; i <= ROUNDS; i++) {
            questions.ask("Question-" + i + "-", "default");
        }
        questions.chooseMany(
                "Host",
                IntStream.range(0, 10_000)
                        .mapToObj(i -> "host-" + i + ".eu-central.example.com")
                        .toList());
    }
}
