package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A request line says why. The requests are those of the comparison with plain Spring Boot. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class ReasonsIT {

    @ParameterizedTest
    @MethodSource("dev.ansigate.it.ComparedApp#all")
    void redirectsAndExceptionsOfBothWebStacks(ComparedApp app) {
        assertReasons(app.withStarter("usual", "watched"), """
                GET /open/order                      | .order
                GET /open/moved                      | .moved: to https://example.com/new
                GET /open/conflict                   | .conflict: out of stock
                GET /open/missing                    | no handler or static resource has this path
                DELETE /open/conflict                | allows GET
                POST /open/bookings .* text/plain    | takes application/json
                POST /open/bookings .*lines          | .book¶│ lines[1].quantity is not a valid int
                POST /open/bookings .*.s3cret$       | .book: the body is malformed
                GET /open/pages.page=0               | .page¶│ page must be greater than or equal to 1
                GET /open/forged                     | .forged: a\\e[2Jb
                GET /open/echo                       | .echo: no ... in ... for Other ...
                GET /open/failure . as ann           | .failure
                GET /open/hostile                    | .hostile
                GET /open/verify                     | .verify: to /reset/...
                GET /open/key                        | .key: no ... for ... at amqp://...@broker/
                GET /open/births                     | .births¶│ born fails Past¶│ names fails Size
                GET /open/upstream                   | .upstream: prices sent nonsense
                GET /open/limits                     | .limits¶│ page_size fails Max¶│ from must be greater than or equal to 1000¶│ name name is required
                """);
    }

    @ParameterizedTest
    @MethodSource("dev.ansigate.it.ComparedApp#all")
    void invalidInputIsListedOnce(ComparedApp app) {
        assertReasons(app.withStarter("usual", "watched"), app.server() == ComparedApp.Server.NETTY ? """
                POST /open/signups         | .signUp¶│ code fails Pattern¶│ name must not be blank¶│ password size must be between 12 and 64
                GET /open/pages.page=s3    | .page¶│ page is not a valid int
                """ : """
                POST /open/signups         | .signUp: invalid input
                GET /open/pages.page=s3    | .page: invalid input
                GET /open/logged           | .logged: UnsupportedOperationException
                POST /open/form .*s3cret   | .form: form rejected¶│ code fails Pattern¶│ name must not be blank¶│ password size must be between 12 and 64
                POST /open/form/redirect   | .formWithRedirect: to /open/form: form rejected¶│ name is taken ... times
                """);
    }

    @ParameterizedTest
    @MethodSource("dev.ansigate.it.ComparedApp#servlets")
    void springSecurityHandlersAndQueries(ComparedApp app) {
        for (String setup : List.of("usual", "lazy-with-management-port")) {
            assertReasons(app.withStarter(setup, "watched"), """
                GET /account/order$           | not logged in
                GET /account/order .* Basic   | bad credentials
                GET /admin/stats              | has ROLE_USER, needs ROLE_ADMIN
                GET /open/guarded . as ann    | .guarded: has ROLE_USER, needs ROLE_ADMIN
                GET /open/guarded$            | .guarded: not logged in
                GET /form/account             | to /form/login: not logged in
                POST /form/login .*s3cret     | to /form/login: bad credentials
                GET /api/orders .* eyJ        | expired token
                GET /api/orders .* s3cret     | invalid token
                POST /account/order . as ann  | probably a missing or stale CSRF token
                GET /audit/log                | has ROLE_USER, lacks ROLE_ADMIN and ROLE_AUDITOR
                    GET /account/locked           | the account is locked
                    GET /open/own-login           | .ownLogin: BadCredentialsException
                    GET /open/unconvertible       | .unconvertible: no converter for job
                    GET /open/blank               | .blank¶│ the return value must not be blank
                    GET /open/handled . as ann    | .handled: NoSuchElementException: no order of ...
                    GET /open/handled .* session  | .handled: NoSuchElementException: no order of ...
                GET /open/queries.times=4     | .queries 5 queries
                GET /open/queries.times=13    | .queries 14 queries¶│ 13 times select ... from visits v where v.pet_id=?
                """);
        }
    }

    @ParameterizedTest
    @MethodSource("dev.ansigate.it.ComparedApp#servlets")
    void anApplicationWithPartsOfItsOwnGetsWhatCanStillBeHeard(ComparedApp app) {
        assertReasons(app.withStarter("own-parts", "watched"), """
                GET /open/advised             | .advised: ArithmeticException: too much
                GET /open/conflict            | .conflict: out of stock
                GET /open/guarded . as ann    | .guarded: has ROLE_USER, needs ROLE_ADMIN
                GET /admin/stats              | /admin/stats
                POST /account/order . as ann  | probably a missing role or CSRF token
                POST /open/form/redirect      | form rejected¶│ name is taken ... times
                """);
    }

    @ParameterizedTest
    @MethodSource("dev.ansigate.it.ComparedApp#all")
    void noSecretIsInALineOrItsReason(ComparedApp app) {
        for (String setup : ComparedApp.SETUPS.keySet()) {
            ComparedApp.Run run = app.withStarter(setup, "watched");

            assertThat(run.requests())
                    .filteredOn(request -> request.contains("s3cret"))
                    .hasSizeGreaterThanOrEqualTo(5);
            assertThat(run.requests())
                    .filteredOn(request -> !request.endsWith("quiet"))
                    .map(run::lineOf)
                    .allSatisfy(line -> assertThat(line)
                            .isNotEmpty()
                            .doesNotContain("s3cret", "eyJ", "?q", "\033")
                            .doesNotContainPattern("\\bann\\b"));
        }
    }

    @ParameterizedTest
    @MethodSource("dev.ansigate.it.Shell#jdks")
    void eachOfTwoHundredRequestsAtOnceHasItsOwnReasonAndCountAndNoneIsKept(String jdk) {
        for (ComparedApp app : ComparedApp.CROWDED) {
            ComparedApp.Run run = app.crowd(jdk);

            assertThat(run.output()
                            .lines()
                            .filter(line -> line.contains(" GET /open/crowd/"))
                            .map(line -> line.replaceFirst(".* GET (\\S+) .*\\.fail: ", "$1 ")))
                    .containsExactlyInAnyOrderElementsOf(IntStream.range(0, 200)
                            .mapToObj(n -> "/open/crowd/%d order %d  %d %s"
                                    .formatted(n, n, 1 + n % 4, n % 4 == 0 ? "query" : "queries"))
                            .toList());
            assertThat(run.responseTo("GET /open/kept")).endsWith("0 of 200 kept");
        }
    }

    /** Each row has the start of one request as a regular expression, and how its line ends. */
    private static void assertReasons(ComparedApp.Run run, String table) {
        assertThat(table.lines()).allSatisfy(row -> {
            String[] cells = row.strip().split(" +\\| ", 2);
            assertThat(run.requests())
                    .filteredOn(Pattern.compile("^" + cells[0]).asPredicate())
                    .map(run::lineOf)
                    .singleElement()
                    .asString()
                    .endsWith(cells[1].replace('¶', '\n'));
        });
    }
}
