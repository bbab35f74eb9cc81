package com.example.comparison.servlet;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Adds a header with its name and the user whom it sees, so a response shows the order of filters and Spring Security's place in it. */
class MarkingFilter implements Filter {
    private final String name;

    MarkingFilter(String name) {
        this.name = name;
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        ((HttpServletResponse) response)
                .addHeader("X-Filter", name + " sees " + ((HttpServletRequest) request).getRemoteUser());
        chain.doFilter(request, response);
    }

    void addTo(ServletContext context, boolean afterDeclaredFilters) {
        FilterRegistration.Dynamic registration = context.addFilter(name, this);
        registration.setAsyncSupported(true);
        registration.addMappingForUrlPatterns(null, afterDeclaredFilters, "/*");
    }
}
