package dev.ansigate.test;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.style.Style;
import java.io.ByteArrayInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class ExportTest {

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void textStaysTextAndOnlyWebLinksAreLive(boolean svg) throws Exception {
        VirtualConsole console = new VirtualConsole(60, 3);
        console.write("\033]0;</title><script/>\001\007\033[1;38;2;1;2;3;44m<script>&\"\ud800\033[0m\n"
                + "\033]8;;javascript:alert(1)\007bad\033]8;;https://x/?a=\"><script/>\007good\033]8;;\007");

        // Control: the console does hold what the export must leave out.
        assertThat(console.title()).contains("<script/>");
        assertThat(console).hasStyle("bad", Style.NONE.linkTo("javascript:alert(1)"));

        String export = svg ? console.toSvg(Backdrop.DARK) : console.toHtml(Backdrop.LIGHT);

        Document document = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(export.getBytes(UTF_8)));
        assertThat(document.getDocumentElement().getTextContent()).contains("<script>&\"", "bad", "good");
        assertThat(document.getElementsByTagName("script").getLength()).isZero();
        assertThat(document.getElementsByTagName("a").getLength()).isEqualTo(1);
        assertThat(document.getElementsByTagName("a")
                        .item(0)
                        .getAttributes()
                        .getNamedItem("href")
                        .getNodeValue())
                .isEqualTo("https://x/?a=\"><script/>");
        assertThat(export).contains("#010203", "font-weight:bold").doesNotContain("javascript");
    }
}
