package dev.ansigate.logback;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.style.Theme;
import jakarta.jms.ConnectionFactory;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.MockConsumer;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.slf4j.LoggerFactory;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.parameters.JobParameters;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.repository.support.ResourcelessJobRepository;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.ExecutionContext;
import org.springframework.batch.infrastructure.item.support.ListItemReader;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.jms.annotation.EnableJms;
import org.springframework.jms.annotation.JmsListener;
import org.springframework.jms.config.DefaultJmsListenerContainerFactory;
import org.springframework.kafka.annotation.EnableKafka;
import org.springframework.kafka.annotation.KafkaListener;
import org.springframework.kafka.config.ConcurrentKafkaListenerContainerFactory;
import org.springframework.kafka.core.ConsumerFactory;
import org.springframework.kafka.core.DefaultKafkaConsumerFactory;
import org.springframework.kafka.listener.ContainerProperties;
import org.springframework.kafka.listener.DefaultErrorHandler;
import org.springframework.kafka.listener.KafkaMessageListenerContainer;
import org.springframework.kafka.listener.ListenerExecutionFailedException;
import org.springframework.kafka.listener.MessageListener;
import org.springframework.kafka.support.TopicPartitionOffset;
import org.springframework.util.backoff.FixedBackOff;

/** Runs Spring's own listener containers and a Spring Batch job, so that a change in their names or logging fails here. */
class BackgroundWorkTest {
    @RegisterExtension
    final Logs logs = new Logs();

    @Test
    void theThreadsOfListenersHaveTagsThatTellThemApart() throws InterruptedException {
        Set<String> threads;
        try (var context = new AnnotationConfigApplicationContext(Listeners.class)) {
            Listeners listeners = context.getBean(Listeners.class);
            listeners.allArePolling.await();
            threads = Set.copyOf(listeners.threads);
        }
        AnsiPatternLayout layout = compact();

        assertThat(threads)
                .map(thread -> {
                    LoggingEvent event = new LoggingEvent("", logs.logger, Level.INFO, "", null, null);
                    event.setThreadName(thread);
                    return layout.doLayout(event).substring(19, 23);
                })
                .containsExactlyInAnyOrder(
                        "k0.0", "k0.1", "k1.0", "k1.1", "aud0", "aud1", "j0.1", "j0.2", "j1.1", "j1.2");
    }

    @Test
    void aFailureThatSpringBatchLogsAgainInAWrapperRefersToTheFirst() throws Exception {
        JobRepository repository = new ResourcelessJobRepository();
        Job job = new JobBuilder("import", repository)
                .start(new StepBuilder("rows", repository)
                        .<String, String>chunk(1)
                        .reader(new ListItemReader<>(List.of("row")))
                        .writer(chunk -> {
                            throw new IllegalStateException("The disk is full");
                        })
                        .build())
                .build();
        JobParameters none = new JobParameters();
        Logger batch = (Logger) LoggerFactory.getLogger("org.springframework.batch");
        ListAppender<ILoggingEvent> events = new ListAppender<>();
        events.start();
        batch.addAppender(events);
        try {
            job.execute(repository.createJobExecution(
                    repository.createJobInstance("import", none), none, new ExecutionContext()));
        } finally {
            batch.detachAppender(events);
        }
        AnsiPatternLayout layout = compact();

        assertThat(events.list)
                .filteredOn(event -> event.getThrowableProxy() != null)
                .map(layout::doLayout)
                .satisfiesExactly(
                        first -> assertThat(first)
                                .contains("The disk is full", "at " + getClass().getName()),
                        second -> assertThat(second)
                                .contains("FatalStepExecutionException")
                                .containsPattern("Caused by IllegalStateException: The disk is full   at .*, as at ")
                                .doesNotContain("at " + getClass().getName()));
    }

    @Test
    void theFramesThatKafkaKeepsAsASuppressedThrowableAreLeftOut() {
        Exception failure = failureOfAKafkaListener();
        failure.addSuppressed(new IllegalStateException("3 rows are half written"));

        assertThat(failure.getSuppressed()[0]).hasMessage("Restored Stack Trace");
        assertThat(compact().doLayout(logs.event(Level.ERROR, "Backoff exhausted", failure)))
                .contains("Caused by NumberFormatException", "3 rows are half written")
                .doesNotContain("Restored Stack Trace");
    }

