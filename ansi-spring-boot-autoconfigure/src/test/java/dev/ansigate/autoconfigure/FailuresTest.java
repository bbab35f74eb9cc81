package dev.ansigate.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.core.MethodParameter;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.context.TestContextManager;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindException;
import org.springframework.web.bind.MethodArgumentNotValidException;

/** Failures in Spring's own words, on the compact console. */
class FailuresTest {
    private static final String COMPACT = "--app.ansi.logging.layout=compact";

    @ContextConfiguration(classes = Broken.class)
    static class OrderTest {}

    static class Broken {
        Broken() {
            throw new IllegalStateException("no database");
        }
    }

    record Order(int qty) {}

    @Test
    void aTestsContextIsNamedByItsClass() {
        String output = Apps.run(
                () -> assertThatThrownBy(
                                () -> new TestContextManager(OrderTest.class).prepareTestInstance(new OrderTest()))
                        .hasMessageContaining("MergedContextConfiguration"),
                COMPACT);

        assertThat(output)
                .contains("Failed to load ApplicationContext for OrderTest\n", "no database")
                .doesNotContain("MergedContextConfiguration");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            only {0} left | qty  only 3 left, was 5
                          | qty  fails stock (3), was 5
            """)
    void theArgumentOfARejectionIsKept(String message, String shown) throws NoSuchMethodException {
        BeanPropertyBindingResult errors = new BeanPropertyBindingResult(new Order(5), "order");
        errors.rejectValue("qty", "stock", new Object[] {3}, message);
        Exception invalid = new MethodArgumentNotValidException(
                new MethodParameter(Object.class.getMethod("equals", Object.class), 0), errors);

        assertThat(Apps.run(
                        () -> LoggerFactory.getLogger(
                                        "org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver")
                                .warn("Resolved [{}]", invalid.toString()),
                        COMPACT))
                .contains(shown);
    }

    record Login(String user, String password) {}

    record Signup(Login login) {}

    @Test
    void anExceptionThatTheApplicationLogsLeavesOutASecretThatSpringQuotes() {
        BindException invalid = new BindException(new Signup(new Login("ann", "hunter2")), "signup");
        invalid.rejectValue("login", "taken");
        Exception property = new InvalidConfigurationPropertyValueException("db.password", "hunter2", "Too short.");

        assertThat(Apps.run(
                        () -> {
                            LoggerFactory.getLogger("app").error("failed", invalid);
                            LoggerFactory.getLogger("app").error("failed", new IllegalStateException(property));
                        },
                        COMPACT,
                        "--app.ansi.logging.stack-trace.source=false"))
                .contains("on field 'login'", "db.password with value (left out) is invalid: Too short.")
                .doesNotContain("hunter2");
    }

    @ParameterizedTest
    @CsvSource({"true,true,true", "true,false,false", "false,true,false"})
    void framesGoToTheFileOnlyForAPersonWhoHasNotTurnedThatOff(boolean person, boolean file, boolean linked) {
        String output = Apps.run(
                () -> LoggerFactory.getLogger("app").error("failed", new Error()),
                COMPACT,
                "--spring.output.ansi.console-available=" + person,
                "--app.ansi.logging.stack-trace.file=" + file);

        assertThat(output.contains("traces.log:")).as(output).isEqualTo(linked);
    }
}
