package com.example.comparison.servlet;

import com.example.comparison.WebStack;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRequestListener;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.context.ApplicationContext;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.handler.MappedInterceptor;

@Component
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
record ServletStack(ApplicationContext context, ServletContext servlets) implements WebStack {

    @Override
    public List<String> order() {
        return Stream.concat(
                        Stream.of(Listeners.TRAIL, Filters.FINDS_SECURITY, OwnParts.CALLBACK_RAN)
                                .map(name -> name + ": " + servlets.getAttribute(name)),
                        Stream.of(context.getBean(SecurityEvents.class).toString()))
                .toList();
    }

    @Override
    public Stream<String> hooks() {
        return Stream.of(
                        servlets.getFilterRegistrations().values().stream().map(FilterRegistration::getClassName),
                        WebStack.classesOfBeans(
                                context,
                                Filter.class,
                                ServletContextInitializer.class,
                                ServletRequestListener.class,
                                HandlerInterceptor.class,
                                HandlerExceptionResolver.class),
                        context.getBeansOfType(MappedInterceptor.class).values().stream()
                                .map(mapped ->
                                        mapped.getInterceptor().getClass().getName()),
                        context.getBeansWithAnnotation(ControllerAdvice.class).values().stream()
                                .map(advice -> advice.getClass().getName()))
                .flatMap(names -> names);
    }
}
