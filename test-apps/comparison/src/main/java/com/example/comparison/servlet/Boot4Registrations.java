package com.example.comparison.servlet;

import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.web.server.servlet.ConfigurableServletWebServerFactory;
import org.springframework.boot.web.server.servlet.context.ServletComponentScan;
import org.springframework.boot.webmvc.error.ErrorAttributes;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The registrations whose classes are in other packages in Spring Boot 3. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ServletComponentScan
class Boot4Registrations {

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
