package com.example.comparison.servlet;

import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.web.servlet.ServletComponentScan;
import org.springframework.boot.web.servlet.error.ErrorAttributes;
import org.springframework.boot.web.servlet.server.ConfigurableServletWebServerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The registrations whose classes are in other packages in Spring Boot 4. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ServletComponentScan
class Boot3Registrations {

    @Bean
    WebServerFactoryCustomizer<ConfigurableServletWebServerFactory> factoryInitializer() {
        return factory -> factory.addInitializers(context -> new MarkingFilter("server factory").addTo(context, false));
    }

    /** Unlike Spring Boot's, it keeps no exception in the request. */
    @Bean
    @ConditionalOnProperty("own-parts")
    ErrorAttributes ownErrorAttributes() {
        return request -> null;
    }
}
