package dev.ansigate.autoconfigure;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ansigate.autoconfigure.internal.observe.waits.WatchedWork;
import dev.ansigate.autoconfigure.internal.observe.web.WebObserver;
import dev.ansigate.autoconfigure.internal.observe.web.WebRequestWork;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.ColorModel;
import dev.ansigate.internal.settings.InvalidSettingException;
import io.micrometer.observation.ObservationRegistry;
import io.micrometer.tracing.brave.bridge.BraveCurrentTraceContext;
import io.micrometer.tracing.brave.bridge.BraveTracer;
import io.micrometer.tracing.handler.DefaultTracingObservationHandler;
import io.micrometer.tracing.handler.TracingObservationHandler.TracingContext;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.web.context.reactive.AnnotationConfigReactiveWebApplicationContext;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.PropertySource;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.http.server.reactive.HttpHandlerDecoratorFactory;
import org.springframework.http.server.reactive.observation.ServerRequestObservationContext;
import org.springframework.mock.http.server.reactive.MockServerHttpRequest;
import org.springframework.mock.http.server.reactive.MockServerHttpResponse;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.reactive.function.server.support.RouterFunctionMapping;
import org.springframework.web.server.WebHandler;
import org.springframework.web.server.adapter.WebHttpHandlerBuilder;
import reactor.core.publisher.Mono;

/** The cases of the ready notice and the request lines that need no server. {@code RequestLinesIT} has the others. */
class WebNoticesTest {
    /** On a busy machine, any request may get a row for a slow place. */
    private static final String NO_SLOW_PLACES = "app.ansi.logging.wait-notices=false";

