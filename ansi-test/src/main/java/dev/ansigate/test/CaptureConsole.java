package dev.ansigate.test;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.test.context.TestPropertySource;

/**
 * Sends {@code System.out} and {@code System.err} to a {@link VirtualConsole} that test methods take as a parameter,
 * and turns ANSI output on at truecolor for a Spring test. Each test's console starts with what was printed outside the
 * tests of its class, such as the banner. An unknown sequence fails the test.
 *
 * <pre>
 * &#64;SpringBootTest
 * &#64;CaptureConsole
 * class ImportTest {
 *     &#64;Test
 *     void warns(&#64;Autowired Importer importer, VirtualConsole console) {
 *         importer.run();
 *         assertThat(console).containsText("3 rows skipped").hasStyle("WARN", "yellow");
 *     }
 * }
 * </pre>
 */
@Documented
@Inherited
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(CaptureConsoleExtension.class)
@TestPropertySource(
        properties = {
            "app.ansi.no-color=false",
            "app.ansi.force-color=true",
            "app.ansi.color-model=truecolor",
            "logging.charset.console=UTF-8"
        })
public @interface CaptureConsole {

    /** The console's width. A Spring test's {@code Capabilities} beans report it too. */
    int columns() default 200;

    /** The console's height. A Spring test's {@code Capabilities} beans report it too. */
    int rows() default 100;

    /**
     * Whether a Spring test's application treats the console as an interactive terminal, and so animates progress.
     *
     * @since 0.2.0
     */
    boolean interactive() default false;

    /**
     * The lines of {@code System.in} while a Spring test's context starts, which is when a {@code CommandLineRunner}
     * asks. A test does not get those that are left over; it calls {@link VirtualConsole#type}. Classes share a cached
     * context only if their answers are equal, and its runners then do not run again.
     *
     * @since 0.3.0
     */
    String[] answers() default {};
}
