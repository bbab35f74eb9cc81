package dev.ansigate.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.test.CaptureConsole;
import dev.ansigate.test.VirtualConsole;
import org.junit.jupiter.api.Test;

@CaptureConsole(columns = 100)
class ShopApplicationTest {
    @Test
    void showsGoodInvalidAndFailingRequestsAndEndsWithASummary(VirtualConsole console) throws Exception {
        ShopApplication.main(new String[0]);

        assertThat(console.transcript().text())
                .containsSubsequence(
                        "shop is ready at",
                        "Order accepted  item=tea quantity=2",
                        "IllegalStateException: out of stock: cake",
                        "Graceful shutdown complete")
                .containsPattern(" 404 .* GET /stock/coffee .* OrderController.left: not on the menu")
                .containsPattern(" 500 .* POST /orders .* OrderController.create")
                .containsPattern("a good order +[│|] +201 ")
                .containsPattern("a slow request +[│|] +200 ")
                .containsPattern("about [\\d.]+ m?s  Prices.fetch")
                .containsPattern("an invalid order +[│|] +400 ")
                .containsPattern("an order that fails +[│|] +500 ");
    }
}
