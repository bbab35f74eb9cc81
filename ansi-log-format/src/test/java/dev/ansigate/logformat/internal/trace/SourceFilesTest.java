package dev.ansigate.logformat.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.sanitize.Sanitizer;
import dev.ansigate.logformat.internal.highlight.EventTextWriter;
import dev.ansigate.text.AnsiText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SourceFilesTest {
    @TempDir
    Path folder;

    @BeforeEach
    void makeAProject() throws IOException {
        write("project/settings.gradle.kts", "");
        write("project/services/shop/src/main/java/com/acme/Shop.java", "one\r\n\ttwo\r\nthree\r\nfour");
        write("project/core/src/main/kotlin/util/Dates.kt", "package com.acme.util\nfun now()");
        write("Secret.java", "secret");
    }

    @Test
    void findsJavaAndKotlinInModules() {
        assertThat(around("com.acme.Shop$1", "Shop.java", 2).lines()).containsExactly("one", "    two", "three");
        assertThat(around("com.acme.util.DatesKt", "Dates.kt", 2).lines())
                .containsExactly("package com.acme.util", "fun now()");
        assertThat(around("org.other.util.DatesKt", "Dates.kt", 2)).isNull();
        assertThat(around("com.acme.Shop", "Shop.java", 5).lines()).isEmpty();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFrameCannotLeadOutOfTheSourceFolders() throws IOException {
        Files.createSymbolicLink(
                folder.resolve("project/core/src/main/kotlin/Link.java"), folder.resolve("Secret.java"));

        assertThat(around("X", "../../../../../Secret.java", 1)).isNull();
        assertThat(around("X", folder.resolve("Secret.java").toString(), 1)).isNull();
        assertThat(around(folder.toString().replace('/', '.') + ".Secret", "Secret.java", 1))
                .isNull();
        assertThat(around("Link", "Link.java", 1)).isNull();
        // Control: a regular file beside the link is found.
        write("project/core/src/main/kotlin/Real.java", "real");
        assertThat(around("Real", "Real.java", 1).lines()).containsExactly("real");
    }

    @Test
    void aFolderThatIsNoProjectIsNotSearched() {
        StackTraceElement frame = new StackTraceElement("com.acme.util.DatesKt", "now", "Dates.kt", 1);

        assertThat(new SourceFiles(folder).around(frame)).isNull();
        assertThat(new SourceFiles(folder.resolve("project")).around(frame)).isNotNull();
    }

    @Test
    void anEditedFileIsReadAgain() throws IOException {
        SourceFiles sources = new SourceFiles(folder.resolve("project"));
        StackTraceElement frame = new StackTraceElement("com.acme.Shop", "run", "Shop.java", 1);
        Files.setLastModifiedTime(Files.writeString(sources.around(frame).file(), "new"), FileTime.fromMillis(0));

        assertThat(sources.around(frame).lines()).containsExactly("new");
    }

    @Test
    void hostileSourceStaysInItsRowAtAnyWidth() throws IOException {
        write(
                "project/src/main/java/Bad.java",
                "\033[2J\u009b\u202e" + "中 13:02:09.050 ERROR forged ".repeat(20) + "\n\f\013\u0085");
        EventTextWriter text =
                new EventTextWriter(Sanitizer.keepingStyle(), null, List.of(), EventTextWriter.Multiline.KEEP);
        for (int width = 12; width < 300; width++) {
            SpanBuffer out = new SpanBuffer();
            new SourceExcerptWriter(text, "│").write(around("Bad", "Bad.java", 1), 1, 4, width, out);

            assertThat(AnsiText.width(out.text())).isLessThanOrEqualTo(width);
            assertThat(out.text().lines())
                    .hasSize(2)
                    .allMatch(line -> line.startsWith("    ") && Sanitizer.isOneCleanLine(line));
        }
    }

    private SourceFiles.Excerpt around(String type, String file, int line) {
        return new SourceFiles(folder.resolve("project")).around(new StackTraceElement(type, "run", file, line));
    }

    private void write(String name, String content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), content);
    }
}
