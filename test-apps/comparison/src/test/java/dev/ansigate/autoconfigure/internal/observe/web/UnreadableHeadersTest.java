package dev.ansigate.autoconfigure.internal.observe.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.logformat.internal.notice.Reason;
import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.work.UnitOfWork;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.Enumeration;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.http.HttpStatus;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.web.server.ResponseStatusException;

/**
 * A container may keep a request's headers back, and a valve or an earlier filter may wrap the request. This test is not in
 * the module of its package, whose tests run without the servlet API.
 */
class UnreadableHeadersTest {

    enum Fault {
        NO_NAMES,
        NO_VALUES,
        THROWS
    }

    @ParameterizedTest
    @EnumSource
    void noReasonCanRepeatAHeader(Fault fault) {
        HttpServletRequest request = new HttpServletRequestWrapper(refusedRequest()) {
            @Override
            public Enumeration<String> getHeaderNames() {
                if (fault == Fault.THROWS) {
                    throw new UnsupportedOperationException();
                }
                return fault == Fault.NO_NAMES ? null : super.getHeaderNames();
            }

            @Override
            public Enumeration<String> getHeaders(String name) {
                return null;
            }
        };

        assertThat(reasonOf(request)).isEqualTo(Reason.NONE);
        assertThat(reasonOf(refusedRequest())).isEqualTo(Reason.of("no key ..."));
    }

    private static MockHttpServletRequest refusedRequest() {
        MockHttpServletRequest request = new MockHttpServletRequest("GET", "/orders");
        request.addHeader("X-API-Key", "s3cret");

        return request;
    }

    private static Reason reasonOf(HttpServletRequest request) {

        ServletReasonCollector collector = new ServletReasonCollector(
                request, new ObservedServer(null, new DefaultListableBeanFactory(), null), new UnitOfWork());
        collector.recordAttribute(
                "org.springframework.web.servlet.DispatcherServlet.EXCEPTION",
                new ResponseStatusException(HttpStatus.CONFLICT, "no key s3cret"));
        return collector
                .explain(
                        new ServletReasonCollector.Outcome(409, name -> "", false, false),
                        new HiddenKeys(List.of(), List.of()))
                .reason();
    }
}
