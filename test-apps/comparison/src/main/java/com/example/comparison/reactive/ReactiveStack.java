package com.example.comparison.reactive;

import com.example.comparison.WebStack;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.http.server.reactive.HttpHandlerDecoratorFactory;
import org.springframework.stereotype.Component;
import org.springframework.web.server.WebExceptionHandler;
import org.springframework.web.server.WebFilter;

@Component
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
record ReactiveStack(ApplicationContext context) implements WebStack {

    @Override
    public List<String> order() {
        return Stream.of(WebFilter.class, WebExceptionHandler.class)
                .map(type -> context.getBeanProvider(type)
                        .orderedStream()
                        .map(bean -> bean instanceof Record
                                ? bean.toString()
                                : bean.getClass().getSimpleName())
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @Override
    public Stream<String> hooks() {
        return WebStack.classesOfBeans(
                context, WebFilter.class, WebExceptionHandler.class, HttpHandlerDecoratorFactory.class);
    }
}
