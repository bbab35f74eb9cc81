package dev.ansigate.sample;

import dev.ansigate.Ansi;
import dev.ansigate.AnsiConsole;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.stereotype.Component;

/** Reads every file below a folder, and prints a summary. */
@Component
class ChecksumJob implements ApplicationRunner {

    private static final Logger log = LoggerFactory.getLogger(ChecksumJob.class);

    private final AnsiConsole console;

    ChecksumJob(AnsiConsole console) {
        this.console = console;
    }

    @Override
    public void run(ApplicationArguments arguments) throws IOException {
        List<String> folders = arguments.getNonOptionArgs();
        Path folder = folders.isEmpty() ? Path.of(System.getProperty("java.home"), "lib") : Path.of(folders.get(0));
        List<Path> files;
        try (Stream<Path> tree = Files.walk(folder)) {
            files = tree.filter(Files::isRegularFile).sorted().toList();
        }
        long bytes = 0;
        for (Path file : files) {
            try (InputStream content = Files.newInputStream(file)) {
                Checksum checksum = Checksum.of(folder.relativize(file), content);
                log.info("{} {}", checksum.sha256(), checksum.file());
                bytes += checksum.bytes();
            }
        }
        Ansi ansi = console.ansi();
        console.println(ansi.style("bold success").apply("Done: ") + files.size() + " files, "
                + ansi.style("brand").apply(bytes + " bytes"));
    }
}
