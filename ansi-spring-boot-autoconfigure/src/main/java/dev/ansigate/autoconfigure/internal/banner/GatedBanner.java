package dev.ansigate.autoconfigure.internal.banner;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ansigate.Ansi;
import dev.ansigate.autoconfigure.internal.settings.BannerSettings;
import dev.ansigate.internal.render.Renderer;
import dev.ansigate.internal.scan.SequenceScanner;
import dev.ansigate.text.Span;
import dev.ansigate.text.StyledText;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.io.Resource;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Prints the banner that Boot would print, through the gate. Boot still decides whether and where it goes. */
public final class GatedBanner implements Banner {

    public static final String DEFAULT_BANNER_CLASS = "org.springframework.boot.SpringBootBanner";

    private static final String HIDING_SOURCE = "ansiBanner";

    private final Banner source;
    private final @Nullable Banner usersBanner;
    private final Ansi ansi;
    private final BannerStyle style;

    private GatedBanner(Banner source, @Nullable Banner usersBanner, Ansi ansi, BannerStyle style) {
        this.source = source;
        this.usersBanner = usersBanner;
        this.ansi = ansi;
        this.style = style;
    }

    public static void install(
            SpringApplication application, ConfigurableEnvironment environment, Ansi ansi, BannerSettings settings) {
        BannerStyle style = new BannerStyle(settings.markup(), settings.gradient());
        cleanUp(environment);
        Banner given = ApplicationBanner.setInCode(application);
        Banner usersBanner = given instanceof GatedBanner ofAnEarlierRun ? ofAnEarlierRun.usersBanner : given;
        Resource file = ApplicationBanner.file(application, environment);
        Banner source = file != null ? new BannerFile(file) : usersBanner;
        if (source == null && !style.gradient().isEmpty()) {
            source = defaultBanner();
        }
        if (source != null) {
            application.setBanner(new GatedBanner(source, usersBanner, ansi, style));
        }
        if (file != null) {
            // Boot prefers a file to any banner object, so the file is hidden until the banner has been printed.
            environment
                    .getPropertySources()
                    .addFirst(new MapPropertySource(
                            HIDING_SOURCE,
                            Map.of(
                                    SpringApplication.BANNER_LOCATION_PROPERTY,
                                    "classpath:dev/ansigate/no-such-banner")));
        }
    }

    public static void cleanUp(ConfigurableEnvironment environment) {
        environment.getPropertySources().remove(HIDING_SOURCE);
    }

    @Override
    public void printBanner(Environment environment, @Nullable Class<?> sourceClass, PrintStream out) {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        source.printBanner(environment, sourceClass, new PrintStream(printed, true, UTF_8));
        String banner = printed.toString(UTF_8);
        out.print(
                style.changesNothing() ? closed(ansi.filter(banner)) : ansi.render(style.apply(banner, ansi.theme())));
        out.flush();
    }

    /** Banners often leave their last colour on, and it would run into the logs. */
    private static String closed(String banner) {
        List<Span> spans = SequenceScanner.containsSequence(banner)
                ? StyledText.fromAnsi(banner + " ").spans()
                : List.of();
        if (spans.isEmpty() || spans.get(spans.size() - 1).style().isNone()) {
            return banner;
        }
        int end = banner.endsWith(System.lineSeparator())
                ? banner.length() - System.lineSeparator().length()
                : banner.length();
        return banner.substring(0, end) + Renderer.RESET + banner.substring(end);
    }

    /** The class is not public. If it cannot be made, Boot prints its banner unshaded. */
    private static @Nullable Banner defaultBanner() {
        try {
            return (Banner) ReflectionUtils.accessibleConstructor(
                            ClassUtils.forName(DEFAULT_BANNER_CLASS, Banner.class.getClassLoader()))
                    .newInstance();
        } catch (ReflectiveOperationException | RuntimeException e) {
            return null;
        }
    }
}
