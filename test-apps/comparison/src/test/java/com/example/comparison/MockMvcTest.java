package com.example.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.test.web.servlet.assertj.MockMvcTester;

/** A mock servlet context refuses new filters, so a watched console must not try to add one. */
@SpringBootTest(properties = {"app.ansi.logging.layout=compact", "app.ansi.logging.request-lines=always"})
@AutoConfigureMockMvc
class MockMvcTest {

    @Test
    void requestsAreAnsweredAsWithoutTheStarter(@Autowired MockMvcTester mvc, @Autowired WebStack stack) {
        assertThat(mvc.get().uri("/open/order")).hasStatusOk();
        assertThat(mvc.get().uri("/account/order")).hasStatus(401);
        assertThat(stack.hooks()).isNotEmpty().noneMatch(ComparisonApp::isOfTheStarter);
    }
}
