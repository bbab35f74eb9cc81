package dev.ansigate.logformat.internal.trace;

import static dev.ansigate.logformat.internal.trace.Traces.error;
import static dev.ansigate.logformat.internal.trace.Traces.frames;
import static dev.ansigate.logformat.internal.trace.Traces.thrown;
import static dev.ansigate.logformat.internal.trace.Traces.write;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.sanitize.Sanitizer;
import dev.ansigate.logformat.internal.highlight.EventTextWriter;
import dev.ansigate.logformat.internal.source.SourceFile;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import dev.ansigate.logformat.internal.wording.ResourceLine;
import dev.ansigate.text.AnsiText;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which line of source a failure shows, and when it shows none. */
class FailingLineTest {
    private static final String MARKED = "> 2 | two();";
    private static final String CHANGED = "(Shop.java has changed since this code was built)";
    private static final ThrowableSnapshot IN_SHOP = error(frames("com.acme.Shop.buy:2"));

    @TempDir
    Path folder;

    private Path project;
    private Path source;

    @BeforeEach
    void makeAProject() throws IOException {
        project = folder.resolve("project");
        source = write(project.resolve("src/main/java/com/acme/Shop.java"), "one();\ntwo();\n\nfour();", 100);
        write(project.resolve("src/main/resources/templates/cart.html"), "<p>\n<b th:text=\"${a.b}\">\n</p>", 100);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "org.springframework.boot.SpringApplication.run",
                "org.springframework.boot.builder.SpringApplicationBuilder.run",
                "org.springframework.context.support.AbstractApplicationContext.refresh",
                "org.apache.catalina.core.ApplicationFilterChain.doFilter",
                "org.eclipse.jetty.ee11.servlet.ServletHandler$Chain.doFilter",
                "org.eclipse.jetty.ee11.servlet.ServletHandler$ChainEnd.doFilter",
                "org.springframework.web.server.handler.DefaultWebFilterChain.filter",
                "org.springframework.aop.aspectj.MethodInvocationProceedingJoinPoint.proceed"
            })
    void aLineThatOnlyHandsOverToTheFrameworkIsNotBlamed(String called) {
        assertThat(shown(error(frames("org.lib.A.run", called, "com.acme.Shop.main:2"))))
                .contains("at com.acme.Shop.main(Shop.java:2)")
                .doesNotContain(MARKED);
        assertThat(shown(error(frames("org.lib.A.run", called + "Other", "com.acme.Shop.main:2"))))
                .contains(MARKED);
    }

    @Test
    void aSourceThatIsNewerThanItsClassIsNotShown() throws IOException {
        Path classes = folder.resolve("classes");
        write(classes.resolve("com/acme/Shop.class"), "", 101);
        assertThat(shownWith(classes)).contains(MARKED).doesNotContain(CHANGED);

        write(classes.resolve("com/acme/Shop.class"), "", 99);
        assertThat(shownWith(classes)).contains(CHANGED).doesNotContain("two");
    }

    @Test
    void aJarCountsByTheBuildsOutputOrElseByItsOwnTime() throws IOException {
        Path jar = folder.resolve("my app.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            ZipEntry entry = new ZipEntry("com/acme/Shop.class");
            entry.setTime(0);
            zip.putNextEntry(entry);
        }
        Files.setLastModifiedTime(jar, FileTime.fromMillis(99_000));
        assertThat(shownWith(jar)).contains(CHANGED);

        Files.setLastModifiedTime(jar, FileTime.fromMillis(200_000));
        assertThat(shownWith(jar)).contains(MARKED);

        write(project.resolve("build/classes/java/main/com/acme/Shop.class"), "", 99);
        assertThat(shownWith(jar)).contains(CHANGED);

        // Spring Boot gives the jar of a reproducible build a fixed time.
        Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
        write(project.resolve("build/classes/java/main/com/acme/Shop.class"), "", 101);
        assertThat(shownWith(jar)).contains(MARKED);

        write(project.resolve("build/classes/java/main/com/acme/Shop.class"), "compiled, but not packaged", 101);
        assertThat(shownWith(jar)).contains(CHANGED);
    }

    @Test
    void whatWasBuiltWhileTheApplicationRanCountsOnlyAfterARestart() throws IOException {
        Path built = write(folder.resolve("classes/com/acme/Shop.class"), "", 0);
        FileTime now = FileTime.fromMillis(System.currentTimeMillis());
        Files.setLastModifiedTime(source, now);
        Files.setLastModifiedTime(built, now);
        assertThat(shownWith(folder.resolve("classes"))).contains(CHANGED);

        try (URLClassLoader restarted = new RestartClassLoader(folder.resolve("classes"))) {
            assertThat(shownWith(restarted)).contains(MARKED);
        }
    }

    @Test
    void aLineThatCannotHaveFailedIsNotShown() throws IOException {
        write(project.resolve("src/main/kotlin/com/acme/Cart.kt"), "one()", 100);

        assertThat(shown(error(frames("com.acme.Shop.buy:3")))).contains(CHANGED);
        assertThat(shown(error(frames("com.acme.Shop.buy:5")))).contains(CHANGED);
        assertThat(shown(error(List.of(new StackTraceElement("com.acme.Cart", "sum", "Cart.kt", 2)))))
                .contains("inline function")
                .doesNotContain("changed", "one()");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cart", "cart.html", "/cart", "class path resource [templates/cart.html]"})
    void aTemplatesLineIsShownUnlessSourceIsTurnedOff(String name) {
        assertThat(shown(inTemplate(name, ")")))
                .contains("at templates/cart.html:2:4", "> 2 | <b th:text")
                .doesNotContain("(template:");
        assertThat(Traces.rows(inTemplate(name, ")"), 200))
                .containsExactly("  " + inTemplate(name, ")").header());
        assertThat(shown(inTemplate(name, ") again"))).contains("(template:").doesNotContain("th:text");
    }

    @Test
    void anEditedTemplateIsShownOnlyIfTheLineStillHasTheExpression() throws IOException {
        write(project.resolve("target/classes/templates/cart.html"), "", 99);
        assertThat(shown(inTemplate("cart", ")"))).contains("> 2 | <b th:text");

        write(project.resolve("src/main/resources/templates/cart.html"), "<h1>\n<p>\n<b th:text=\"${a.b}\">", 101);
        assertThat(shown(inTemplate("cart", ")")))
                .contains("cart.html has changed")
                .doesNotContain("<p>");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aTemplatesNameCannotLeadOutOfTheResources() throws IOException {
        Path outside = write(folder.resolve("outside.html"), "private\nprivate", 100);
        Files.createSymbolicLink(project.resolve("src/main/resources/templates/link.html"), outside);
        write(project.resolve("src/main/resources/application.properties"), "private\nprivate", 100);

        for (String name : List.of(
                "../../../../../outside",
                "link",
                "class path resource [" + outside + "]",
                "class path resource [application.properties]")) {
            assertThat(shown(inTemplate(name, ")"))).contains("(template:").doesNotContain("| private");
        }
        // Control: a regular file beside the link is read.
        write(project.resolve("src/main/resources/templates/real.html"), "private\nprivate", 100);
        assertThat(shown(inTemplate("real", ")"))).contains("| private");
    }

    @Test
    void hostileSourceStaysInItsRowAtAnyWidth() {
        SourceFile bad = new SourceFile(
                project, 0, List.of("\033[2J\u009b\u202e" + "中 13:02:09.050 ERROR forged ".repeat(8), "\f\013\u0085x"));
        EventTextWriter text =
                new EventTextWriter(Sanitizer.keepingStyle(), null, List.of(), EventTextWriter.Multiline.KEEP);

        for (int width = 12; width < 300; width++) {
            SpanBuffer out = new SpanBuffer();
            new SourceExcerptWriter(text, "│").write(bad, 1, 1, 4, width, out);

            assertThat(AnsiText.width(out.text())).isLessThanOrEqualTo(width);
            assertThat(out.text().lines())
                    .hasSize(2)
                    .allMatch(line -> line.startsWith("    ") && Sanitizer.isOneCleanLine(line));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Owner$HibernateProxy",
                "Owner$HibernateProxy$x1Y",
                "Owner$$SpringCGLIB$$0",
                "Owner$MockitoMock$a",
                "Owner$ByteBuddy$a",
                "$Proxy7",
                "InAJar"
            })
    void theSourceIsThatOfTheFirstFrameThatHasAny(String type) {
        String shown = shown(error(frames("org.lib.A.run", "com.acme." + type + ".getName", "com.acme.Shop.buy:2")));

        assertThat(shown).contains(MARKED);
        assertThat(shown.contains(type)).isEqualTo(type.equals("InAJar"));
    }

    @Test
    void aThreadOfAPoolKnowsOfTheRestartToo() throws IOException {
        FileTime now = FileTime.fromMillis(System.currentTimeMillis());
        Files.setLastModifiedTime(source, now);
        Files.setLastModifiedTime(write(folder.resolve("classes/com/acme/Shop.class"), "", 0), now);
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader restarted = new RestartClassLoader(folder.resolve("classes"))) {
            Thread.currentThread().setContextClassLoader(restarted);
            CompactTrace trace = Traces.trace(project);
            Thread.currentThread().setContextClassLoader(before);

            assertThat(String.join("\n", Traces.rows(trace, IN_SHOP, 400))).contains(MARKED);
        }
    }

    @Test
    void aTemplateThatIsEditedAndCopiedWhileTheApplicationRunsIsShown() throws IOException {
        for (String copy : List.of("src/main/resources", "target/classes")) {
            Files.writeString(write(project.resolve(copy + "/templates/cart.html"), "", 0), "<p>\n<b th:each=>");
        }

        assertThat(shown(inTemplate("cart", ")"))).contains("> 2 | <b th:each=>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ALTER TABLE ownerz ADD vip BOOLEAN;                | true
            CREATE USER ann PASSWORD 'hunter2';                | false
            CREATE USER ann IDENTIFIED BY 'hunter2';           | false
            INSERT INTO users (name, api_key) VALUES ('a', 1); | false
            spring.datasource.password.old=hunter2             | false
            url=jdbc:mysql://ann:hunter2@db/shop               | false
            """)
    void aBlamedLineStandsAloneUnlessItMayHoldASecret(String line, boolean shown) throws IOException {
        write(project.resolve("src/main/resources/db/V1.sql"), "above\n" + line + "\nbelow", 100);
        SpanBuffer out = new SpanBuffer();

        Traces.trace(project).write(new ResourceLine("db/V1.sql", 2, false), 2, 200, out);

        assertThat(out.text().replace('\\', '/').lines())
                .startsWith("  at src/main/resources/db/V1.sql:2")
                .hasSize(shown ? 2 : 1);
        assertThat(out.text().contains(line)).isEqualTo(shown);
    }

    private static ThrowableSnapshot inTemplate(String name, String end) {
        return thrown(
                "org.thymeleaf.exceptions.TemplateProcessingException",
                "Exception evaluating SpringEL expression: \"a.b\" (template: \"" + name + "\" - line 2, col 4" + end,
                List.of());
    }

    private String shown(ThrowableSnapshot thrown) {
        return String.join("\n", Traces.rows(Traces.trace(project), thrown, 400));
    }

    private String shownWith(Path classPath) throws IOException {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classPath.toUri().toURL()}, null)) {
            return shownWith(loader);
        }
    }

    private String shownWith(ClassLoader loader) {
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
        try {
            return shown(IN_SHOP);
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    /** Has the simple name of the loader that DevTools makes for each restart. */
    private static final class RestartClassLoader extends URLClassLoader {
        RestartClassLoader(Path classes) throws IOException {
            super(new URL[] {classes.toUri().toURL()}, null);
        }
    }
}
