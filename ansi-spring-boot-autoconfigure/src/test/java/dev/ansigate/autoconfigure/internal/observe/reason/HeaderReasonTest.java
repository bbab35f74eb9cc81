package dev.ansigate.autoconfigure.internal.observe.reason;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeaderReasonTest {

    @Test
    void theTypesThatAreTakenKeepEachParameterButTheCharset() {
        Exchange refused = new Exchange(
                "POST", Map.of(), 415, name -> "text/plain;charset=UTF-8, text/plain, application/json;version=1");

        assertThat(HeaderReason.of(refused).text()).isEqualTo("takes text/plain, application/json;version=1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            405 | Allow  | POST,GET                 | allows GET, POST
            415 | Accept | a/b;c="x,z", a/b;c="y,z" | takes a/b;c="x,z", a/b;c="y,z"
            415 | Allow  | GET                      | ''
            406 | Accept | application/json         | ''
            """)
    void whatIsOfferedInsteadComesFromTheHeaderOfThatStatus(int status, String header, String value, String reason) {
        Exchange refused = new Exchange("PUT", Map.of(), status, name -> name.equals(header) ? value : "");

        assertThat(HeaderReason.of(refused).text()).isEqualTo(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            415 | application/json;charset=bogus | the request's Content-Type is malformed
            415 | json                           | the request's Content-Type is malformed
            415 | text/plain                     | ''
            415 | ''                             | ''
            200 | json                           | ''
            """)
    void aContentTypeThatSpringCannotParseIsNamedIfItWasRefused(int status, String sent, String reason) {
        Exchange exchange = new Exchange("POST", Map.of("Content-Type", sent), status, name -> "");

        assertThat(HeaderReason.ofMalformedContentType(exchange).text()).isEqualTo(reason);
    }
}
