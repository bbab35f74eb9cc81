package dev.ansigate.it.consumer;

import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

/** Logs before, during and after a refresh of Spring Cloud's, and while it shuts down. */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableAutoConfiguration
public class CloudApp implements DisposableBean {

    private static final String REFRESHING = "cloud.refreshing";

    /** Spring Cloud makes one of these in each bootstrap context. */
    public static class InBootstrap {

        public InBootstrap() {
            if (Boolean.getBoolean(REFRESHING)) {
                log("during a refresh");
            }
        }
    }

    @Override
    public void destroy() {
        log("destroyed");
    }

    public static void main(String[] args) throws ReflectiveOperationException {
        System.setProperty("spring.cloud.bootstrap.sources", InBootstrap.class.getName());
        try (var context = SpringApplication.run(CloudApp.class, args)) {
            log("started");
            System.setProperty(REFRESHING, "true");
            Class<?> refresher = Class.forName("org.springframework.cloud.context.refresh.ContextRefresher");
            refresher.getMethod("refresh").invoke(context.getBean(refresher));
            log("refreshed");
        }
        log("closed");
    }

    private static void log(String message) {
        LoggerFactory.getLogger(CloudApp.class).info(message);
    }
}