    /** The one bean that every WebFlux application has. */
    @Configuration(proxyBeanMethods = false)
    static class WebFlux {
        @Bean
        WebHandler webHandler() {
            return exchange -> Mono.empty();
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class Watched extends WebFlux {
        @Bean({"terminal", "ansiStderrCapabilities"})
        Capabilities terminal() {
            return Capabilities.of(ColorModel.BASIC_16).withInteractive(true).withSize(120, 40);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            server.address=0.0.0.0                            | http://localhost:81
            server.address=::1                                | http://[::1]:81
            server.ssl.bundle=web                             | https://localhost:81
            server.ssl.bundle=web server.ssl.enabled=false    | http://localhost:81
            spring.webflux.base-path=shöp/                    | http://localhost:81/sh%C3%B6p
            server.servlet.context-path=/not-for-webflux      | http://localhost:81
            """)
    void theAddressFollowsTheProperties(String properties, String url) {
        assertThat(run(context -> {}, properties.split(" "))).isEqualTo("\n  shop is ready at " + url + "\n\n");
    }

    @ParameterizedTest
    @CsvSource({
        "app.ansi.logging.layout=auto,true,true",
        "logging.structured.format.console=ecs,true,true",
        "logging.level.root=off,true,true",
        "app.ansi.logging.ready-notice=false,false,true",
        "app.ansi.logging.request-lines=false,true,false",
        "app.ansi.logging.layout=standard,false,false",
        "logging.pattern.console=%p %.5m%n,false,false",
        "logging.console.enabled=false,false,false",
        "app.ansi.enabled=false,false,false"
    })
    void eachNeedsItsSwitchAndACompactConsole(String property, boolean notice, boolean line) {
        String output = run(
                context -> {
                    // The application's own gate is not known when the hooks are registered, but the other causes are.
                    assertThat(context.getBeanNamesForType(HttpHandlerDecoratorFactory.class))
                            .hasSize(line ? 1 : 0);
                    send(context, exchange -> Mono.empty()).block();
                },
                property);

        assertThat(output.contains("is ready at")).as(output).isEqualTo(notice);
        assertThat(output.contains(" GET /orders ")).as(output).isEqualTo(line);
    }

    @ParameterizedTest
    @CsvSource({"compact,always,true", "compact,true,false", "auto,always,false", "standard,always,false"})
    void withAlwaysACompactConsoleShowsBothToAProgramToo(String layout, String value, boolean shown) {
        String output = run(
                WebFlux.class,
                context -> send(context, exchange -> Mono.empty()).block(),
                "app.ansi.logging.layout=" + layout,
                "app.ansi.logging.request-lines=" + value,
                "app.ansi.logging.ready-notice=" + value);

        assertThat(output.contains("is ready at")).as(output).isEqualTo(shown);
        assertThat(output.contains(" GET /orders ")).as(output).isEqualTo(shown);
    }

    /** Requests without a thread share a wait notice if they have the same name here. */
    @Test
    void aFunctionalRouteIsKnownToTheWaitNoticesByItsPattern() {
        RouterFunctionMapping routes = new RouterFunctionMapping(RouterFunctions.route()
                .GET("/{collection}", request -> Mono.never())
                .build());
        List<String> names = new ArrayList<>();
        WebHandler dispatcher = exchange -> routes.getHandler(exchange)
                .doOnNext(handler -> names.add(exchange.<WatchedWork>getRequiredAttribute(WebRequestWork.ATTRIBUTE)
                        .handlerName()))
                .then();

        run(context -> send(context, dispatcher).block());

        assertThat(names).containsExactly("/{collection}");
    }

    @Test
    void aWrongAudienceIsRefusedWithTheChoices() {
        assertThatThrownBy(() -> run(context -> {}, "app.ansi.logging.request-lines=sometimes"))
                .isInstanceOfSatisfying(
                        InvalidSettingException.class,
                        wrong -> assertThat(wrong.action()).isEqualTo("Write true, false or always."));
    }

    @Test
    void excludingTheAutoConfigurationTurnsBothOff() {
        assertThat(run(
                        context -> send(context, exchange -> Mono.empty()).block(),
                        "spring.autoconfigure.exclude=" + AnsiWebAutoConfiguration.class.getName()))
                .isEmpty();
    }

    @Test
    void aClientThatLeavesHasAStatusOnlyIfItWasSent() {
        WebHandler sendsTheStatus =
                exchange -> exchange.getResponse().setComplete().then(Mono.never());
        String output = run(
                context -> {
                    send(context, exchange -> Mono.never()).subscribe().dispose();
                    send(context, sendsTheStatus).subscribe().dispose();
                },
                NO_SLOW_PLACES);

        assertThat(output)
                .containsPattern(
                        " --- +GET /orders +[\\d.]+ m?s  the client left\n.* 200 +GET /orders +[\\d.]+ m?s  the client left\n$");
    }

    @Test
    void aReactiveRequestIsTaggedByItsTraceId() {
        AtomicReference<String> traceId = new AtomicReference<>();
        try (var tracing = brave.Tracing.newBuilder().build()) {
            ObservationRegistry registry = ObservationRegistry.create();
            registry.observationConfig()
                    .observationHandler(new DefaultTracingObservationHandler(new BraveTracer(
                            tracing.tracer(), new BraveCurrentTraceContext(tracing.currentTraceContext()))));
            WebHandler handler = exchange -> Mono.fromRunnable(() -> {
                TracingContext trace = ServerRequestObservationContext.findCurrent(exchange.getAttributes())
                        .orElseThrow()
                        .getRequired(TracingContext.class);
                traceId.set(trace.getSpan().context().traceId());
            });

            String output = run(context -> send(
                            context, WebHttpHandlerBuilder.webHandler(handler).observationRegistry(registry))
                    .block());

            assertThat(output).contains(" 200   " + traceId.get().substring(12) + " GET /orders ");
        }
    }

    @Test
    void aLineGoesToTheAppendersStreamInItsCharsetAsOneWrite(@TempDir Path folder) throws IOException {
        Path xml = Files.writeString(folder.resolve("logback.xml"), """
                <configuration>
                  <appender name="err" class="ch.qos.logback.core.ConsoleAppender">
                    <target>System.err</target>
                    <encoder><pattern>%p %m%n</pattern><charset>UTF-16BE</charset></encoder>
                  </appender>
                  <root level="warn"><appender-ref ref="err"/></root>
                </configuration>""");
        var writes = new ArrayList<String>();

        run(
                context -> {
                    System.setErr(new PrintStream(System.out) {
                        @Override
                        public void write(byte[] bytes, int offset, int length) {
                            writes.add(new String(bytes, offset, length, UTF_16BE));
                        }
                    });
                    send(context, exchange -> Mono.empty()).block();
                },
                "logging.config=" + xml.toUri(),
                NO_SLOW_PLACES);

        // The ready notice may or may not have been written before the stream was replaced.
        assertThat(writes)
                .last()
                .asString()
                .contains("/orders")
                .containsPattern("\\d m?s")
                .endsWith("\n")
                .hasLineCount(1);
    }

    @Test
    void theLinesThatWaitWhenTheApplicationClosesAreStillWritten() {
        String output = run(context -> {
            for (int i = 0; i < 300; i++) {
                send(context, exchange -> Mono.empty()).block();
            }
        });

        assertThat(output.lines().filter(line -> line.contains(" GET /orders ")))
                .hasSize(300);
    }

    @Test
    void aConsoleThatFailsDoesNotFailTheRequest() {
        AtomicReference<String> seen = new AtomicReference<>("");
        run(context -> {
            System.setOut(new PrintStream(System.out) {
                @Override
                public void write(byte[] bytes, int offset, int length) {
                    seen.set("write");
                    throw new IllegalStateException("broken");
                }
            });
            assertThat(send(context, exchange -> Mono.empty())
                            .thenReturn("answered")
                            .block())
                    .isEqualTo("answered");
        });

        assertThat(seen).hasValue("write");
    }

    @Test
    void anApplicationThatIsNoWebApplicationHasNoneOfTheBeans() {
        run(context -> assertThat(context.getBeansOfType(WebObserver.class)).hasSize(1));
        Apps.run(
                Apps.application(),
                context -> assertThat(context.getBeanDefinitionNames())
                        .noneMatch(name -> name.matches(".*(AnsiWeb|ansiWeb).*")));
    }

    @Configuration(proxyBeanMethods = false)
    static class OwnDecorator extends Watched {
        static final HttpHandlerDecoratorFactory DECORATOR = handler -> handler;

        @Bean
        HttpHandlerDecoratorFactory decorator() {
            return DECORATOR;
        }
    }

    @Test
    void theApplicationStillFindsItsOneDecoratorByType() {
        String output = run(OwnDecorator.class, context -> {
            assertThat(context.getBean(HttpHandlerDecoratorFactory.class)).isSameAs(OwnDecorator.DECORATOR);
            send(context, exchange -> Mono.empty()).block();
        });

        assertThat(output).contains(" GET /orders ");
    }

    @ParameterizedTest
    @CsvSource({
        "app.ansi.logging.layout=auto,false",
        "app.ansi.logging.layout=standard,false",
        "app.ansi.enabled=false,false",
        "spring.output.ansi.console-available=true,true"
    })
    void withoutACompactConsoleNoListenerOrHookIsRegistered(String property, boolean observed) {
        run(
                WebFlux.class,
                context -> {
                    assertThat(((AbstractApplicationContext) context)
                                    .getApplicationListeners().stream()
                                            .anyMatch(listener -> listener.getClass()
                                                    .getName()
                                                    .contains(".observe.")))
                            .isEqualTo(observed);
                    assertThat(context.getBeanNamesForType(HttpHandlerDecoratorFactory.class))
                            .hasSize(observed ? 1 : 0);
                },
                property);
    }

    @Configuration(proxyBeanMethods = false)
    @PropertySource("classpath:late-console.properties")
    static class LateConsole extends WebFlux {}

    @Test
    void aConsoleThatAPropertySourceMakesCompactGetsRequestLines() {
        SpringApplication application = Apps.application(LateConsole.class);
        application.setWebApplicationType(WebApplicationType.REACTIVE);
        application.setApplicationContextFactory(type -> new AnnotationConfigReactiveWebApplicationContext());

        assertThat(Apps.run(
                        application,
                        context -> send(context, exchange -> Mono.empty()).block()))
                .contains(" GET /orders ");
    }

    static Mono<Void> send(ApplicationContext context, WebHandler handler) {
        return send(context, WebHttpHandlerBuilder.webHandler(handler));
    }

    private static Mono<Void> send(ApplicationContext context, WebHttpHandlerBuilder handler) {
        context.getBeanProvider(HttpHandlerDecoratorFactory.class).forEach(handler::httpHandlerDecorator);
        return handler.build().handle(MockServerHttpRequest.get("/orders").build(), new MockServerHttpResponse());
    }

    /** A reactive application without a server, which is told its port. The output has no styles. */
    private static String run(Consumer<ConfigurableApplicationContext> action, String... properties) {
        return run(Watched.class, action, properties);
    }

    private static String run(Class<?> source, Consumer<ConfigurableApplicationContext> action, String... properties) {
        SpringApplication application = Apps.application(source);
        application.setWebApplicationType(WebApplicationType.REACTIVE);
        application.setApplicationContextFactory(type -> new AnnotationConfigReactiveWebApplicationContext());
        application.setDefaultProperties(Map.of(
                "app.ansi.logging.layout", "auto",
                "spring.main.banner-mode", "off",
                "spring.application.name", "shop",
                "local.server.port", "81"));
        String[] arguments = Stream.of(properties).map(each -> "--" + each).toArray(String[]::new);
        return Apps.run(application, action, arguments).replaceAll("«.*?»", "");
    }
}
