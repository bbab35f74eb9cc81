package dev.ansigate.checksum;

import dev.ansigate.capability.Capabilities;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Checksums the folder named on the command line, or else the running JDK's {@code lib}. */
@SpringBootApplication(proxyBeanMethods = false)
public class ChecksumApplication {

    public static void main(String[] args) {
        SpringApplication application = new SpringApplication(ChecksumApplication.class);
        // Boot prints the banner to stdout, where a redirection is to get the result alone.
        application.setBannerMode(Capabilities.detect().isWatched() ? Banner.Mode.CONSOLE : Banner.Mode.OFF);
        System.exit(SpringApplication.exit(application.run(args)));
    }
}
