package dev.ansigate.autoconfigure.internal.observe.reason;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.logformat.internal.notice.Reason;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestSecretsTest {
    private final RequestSecrets secrets = Reasons.secrets(
            "q=green%20tea&ids=abc,def&n=7",
            Map.of("Cookie", "theme=dark; sid=x7k2p", "Authorization", "Basic Ym9iOmh1bnRlcjI=", "Accept", "text/html"),
            "ann");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            no green tea in def             | no ... in ...
            session x7k2p of ann            | session ... of ...
            bob sent hunter2                | ... sent ...
            default of annex and darkness   | default of annex and darkness
            用户ann不存在                   | 用户...不存在
            no constant HUNTER2             | no constant ...
            myhunter2x                      | my...x
            only 7 are text/html            | only 7 are text/html
            no broker at amqp://a:b@broker/ | no broker at amqp://...@broker/
            sent token=abcd                 | (left out, since it may hold a secret)
            """)
    void aMessageLosesWhatTheRequestBrought(String message, String shown) {
        assertThat(secrets.scrub(message)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            http://shop/orders;jsessionid=1?code=2#3 | to /orders
            https://user:pw@example.com/new          | to https://example.com/new
            /reset/x7k2p                             | to /reset/...
            ?page=2                                  | to the same path
            """)
    void aRedirectShowsItsTargetWithoutSecrets(String location, String reason) {
        assertThat(Redirect.of(answer(302, location), () -> secrets).text()).isEqualTo(reason);
    }

    @Test
    void theLocationOfANewResourceIsNoRedirect() {
        assertThat(Redirect.of(answer(201, "/orders/1"), () -> secrets)).isEqualTo(Reason.NONE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        201  | no ...
        5000 | (left out, since the request has too many values to look for)
        """)
    void theLastOfManyParametersNeverShows(int count, String shown) {
        String query =
                IntStream.rangeClosed(1, count).mapToObj(i -> "p=value" + i).collect(Collectors.joining("&"));

        assertThat(Reasons.secrets(query, Map.of(), null).scrub("no value" + count))
                .isEqualTo(shown);
    }

    private static Exchange answer(int status, String location) {
        return new Exchange("GET", Map.of("Host", "shop"), status, name -> name.equals("Location") ? location : "");
    }
}