    /** Returns what a real container hands to its error handler. Only the broker's client is a mock. */
    private static Exception failureOfAKafkaListener() {
        TopicPartition orders = new TopicPartition("orders", 0);
        MockConsumer<String, String> client = new MockConsumer<>("earliest");
        client.updateBeginningOffsets(Map.of(orders, 0L));
        client.schedulePollTask(() -> client.addRecord(new ConsumerRecord<>("orders", 0, 0, "key", "heavy")));
        ContainerProperties properties = new ContainerProperties(new TopicPartitionOffset("orders", 0));
        properties.setMessageListener((MessageListener<String, String>) record -> {
            throw new ListenerExecutionFailedException("Listener failed", new NumberFormatException(record.value()));
        });
        KafkaMessageListenerContainer<String, String> container =
                new KafkaMessageListenerContainer<>(factoryOf(() -> client), properties);
        CompletableFuture<Exception> failure = new CompletableFuture<>();
        container.setCommonErrorHandler(
                new DefaultErrorHandler((record, thrown) -> failure.complete(thrown), new FixedBackOff(0, 0)));
        container.start();
        try {
            return failure.join();
        } finally {
            container.stop();
        }
    }

    private static ConsumerFactory<String, String> factoryOf(Supplier<Consumer<String, String>> clients) {
        return new DefaultKafkaConsumerFactory<>(Map.of()) {
            @Override
            public Consumer<String, String> createConsumer(
                    String group, String clientPrefix, String clientSuffix, Properties properties) {
                return clients.get();
            }
        };
    }

    private AnsiPatternLayout compact() {
        logs.use(Capabilities.plain(), Theme.defaults());
        return logs.layout("%m%n", "stdout", layout -> layout.setLineLayout("compact"));
    }

    /** Only the brokers' clients are stubs. They deliver nothing, and record which threads poll them. */
    @EnableKafka
    @EnableJms
    static class Listeners {
        final Set<String> threads = ConcurrentHashMap.newKeySet();
        final CountDownLatch allArePolling = new CountDownLatch(10);

        @KafkaListener(topics = "orders", groupId = "shop")
        @KafkaListener(topics = "refunds", groupId = "shop")
        @KafkaListener(topics = "orders", id = "audit")
        void onRecord(String record) {}

        @JmsListener(destination = "orders")
        @JmsListener(destination = "refunds")
        void onMessage(String message) {}

        @Bean
        @SuppressWarnings("unchecked")
        ConcurrentKafkaListenerContainerFactory<String, String> kafkaListenerContainerFactory() {
            ConcurrentKafkaListenerContainerFactory<String, String> factory =
                    new ConcurrentKafkaListenerContainerFactory<>();
            factory.setConcurrency(2);
            factory.setConsumerFactory(factoryOf(() -> stub(Consumer.class)));
            return factory;
        }

        @Bean
        DefaultJmsListenerContainerFactory jmsListenerContainerFactory() {
            DefaultJmsListenerContainerFactory factory = new DefaultJmsListenerContainerFactory();
            factory.setConcurrency("2-2");
            factory.setConnectionFactory(stub(ConnectionFactory.class));
            return factory;
        }

        private <T> T stub(Class<T> type) {
            return type.cast(Proxy.newProxyInstance(
                    type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                        Class<?> result = method.getReturnType();
                        return switch (method.getName()) {
                            case "poll", "receive" -> {
                                recordPoll();
                                yield result == ConsumerRecords.class ? ConsumerRecords.empty() : null;
                            }
                            case "metrics" -> Map.of();
                            case "assignment", "paused" -> Set.of();
                            case "hashCode" -> System.identityHashCode(proxy);
                            case "getTransacted" -> false;
                            default -> result.getName().startsWith("jakarta.jms.") ? stub(result) : null;
                        };
                    }));
        }

        private void recordPoll() {
            if (threads.add(Thread.currentThread().getName())) {
                allArePolling.countDown();
            }
            // A real client waits for messages here. Without that, ten threads would spin.
            LockSupport.parkNanos(5_000_000);
        }
    }
}
