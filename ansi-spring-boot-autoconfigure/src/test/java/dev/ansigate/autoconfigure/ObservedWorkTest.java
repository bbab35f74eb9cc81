package dev.ansigate.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.ansigate.internal.settings.InvalidSettingException;
import dev.ansigate.logformat.internal.work.UnitOfWork;
import io.micrometer.common.KeyValue;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import io.micrometer.observation.transport.ReceiverContext;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpStatus;
import org.springframework.web.reactive.function.client.ClientResponse;
import org.springframework.web.reactive.function.client.WebClient;
import reactor.core.publisher.Mono;
import reactor.util.context.Context;

/** What an application without a web server gets for its waits and its observations, and what is left of that afterwards. */
class ObservedWorkTest {
    private static final String[] WATCHED = {
        "--app.ansi.logging.layout=auto",
        "--spring.output.ansi.console-available=true",
        "--app.ansi.no-color=true",
        "--spring.main.banner-mode=off"
    };

    @Configuration(proxyBeanMethods = false)
    static class EmptyRegistry {
        @Bean
        ObservationRegistry registry() {
            return ObservationRegistry.create();
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class WorkingRegistry {
        @Bean
        ObservationRegistry registry() {
            ObservationRegistry registry = ObservationRegistry.create();
            registry.observationConfig().observationHandler(context -> false);
            return registry;
        }
    }

    @Test
    void noRegistryIsCreatedOrSwitchedOnAndTheDiagnosisSaysWhatIsMissing() {
        String without = run(
                Apps.Empty.class,
                context -> assertThat(context.getBeanNamesForType(ObservationRegistry.class))
                        .isEmpty(),
                "--app.ansi.diagnose=true");
        String empty = run(
                EmptyRegistry.class,
                context -> assertThat(context.getBean(ObservationRegistry.class).isNoop())
                        .isTrue(),
                "--app.ansi.diagnose=true");

        assertThat(List.of(without, empty))
                .allSatisfy(output -> assertThat(output)
                        .containsPattern("jobs and calls: +not shown.*add spring-boot-starter-actuator"));
    }

    @ParameterizedTest
    @CsvSource({"true,1", "always,1", "false,0"})
    void thePropertySwitchesTheLines(String value, int lines) {
        String output = run(
                WorkingRegistry.class,
                context -> message(context.getBean(ObservationRegistry.class), "orders")
                        .observe(() -> {}),
                "--app.ansi.logging.work-lines=" + value);

        assertThat(output.lines().filter(line -> line.matches("\\S+ MSG +orders +[\\d.]+ m?s")))
                .hasSize(lines);
    }

    @Test
    void aCountSaysAtLeastIfACallOfNoKnownUnitCameFirst() {
        String output = run(WorkingRegistry.class, context -> {
            ObservationRegistry registry = context.getBean(ObservationRegistry.class);
            WebClient client = clientOf(
                    registry, Mono.just(ClientResponse.create(HttpStatus.OK).build()));
            message(registry, "pooled").observe(() -> {
                CompletableFuture.runAsync(() -> call(client).block(), task -> new Thread(task).start())
                        .join();
                call(client).block();
            });
            message(registry, "alone").observe(() -> call(client).block());
        });

        assertThat(output).containsPattern("pooled .*s  at least 1 call").containsPattern("alone .*s  1 call");
    }

    @Test
    void callsThatAreStillRunningHaveNoTime() {
        String output = run(WorkingRegistry.class, context -> {
            ObservationRegistry registry = context.getBean(ObservationRegistry.class);
            WebClient client = clientOf(registry, Mono.never());
            message(registry, "orders").observe(() -> {
                for (int i = 0; i < 5; i++) {
                    call(client).subscribe();
                }
            });
        });

        assertThat(output.lines()).anyMatch(row -> row.matches(".* 5 times +GET prices.example"));
    }

    @Test
    void aCallBelongsToItsParentAndNotToTheUnitWhoseThreadStartsIt() {
        String output = run(WorkingRegistry.class, context -> {
            ObservationRegistry registry = context.getBean(ObservationRegistry.class);
            WebClient client = clientOf(
                    registry, Mono.just(ClientResponse.create(HttpStatus.OK).build()));
            Observation waiting = message(registry, "waiting").start();
            message(registry, "signalling")
                    .observe(() -> call(client)
                            .contextWrite(Context.of("micrometer.observation", waiting))
                            .block());
            waiting.stop();
        });

        assertThat(output.lines().filter(row -> row.endsWith("1 call")))
                .singleElement()
                .asString()
                .contains("waiting");
    }

    @Test
    void aFailureOfTheHandlerDoesNotReachTheApplication() {
        ReceiverContext<Object> hostile = new ReceiverContext<>((carrier, key) -> null) {
            @Override
            public KeyValue getLowCardinalityKeyValue(String key) {
                throw new AssertionError("no " + key);
            }
        };

        run(
                WorkingRegistry.class,
                context -> assertThat(Observation.createNotStarted(
                                        "any", () -> hostile, context.getBean(ObservationRegistry.class))
                                .observe(() -> "handled"))
                        .isEqualTo("handled"));
    }

    @Test
    void observationsAreNotKeptEvenIfTheyAreNeverStopped() {
        run(WorkingRegistry.class, context -> {
            List<WeakReference<Object>> kept = new ArrayList<>();
            for (int i = 0; i < 100_000; i++) {
                Observation observation = message(context.getBean(ObservationRegistry.class), "orders")
                        .start();
                observation.scoped(() -> {
                    if (kept.size() < 1000) {
                        kept.add(new WeakReference<>(UnitOfWork.current()));
                    }
                });
                if (i % 2 == 0) {
                    observation.stop();
                }
            }

            assertThat(kept).hasSize(1000);
            await().until(() -> {
                System.gc();
                message(context.getBean(ObservationRegistry.class), "orders").observe(() -> {});
                return kept.stream().allMatch(unit -> unit.get() == null);
            });
        });
    }

    @Test
    void aPoolThatJoinsTheScopeNeitherTakesOverTheWorkNorKeepsIt() {
        ExecutorService pool = Executors.newSingleThreadExecutor();
        run(WorkingRegistry.class, context -> {
            Observation observation = message(context.getBean(ObservationRegistry.class), "orders")
                    .start();
            Observation.Scope own = observation.openScope();
            UnitOfWork work = UnitOfWork.current();

            CompletableFuture.runAsync(() -> observation.scoped(() -> {}), pool).join();
            assertThat(work.thread()).isEqualTo(Thread.currentThread());

            Observation.Scope ofThePool =
                    CompletableFuture.supplyAsync(observation::openScope, pool).join();
            own.close();
            observation.stop();
            CompletableFuture.runAsync(ofThePool::close, pool).join();
            assertThat(CompletableFuture.supplyAsync(UnitOfWork::current, pool).join())
                    .isNull();
        });
        pool.shutdown();
    }

    @Test
    void afterTheCloseNoThreadIsLeftAndTheHandlerIsInert() {
        AtomicReference<ObservationRegistry> registry = new AtomicReference<>();
        run(WorkingRegistry.class, context -> {
            registry.set(context.getBean(ObservationRegistry.class));
            message(registry.get(), "orders")
                    .observe(() -> assertThat(UnitOfWork.current()).isNotNull());
            // While nothing is watched, the sampler is parked without a time limit.
            await().until(() -> threadsOfOurs()
                            .filter(thread -> thread.getState() == Thread.State.WAITING)
                            .count()
                    == 2);
        });

        await().until(() -> threadsOfOurs().findAny().isEmpty());
        message(registry.get(), "orders")
                .observe(() -> assertThat(UnitOfWork.current()).isNull());
    }

    @ParameterizedTest
    @ValueSource(strings = {"--app.ansi.logging.wait-notices=false", "--app.ansi.enabled=false"})
    void withoutWaitNoticesNoThreadStarts(String setting) {
        run(Apps.Empty.class, context -> assertThat(threadsOfOurs()).isEmpty(), setting);
    }

    @ParameterizedTest
    @ValueSource(strings = {"soon", "0", "-1s", "99999999999999d"})
    void aWrongThresholdIsRefused(String value) {
        assertThatThrownBy(() -> run(Apps.Empty.class, context -> {}, "--app.ansi.logging.wait-threshold=" + value))
                .isInstanceOf(InvalidSettingException.class)
                .hasMessageContaining("wait-threshold");
    }

    private static WebClient clientOf(ObservationRegistry registry, Mono<ClientResponse> answer) {
        return WebClient.builder()
                .observationRegistry(registry)
                .exchangeFunction(request -> answer)
                .build();
    }

    private static Mono<?> call(WebClient client) {
        return client.get().uri("http://prices.example/tea").retrieve().toBodilessEntity();
    }

    private static Stream<Thread> threadsOfOurs() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().matches("ansigate-(waits|notices)"));
    }

    private static Observation message(ObservationRegistry registry, String queue) {
        return Observation.createNotStarted("message", () -> new ReceiverContext<>((carrier, key) -> null), registry)
                .highCardinalityKeyValue("messaging.destination.name", queue);
    }

    private static String run(Class<?> source, Consumer<ConfigurableApplicationContext> action, String... more) {
        return Apps.run(
                Apps.application(source),
                action,
                Stream.concat(Stream.of(WATCHED), Stream.of(more)).toArray(String[]::new));
    }
}
