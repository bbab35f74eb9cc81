package com.example.comparison;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContext;

/** What the application can see of the parts that Spring MVC or WebFlux runs for a request. */
public interface WebStack {

    /** The order in which things have run that no response shows. */
    List<String> order();

    /** The class names of all filters, initializers, listeners, interceptors, advice and decorators. */
    Stream<String> hooks();

    static Stream<String> classesOfBeans(ApplicationContext context, Class<?>... types) {
        return Stream.of(types)
                .flatMap(type -> context.getBeansOfType(type).values().stream())
                .map(bean -> bean.getClass().getName());
    }

    /** The classes on this thread's stack that are in a method of that name, outermost last, less the starter's. */
    static String callers(String method) {
        return StackWalker.getInstance()
                .walk(frames -> frames.filter(frame -> frame.getMethodName().equals(method))
                        .map(StackWalker.StackFrame::getClassName)
                        .filter(type -> !ComparisonApp.isOfTheStarter(type)
                                && !type.contains("Chain")
                                && !type.endsWith("FilterHolder"))
                        .map(type -> type.substring(type.lastIndexOf('.') + 1))
                        .collect(Collectors.joining(" ")));
    }
}
