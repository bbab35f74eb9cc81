package dev.ansigate.autoconfigure.internal.observe.reason;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.ansigate.logformat.internal.work.LoggedFailures;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.mock.http.MockHttpInputMessage;
import org.springframework.mock.http.server.reactive.MockServerHttpRequest;
import org.springframework.mock.web.server.MockServerWebExchange;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.accept.InvalidApiVersionException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.reactive.DispatcherHandler;
import org.springframework.web.server.MethodNotAllowedException;
import org.springframework.web.server.NotAcceptableStatusException;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.UnsupportedMediaTypeStatusException;

class ExceptionReasonTest {
    record Line(int quantity) {}

    record Booking(List<Line> lines) {}

    @Test
    void anErrorResponseGivesItsReasonOrWhatIsAllowed() {
        assertThat(reasonOf(new ResponseStatusException(HttpStatus.CONFLICT, "out of stock")))
                .isEqualTo("out of stock");
        assertThat(reasonOf(new MethodNotAllowedException(HttpMethod.PUT, List.of(HttpMethod.POST, HttpMethod.GET))))
                .isEqualTo("allows GET, POST");
        assertThat(reasonOf(new UnsupportedMediaTypeStatusException(
                        MediaType.TEXT_PLAIN, List.of(MediaType.APPLICATION_JSON))))
                .isEqualTo("takes application/json");
        assertThat(reasonOf(
                        new NotAcceptableStatusException(MediaType.parseMediaTypes("a/b;c=\"x,z\", a/b;c=\"y,z\""))))
                .isEqualTo("gives a/b;c=\"x,z\", a/b;c=\"y,z\"");
    }

    @Test
    void anyOtherExceptionGivesItsTypeAndTheFirstLineOfItsMessage() {
        assertThat(reasonOf(new IllegalStateException("no stock\nat all")))
                .isEqualTo("IllegalStateException: no stock");
        assertThat(reasonOf(new IllegalStateException())).isEqualTo("IllegalStateException");
    }

    @Test
    void theMessageOfAFailedLoginIsLeftOut() {
        assertThat(reasonOf(new BadCredentialsException("no user ann"))).isEqualTo("BadCredentialsException");
    }

    @Test
    void theVersionThatAClientHasSentIsLeftOut() {
        assertThat(reasonOf(new InvalidApiVersionException("s3cret"))).isEqualTo("invalid API version");
    }

    @Test
    void webFluxsOwn404IsToldFromThatOfAFilter() {
        try (GenericApplicationContext noMappings = new GenericApplicationContext()) {
            noMappings.refresh();
            Throwable unmapped = catchThrowable(() -> new DispatcherHandler(noMappings)
                    .handle(MockServerWebExchange.from(MockServerHttpRequest.get("/orders")))
                    .block());

            assertThat(reasonOf(unmapped)).isEqualTo("no handler or static resource matches");
        }
        assertThat(reasonOf(new ResponseStatusException(HttpStatus.NOT_FOUND))).isEmpty();
    }

    /** The converter of an application's type may look it up in a database that is down. */
    @Test
    void onlyAValueOfTheJdksTypesIsCalledInvalid() {
        assertThat(reasonOf(failureToConvert(UUID.class))).isEqualTo("|failure is not a valid UUID");
        assertThat(reasonOf(failureToConvert(Booking.class))).isEqualTo("|failure cannot be converted to Booking");
    }

    private static Throwable failureToConvert(Class<?> type) {
        MethodParameter parameter = new MethodParameter(
                ReflectionUtils.findMethod(ExceptionReasonTest.class, "reasonOf", Throwable.class), 0);
        parameter.initParameterNameDiscovery(new DefaultParameterNameDiscoverer());
        return new MethodArgumentTypeMismatchException("7", type, "failure", parameter, new IllegalStateException());
    }

    @Test
    void causesThatFormACircleEndTheSearch() {
        RuntimeException first = new RuntimeException("first");
        first.initCause(new RuntimeException("second", first));

        assertThat(reasonOf(first)).isEqualTo("RuntimeException: first");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            {"lines":[{"quantity":1},{"quantity":"s3cret"}]} => |lines[1].quantity is not a valid int
            {s3cret => the body is malformed
            {"lines":[s3cret]} => the body is malformed at lines
            """)
    void aBodyThatJacksonRefusesGivesTheFieldAndNeverTheValue(String body, String reason) {
        assertThat(reasonOf(failureToRead(Booking.class, body))).isEqualTo(reason);
    }

    private static Throwable failureToRead(Class<?> type, String body) {
        return catchThrowable(() -> new JacksonJsonHttpMessageConverter()
                .read(type, new MockHttpInputMessage(body.getBytes(StandardCharsets.UTF_8))));
    }

    private static String reasonOf(Throwable failure) {
        return Reasons.text(ExceptionReason.of(failure, 400, new LoggedFailures(), Reasons.noSecrets()));
    }
}
