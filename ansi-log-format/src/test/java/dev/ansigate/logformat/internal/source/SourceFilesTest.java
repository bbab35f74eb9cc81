package dev.ansigate.logformat.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
        assertThat(around("com.acme.Shop$1", "Shop.java", 2).lines())
                .containsExactly("one", "    two", "three", "four");
        assertThat(around("com.acme.util.DatesKt", "Dates.kt", 2).lines())
                .containsExactly("package com.acme.util", "fun now()");
        assertThat(around("org.other.util.DatesKt", "Dates.kt", 2)).isNull();
        assertThat(around("com.acme.Shop", "Shop.java", 5).has(5)).isFalse();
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

        assertThat(sourcesIn(folder).of(frame)).isNull();
        assertThat(sourcesIn(folder.resolve("project")).of(frame)).isNotNull();
    }

    @Test
    void anEditedFileIsReadAgain() throws IOException {
        SourceFiles sources = sourcesIn(folder.resolve("project"));
        StackTraceElement frame = new StackTraceElement("com.acme.Shop", "run", "Shop.java", 1);
        Files.setLastModifiedTime(Files.writeString(sources.of(frame).file().path(), "new"), FileTime.fromMillis(0));

        assertThat(sources.of(frame).file().lines()).containsExactly("new");
    }

    @Test
    void aFileIsReadOnceForAllItsLinesAndClasses() throws IOException {
        SourceFiles sources = sourcesIn(folder.resolve("project"));
        SourceFile first = sources.of(new StackTraceElement("com.acme.Shop", "run", "Shop.java", 1))
                .file();

        assertThat(sources.of(new StackTraceElement("com.acme.Shop", "run", "Shop.java", 3))
                        .file())
                .isSameAs(first);
        assertThat(sources.of(new StackTraceElement("com.acme.Shop$1", "run", "Shop.java", 4))
                        .file())
                .isSameAs(first);
    }

    @ParameterizedTest
    @CsvSource({"windows-1252,größe", "GBK,中文"})
    void thePlatformsEncodingIsTriedForWhatIsNotUtf8(String encoding, String word) {
        String before = System.setProperty("native.encoding", encoding);
        try {
            assertThat(SourceFile.linesOf(word.getBytes(Charset.forName(encoding))))
                    .containsExactly(word);
            assertThat(SourceFile.linesOf(word.getBytes(UTF_8))).containsExactly(word);
        } finally {
            System.setProperty("native.encoding", before);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "project/shop/target/classes,shop",
        "project/admin/build/classes/java/main,admin",
        "project/shop/target/test-classes,tests",
        "copy,shop",
        "project/other/target/classes,",
        "elsewhere/target/classes,"
    })
    void sourceComesFromTheModuleThatTheClassWasLoadedFromOrFromNone(String entry, String expected) throws IOException {
        for (String module : List.of("admin", "shop")) {
            write("project/" + module + "/src/main/java/com/acme/App.java", module);
            write("project/" + module + "/src/main/resources/templates/index.html", module);
        }
        write("project/shop/src/test/java/com/acme/App.java", "tests");
        write("project/other/src/main/java/Other.java", "");
        write("elsewhere/src/main/java/com/acme/App.java", "elsewhere");
        for (String built : List.of("/com/acme/App.class", "/templates/index.html")) {
            write("project/shop/target/classes" + built, "shop");
            write(entry + built, String.valueOf(expected));
        }
        SourceFiles sources;
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.resolve(entry).toUri().toURL()}, null)) {
            Thread.currentThread().setContextClassLoader(loader);
            sources = sourcesIn(folder.resolve("project"));

            assertThat(firstLine(sources.of(new StackTraceElement("com.acme.App", "run", "App.java", 1))))
                    .isEqualTo(expected);
            assertThat(firstLine(sources.ofResource("templates/index.html", 1)))
                    .isEqualTo("tests".equals(expected) ? null : expected);
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    private static String firstLine(SourceFiles.Found found) {
        return found == null ? null : found.file().line(1);
    }

    private static SourceFiles sourcesIn(Path project) {
        return new SourceFiles(project, RunningCode.ofThisThread());
    }

    private SourceFile around(String type, String file, int line) {
        SourceFiles.Found found =
                sourcesIn(folder.resolve("project")).of(new StackTraceElement(type, "run", file, line));
        return found == null ? null : found.file();
    }

    private void write(String name, String content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), content);
    }
}
