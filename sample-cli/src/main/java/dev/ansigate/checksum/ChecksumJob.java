package dev.ansigate.checksum;

import dev.ansigate.AnsiConsole;
import dev.ansigate.widgets.Progress;
import dev.ansigate.widgets.ProgressTask;
import dev.ansigate.widgets.Questions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.ExitCodeGenerator;
import org.springframework.stereotype.Component;

/** Reads every file below a folder under a progress bar, and prints a summary. */
@Component
class ChecksumJob implements ApplicationRunner, ExitCodeGenerator {

    private static final Logger log = LoggerFactory.getLogger(ChecksumJob.class);
    private static final String DEFAULT_ALGORITHM = "SHA-256";
    private static final List<String> ALGORITHMS = List.of(DEFAULT_ALGORITHM, "SHA-512", "SHA-1", "MD5");

    private final AnsiConsole console;
    private final Questions questions;
    private int exitCode;

    ChecksumJob(AnsiConsole console, Questions questions) {
        this.console = console;
        this.questions = questions;
    }

    @Override
    public void run(ApplicationArguments arguments) throws IOException {
        List<String> folders = arguments.getNonOptionArgs();
        Path folder = folders.isEmpty() ? Path.of(System.getProperty("java.home"), "lib") : Path.of(folders.get(0));
        List<Path> files = filesBelow(folder);
        boolean personWatches = console.ansi().capabilities().isWatched()
                || console.err().ansi().capabilities().isWatched();
        String algorithm =
                personWatches ? questions.choose("Algorithm", ALGORITHMS, DEFAULT_ALGORITHM) : DEFAULT_ALGORITHM;
        console.println(Summary.of(checksum(folder, files, algorithm), algorithm));
    }

    @Override
    public int getExitCode() {
        return exitCode;
    }

    private static List<Path> filesBelow(Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.sorted().toList()) {
                if (Files.isRegularFile(entry)) {
                    files.add(entry);
                } else if (Files.isDirectory(entry) && !Files.isSymbolicLink(entry)) {
                    files.addAll(filesBelow(entry));
                }
            }
        }
        return files;
    }

    private List<Checksum> checksum(Path folder, List<Path> files, String algorithm) {
        List<Checksum> checksums = new ArrayList<>();
        log.info("Reading {} files below '{}'", files.size(), folder);
        try (Progress progress = Progress.start(console.err())) {
            ProgressTask bytes = progress.bytes(
                    "Bytes",
                    files.stream().mapToLong(file -> file.toFile().length()).sum());
            for (Path file : progress.track("Files", files)) {
                try (InputStream content = bytes.track(Files.newInputStream(file))) {
                    Checksum checksum = Checksum.of(folder.relativize(file), content, algorithm);
                    log.debug("Read '{}', {} bytes", checksum.file(), checksum.bytes());
                    checksums.add(checksum);
                } catch (IOException e) {
                    log.warn("Skipped '{}': {}", folder.relativize(file), e.toString());
                    exitCode = 1;
                }
            }
        }
        return checksums;
    }
}
