package dev.ansigate.it;

import dev.ansigate.it.support.FullBuild;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The application of {@code test-apps/work} on one Spring Boot version. */
record WorkApp(String boot) {
    static Stream<WorkApp> all() {
        return FullBuild.bootVersions().map(WorkApp::new);
    }

    /** Returns the command, to which the runs are appended. It starts in the application's project folder, where its sources are. */
    String command(String java, boolean withStarter) throws IOException {
        Path project = Path.of("../test-apps/work").toAbsolutePath();
        Path target = boot.equals("4.2")
                ? project.resolve("target")
                : Path.of("target/it/consumers/work-3.5/target").toAbsolutePath();
        String jars = ComparedApp.classPathIn(target)
                .filter(jar -> withStarter || !Shell.isOurs(jar))
                .collect(Collectors.joining(File.pathSeparator));
        return "cd '" + project + "' && exec " + java + " -cp '" + target.resolve("classes") + File.pathSeparator + jars
                + "' com.example.work.WorkApp ";
    }
}
