package com.example.shop;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Changes the status of one path during the error dispatch, after all filters of the request itself have returned. */
@Configuration(proxyBeanMethods = false)
class GoneErrorPage {
    @Bean
    FilterRegistrationBean<Filter> goneFilter() {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>((request, response, chain) -> {
            if ("/lines/gone".equals(request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI))) {
                ((HttpServletResponse) response).setStatus(410);
                response.flushBuffer();
            } else {
                chain.doFilter(request, response);
            }
        });
        registration.setDispatcherTypes(DispatcherType.ERROR);
        return registration;
    }
}
