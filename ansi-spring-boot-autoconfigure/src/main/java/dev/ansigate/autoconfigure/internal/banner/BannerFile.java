package dev.ansigate.autoconfigure.internal.banner;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ansigate.autoconfigure.internal.settings.TextFiles;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.Banner;
import org.springframework.boot.ResourceBanner;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;

/** A {@code banner.txt}, which may have a byte-order mark and any line ends, with Boot's placeholders. A banner never stops start-up. */
record BannerFile(Resource file) implements Banner {

    @Override
    public void printBanner(Environment environment, @Nullable Class<?> sourceClass, PrintStream out) {
        Log log = LogFactory.getLog(BannerFile.class);
        try {
            Charset charset = environment.getProperty("spring.banner.charset", Charset.class, UTF_8);
            String text = TextFiles.decode(file.getContentAsByteArray(), charset);
            if (text.indexOf('\ufffd') >= 0 || text.indexOf(0) >= 0) {
                log.warn("The banner " + file + " is not valid " + charset
                        + ". Save it as UTF-8, or set spring.banner.charset.");
            }
            new ResourceBanner(new ByteArrayResource(text.getBytes(charset), file.getDescription()))
                    .printBanner(environment, sourceClass, out);
        } catch (IOException | RuntimeException e) {
            log.warn("The banner " + file + " cannot be read: " + e);
        }
    }
}
