package dev.ansigate.logformat.internal.frameworks;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Recognizes frames of Spring, servlet containers and Kotlin that say what a thread is doing, or show that the application's
 * frame next to them is not at fault.
 */
public final class FrameworkCalls {
    private static final Pattern GENERATED_BY_SPRING =
            Pattern.compile("SpringCGLIB\\$\\$|__(?:Accessor|Instantiator)_");
    private static final Pattern GENERATED_BY_HIBERNATE =
            Pattern.compile("\\$Hibernate(?:Proxy|BasicProxy|Instantiator|AccessOptimizer)");
    private static final Pattern GENERATED =
            Pattern.compile("\\$(?:ByteBuddy\\$|MockitoMock\\$|Proxy\\d|\\$Lambda|\\$EnhancerBy|\\$FastClassBy|\\$_j)");

    private FrameworkCalls() {}

    /** Whether the method starts an application context, and so makes every bean. */
    public static boolean startsContext(StackTraceElement called) {
        String type = called.getClassName();
        return type.startsWith("org.springframework.")
                && switch (called.getMethodName()) {
                    case "run" -> type.contains(".SpringApplication");
                    case "refresh", "<init>" -> type.endsWith("ApplicationContext");
                    default -> false;
                };
    }

    /** Whether Spring waits here for beans that stop on threads of their own, as a server does in a graceful shutdown. */
    public static boolean awaitsLifecycles(StackTraceElement frame) {
        return frame.getClassName()
                .equals("org.springframework.context.support.DefaultLifecycleProcessor$LifecycleGroup");
    }

    /** Whether a filter or an aspect calls the method to let the request or the call go on. */
    public static boolean passesOn(StackTraceElement called) {
        String type = called.getClassName();
        return switch (called.getMethodName()) {
            case "doFilter" ->
                type.endsWith("FilterChain")
                        || type.startsWith("org.springframework.")
                        || type.startsWith("org.eclipse.jetty.");
            case "filter" -> type.startsWith("org.springframework.") && type.endsWith("FilterChain");
            case "proceed" -> type.startsWith("org.springframework.aop.");
            default -> false;
        };
    }

    /** Whether Kotlin made the frame to resume a {@code suspend} function, so that no line of source belongs to it. */
    public static boolean resumesCoroutine(StackTraceElement frame) {
        return frame.getLineNumber() < 0 && frame.getMethodName().equals("invokeSuspend");
    }

    /**
     * Returns the name of the library that generated the class at run time, or null for a class that was compiled from
     * source.
     */
    public static @Nullable String generatorOf(String className) {
        if (className.indexOf('$') < 0 && !className.contains("__")) {
            return null;
        }
        if (GENERATED_BY_SPRING.matcher(className).find()) {
            return "Spring";
        }
        return GENERATED_BY_HIBERNATE.matcher(className).find()
                ? "Hibernate"
                : GENERATED.matcher(className).find() ? "proxies" : null;
    }
}
