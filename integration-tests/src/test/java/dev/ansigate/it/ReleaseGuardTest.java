package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The listings in {@code src/test/resources/released} only ever grow. */
class ReleaseGuardTest {

    @Test
    void allThatWasReleasedIsStillThereAndAllThatIsNewIsListed() throws Exception {
        List<String> released = new ArrayList<>();
        try (Stream<Path> listings = Files.list(Path.of("src/test/resources/released"))) {
            for (Path listing : listings.toList()) {
                released.addAll(Files.readAllLines(listing));
            }
        }
        List<String> present =
                Shell.piped(Shell.java(ReleasedSurface.class)).output().lines().toList();
        List<String> gone =
                released.stream().filter(Predicate.not(present::contains)).toList();
        List<String> added =
                present.stream().filter(Predicate.not(released::contains)).toList();
        Files.write(Path.of("target/unlisted.txt"), added);

        assertThat(released).hasSizeGreaterThan(500);
        assertThat(gone).as("released, and now gone").isEmpty();
        assertThat(added)
                .as("new; if it is to be kept for good, add target/unlisted.txt to this version's listing")
                .isEmpty();
    }
}
