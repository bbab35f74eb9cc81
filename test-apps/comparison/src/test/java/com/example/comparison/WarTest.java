package com.example.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.descriptor.web.FilterMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.web.servlet.support.SpringBootServletInitializer;

/** In a war, the server and its servlet context exist before the application does. */
@ExtendWith(OutputCaptureExtension.class)
class WarTest {

    @Test
    void requestsGetLinesAndTheApplicationsFiltersKeepTheirOrder(@TempDir Path folder, CapturedOutput output)
            throws LifecycleException, IOException {
        List<String> usual = deployAndAskOnce(folder, "app.ansi.enabled=false");

        List<String> watched =
                deployAndAskOnce(folder, "app.ansi.logging.layout=compact", "app.ansi.logging.request-lines=always");

        assertThat(usual).contains("springSecurityFilterChain");
        assertThat(watched.get(0)).isEqualTo("ansiRequestLineFilter");
        assertThat(watched.subList(1, watched.size())).isEqualTo(usual);
        assertThat(output.getOut()).containsPattern("401 .* GET /shop/account/order .*denied; not logged in");
    }

    /** Returns the names of the filters, in their order. */
    private static List<String> deployAndAskOnce(Path folder, String... properties)
            throws LifecycleException, IOException {
        Tomcat tomcat = new Tomcat();
        tomcat.setBaseDir(folder.toString());
        tomcat.setPort(0);
        String host = InetAddress.getLoopbackAddress().getHostAddress();
        tomcat.getConnector().setProperty("address", host);
        Context war = tomcat.addContext("/shop", null);
        SpringBootServletInitializer initializer = new SpringBootServletInitializer() {
            @Override
            protected SpringApplicationBuilder configure(SpringApplicationBuilder application) {
                return application.sources(ComparisonApp.class).properties(properties);
            }
        };
        war.addServletContainerInitializer((types, servletContext) -> initializer.onStartup(servletContext), null);
        tomcat.start();
        try {
            URI address =
                    URI.create("http://" + host + ":" + tomcat.getConnector().getLocalPort() + "/shop/account/order");
            assertThat(((HttpURLConnection) address.toURL().openConnection()).getResponseCode())
                    .isEqualTo(401);
            return Stream.of(war.findFilterMaps()).map(FilterMap::getFilterName).toList();
        } finally {
            tomcat.stop();
            tomcat.destroy();
        }
    }
}
