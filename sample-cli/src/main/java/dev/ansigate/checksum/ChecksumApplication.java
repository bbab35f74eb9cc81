package dev.ansigate.checksum;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Checksums the folder named on the command line, or else the running JDK's {@code lib}. */
@SpringBootApplication(proxyBeanMethods = false)
public class ChecksumApplication {

    public static void main(String[] args) {
        System.exit(SpringApplication.exit(SpringApplication.run(ChecksumApplication.class, args)));
    }
}
