package dev.ansigate.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.test.CaptureConsole;
import dev.ansigate.test.VirtualConsole;
import org.junit.jupiter.api.Test;

@CaptureConsole(columns = 100)
class ShopApplicationTest {
    @Test
    void showsGoodInvalidAndFailingRequestsAndEndsWithASummary(VirtualConsole console) throws Exception {
        ShopApplication.main(new String[] {"--spring.output.ansi.console-available=true"});

        assertThat(console.transcript().text())
                .containsSubsequence(
                        "Order accepted  item=tea quantity=2",
                        "IllegalStateException: out of stock: cake",
                        "Graceful shutdown complete")
                .containsPattern("a good order +│ +201 ")
                .containsPattern("what is left +│ +200 ")
                .containsPattern("an invalid order +│ +400 ")
                .containsPattern("an order that fails +│ +500 ");
    }
}
