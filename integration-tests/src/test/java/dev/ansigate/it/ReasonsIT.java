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
                GET /open/conflict . as ann          | .conflict: out of stock
                GET /open/conflict/                  | /open/conflict is mapped, without a trailing slash
                GET /open/archived                   | .archived: archived
                GET /open/leave                      | .leave: to /login
                GET /open/wiki/%                     | /open/wiki/Заказы%20%E2%80%AE ReasonsController.wiki
                GET /open/wiki/empty                 | .wiki
                POST /open/form .*code=s3cret        | .form: the input has errors¶│ code fails Pattern¶│ name must not be blank¶│ password size must be between 12 and 64
                POST /open/contacts .*lines          | .contacts¶│ lines[...].quantity is not a valid int
                POST /open/contacts .*email          | .contacts¶│ email was refused with IllegalArgumentException
                POST /open/signups/all               | .signUpAll¶│ [1].name must not be blank
                GET /open/missing                    | no handler or static resource matches
                GET /open/beta/                      | no handler or static resource matches
                POST /open/versioned                 | takes application/json;version=1
                DELETE /open/conflict                | allows GET
                POST /open/bookings .* text/plain    | takes application/json
                POST /open/bookings .*quantity       | .book¶│ lines[1].quantity is not a valid int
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
                GET /open/reset            | .reset: IOException: Connection reset by peer
                POST /open/contacts .*peop | .contacts¶│ people[...].name must not be blank
                POST /open/signups .*s3    | .signUp¶│ code fails Pattern¶│ name must not be blank¶│ password size must be between 12 and 64
                GET /open/pages.page=s3    | .page¶│ page is not a valid int
                """ : """
                POST /open/signups .*s3    | .signUp: invalid input
                GET /open/pages.page=s3    | .page: invalid input
                GET /open/logged$          | .logged: UnsupportedOperationException
                POST /open/form/taken      | .taken: the input has errors¶│ signup An account for ... exists
                POST /open/form/redirect   | .formWithRedirect: to /open/form: the input had errors
                """);
    }

    @ParameterizedTest
    @MethodSource("dev.ansigate.it.ComparedApp#servlets")
    void springSecurityHandlersAndQueries(ComparedApp app) {
        for (String setup : List.of("usual", "lazy-with-management-port")) {
            assertReasons(app.withStarter(setup, "watched"), """
                GET /account/order$           | denied; not logged in
                GET /account/order .* Basic   | bad credentials
                GET /admin/stats              | has ROLE_USER, needs ROLE_ADMIN
                GET /open/guarded . as ann    | .guarded: has ROLE_USER, needs ROLE_ADMIN
                GET /open/guarded$            | .guarded: denied; not logged in
                GET /form/account             | to /form/login: denied; not logged in
                POST /form/login .*s3cret     | to /form/login: bad credentials
                GET /api/orders .* eyJ        | expired token
                GET /api/orders .* s3cret     | invalid token
                POST /account/order . as ann  | probably a missing or stale CSRF token
                POST /hooks/guarded           | probably a missing or stale CSRF token
                POST /hooks/free.blocked . as | 403 POST /hooks/free
                POST /hooks/free.blocked . Or | 403 POST /hooks/free
                POST /hooks/free . Origin     | refused by CORS
                OPTIONS /hooks/free           | /hooks/free refused by CORS
                OPTIONS /account/order        | no Access-Control-Allow-Origin was sent
                GET /hooks/closed             | denied; not logged in
                POST /paged/orders            | /paged/orders a missing or stale CSRF token
                GET /paged/orders             | /paged/orders has ROLE_USER, needs ROLE_ADMIN
                GET /api/orders .* a b        | OAuth error invalid_token
                GET /open/own-mismatch        | .ownMismatch: NoSuchElementException: no profile
                GET /audit/log                | has ROLE_USER, lacks ROLE_ADMIN and ROLE_AUDITOR
                GET /account/locked           | the account is locked
                GET /open/own-login           | .ownLogin: BadCredentialsException
                GET /open/unconvertible       | .unconvertible: no converter for job
                GET /open/blank               | .blank¶│ the return value must not be blank
                GET /open/handled . as ann    | .handled: NoSuchElementException: no order of ...
                GET /open/handled .* session  | .handled: NoSuchElementException: no order of ...
                GET /open/new-password.*303   | .newPassword: to /changed
                GET /open/new-password.*401   | .newPassword: bad credentials
                GET /open/new-password.*410   | .newPassword: too late
                GET /open/violations          | ConstraintViolationException: namesByAddress[...].<map value>: must not be blank
                POST /legacy/login            | /legacy/login to /
                GET /legacy/throttled         | 429 GET /legacy/throttled
                GET /legacy/moved             | /legacy/moved to /new
                GET /open/misdirected         | .misdirected: /open/order is mapped, without a trailing slash
                GET /open/logged.intercepted  | 403 GET /open/logged
                GET /open/queries.times=4     | .queries 5 queries
                GET /open/queries.times=13    | .queries 14 queries¶│ 13 times select ... from visits v where v.pet_id=?¶│ from ServletReasonsController.queries(ServletReasonsController.java)
                """);
        }
    }

    /** Each server refuses it in another way, and Tomcat 10 by dropping its parameters, which then fails the check of CSRF. */
    @ParameterizedTest
    @MethodSource("dev.ansigate.it.ComparedApp#servlets")
    void anUploadThatIsTooLargeIsNotBlamedOnItsCsrfToken(ComparedApp app) {
        ComparedApp.Run run = app.withStarter("usual", "watched");

        assertThat(run.requests())
                .filteredOn(request -> request.startsWith("POST /account/photo"))
                .map(run::lineOf)
                .singleElement()
                .asString()
                .matches("4\\d\\d POST /account/photo.*")
                .doesNotContain("CSRF");
    }

    @ParameterizedTest
    @MethodSource("dev.ansigate.it.ComparedApp#servlets")
    void anApplicationWithPartsOfItsOwnGetsWhatCanStillBeHeard(ComparedApp app) {
        assertReasons(app.withStarter("own-parts", "watched"), """
                GET /open/missing             | 200 GET /open/missing no handler or static resource matches
                GET /open/advised             | .advised: ArithmeticException: too much
                GET /open/conflict . as ann   | .conflict: out of stock
                GET /open/guarded . as ann    | .guarded: has ROLE_USER, needs ADMIN
                GET /open/handled . as ann    | .handled: NoSuchElementException: no order of ...
                GET /admin/stats              | /admin/stats
                POST /account/order . as ann  | probably a missing or stale CSRF token
                POST /open/form/redirect      | the input had errors
                """);
    }

    @ParameterizedTest
    @MethodSource("dev.ansigate.it.ComparedApp#all")
    void corsIsNamedOnlyWhereItHasRefused(ComparedApp app) {
        assertReasons(app.withStarter("usual", "watched"), """
                OPTIONS /open/shared .* https://other | 403 OPTIONS /open/shared refused by CORS
                OPTIONS /open/shared .* https://shop  | 200 OPTIONS /open/shared
                PUT /open/shared . Origin             | refused by CORS
                PUT /open/shared.status.* https://sh  | .shared
                PUT /open/shared.status.* http://loc  | .shared
                GET /open/forbidden                   | .forbidden
                """);
        // Spring 6 refuses a preflight for which nothing is configured.
        assertReasons(
                app.withStarter("usual", "watched"),
                "OPTIONS /open/conflict | "
                        + (app.boot().equals("3.5") ? "refused by CORS" : "no Access-Control-Allow-Origin was sent"));
    }

    @ParameterizedTest
    @MethodSource("dev.ansigate.it.ComparedApp#all")
    void onlyJackson3RefusesAMissingPrimitive(ComparedApp app) {
        assertReasons(
                app.withStarter("usual", "watched"),
                "POST /open/bookings .*\\{}]} | .book"
                        + (app.boot().equals("3.5") ? "" : "¶│ lines[0].quantity is missing or null"));
    }

    @ParameterizedTest
    @MethodSource("dev.ansigate.it.ComparedApp#reactive")
    void withProblemDetailsWebFluxGetsTheReasonsThatHeadersAndBindersShow(ComparedApp app) {
        assertReasons(app.withStarter("own-parts", "watched"), """
                GET /open/missing                 | no handler or static resource matches
                GET /open/conflict/               | /open/conflict is mapped, without a trailing slash
                DELETE /open/conflict             | allows GET
                POST /open/bookings .* text/plain | takes application/json
                POST /open/contacts .*people      | the input has errors¶│ people[...].name must not be blank
                GET /open/conflict . as ann       | .conflict
                """);
    }

    @ParameterizedTest
    @MethodSource("dev.ansigate.it.ComparedApp#reactive")
    void theApplicationsRoutesAreNotOfferedOnTheManagementPort(ComparedApp app) {
        assertReasons(
                app.withStarter("lazy-with-management-port", "watched"),
                "GET /open/order/ | no handler or static resource matches");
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

    /** Each row has the start of one request as a regular expression, and how its line ends. The numbers of source lines are left out, and so is what the error page does to an anonymous request, which {@link RequestEndingsIT} checks. */
    private static void assertReasons(ComparedApp.Run run, String table) {
        assertThat(table.lines()).allSatisfy(row -> {
            String[] cells = row.strip().split(" +\\| ", 2);
            assertThat(run.requests())
                    .filteredOn(Pattern.compile("^" + cells[0]).asPredicate())
                    .map(request -> run.lineOf(request)
                            .replaceFirst(":? the error page turned [\\w ]+ into 401", "")
                            .replaceAll("(?<=\\.java):\\d+", ""))
                    .singleElement()
                    .asString()
                    .endsWith(cells[1].replace('¶', '\n'));
        });
    }
}
