package com.example.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.context.support.AnnotationConfigWebApplicationContext;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebExceptionHandler;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.config.annotation.DelegatingWebMvcConfiguration;
import reactor.core.publisher.Mono;

/** The lines for paths that no controller has, on a real server. */
@ExtendWith(OutputCaptureExtension.class)
class UnmappedPathsTest {

    @Test
    void aSecondDispatcherServletOffersOnlyItsOwnRoutes(CapturedOutput output) throws IOException {
        AnnotationConfigWebApplicationContext second = new AnnotationConfigWebApplicationContext();
        second.register(DelegatingWebMvcConfiguration.class, secondServletsController());
        var servlet = new ServletRegistrationBean<>(new DispatcherServlet(second), "/open/second/*");
        servlet.setName("second");

        try (second;
                var app = start(
                        "servlet",
                        beans -> beans.registerBean("second", ServletRegistrationBean.class, () -> servlet))) {
            assertThat(lineOf("/open/second/stock/", app, output))
                    .contains("/stock is mapped, without a trailing slash");
            assertThat(lineOf("/open/second/open/order/", app, output))
                    .contains("no handler or static resource matches");
        }
    }

    @Test
    void aMissingResourceThatWebFluxAnswersWith200GetsALine(CapturedOutput output) throws IOException {
        try (var app = start("reactive", beans -> beans.registerBean(AnswerWith200.class, AnswerWith200::new))) {
            assertThat(lineOf("/open/missing", app, output)).contains(" 200 ", "no handler or static resource matches");
        }
    }

    /** Component scanning leaves out a local class, so the main servlet does not get this controller. */
    private static Class<?> secondServletsController() {
        @Controller
        class Stock {
            @GetMapping("/stock")
            @SuppressWarnings("UnusedMethod") // Spring MVC maps it.
            void stock() {}
        }
        return Stock.class;
    }

    private static final class AnswerWith200 implements WebExceptionHandler, Ordered {
        @Override
        public Mono<Void> handle(ServerWebExchange exchange, Throwable failure) {
            exchange.getResponse().setStatusCode(HttpStatus.OK);
            return exchange.getResponse().setComplete();
        }

        @Override
        public int getOrder() {
            return HIGHEST_PRECEDENCE;
        }
    }

    private static ConfigurableApplicationContext start(
            String stack, ApplicationContextInitializer<GenericApplicationContext> beans) {
        SpringApplication application = new SpringApplication(ComparisonApp.class);
        application.addInitializers(beans);
        return application.run(
                "--spring.main.web-application-type=" + stack,
                "--app.ansi.logging.layout=compact",
                "--app.ansi.logging.request-lines=always");
    }

    /** Sends a request, and returns its line, which another thread writes. */
    private static String lineOf(String path, ConfigurableApplicationContext app, CapturedOutput output)
            throws IOException {
        String port = app.getEnvironment().getProperty("local.server.port");
        var connection = (HttpURLConnection)
                URI.create("http://127.0.0.1:" + port + path).toURL().openConnection();
        connection.getResponseCode();
        connection.disconnect();
        return await().atMost(Duration.ofMinutes(1))
                .until(
                        () -> output.getOut()
                                .lines()
                                .filter(line -> line.matches(".* \\d{3} .*GET " + path + " .*"))
                                .findFirst()
                                .orElse(""),
                        line -> !line.isEmpty());
    }
}
