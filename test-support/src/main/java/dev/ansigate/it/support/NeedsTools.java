package dev.ansigate.it.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Skips a test class on a machine that is no Linux or lacks one of the programs. In the full build that is a failure. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@ExtendWith(NeedsTools.Check.class)
public @interface NeedsTools {
    String[] value();

    /** Looks for the programs on the path. */
    final class Check implements ExecutionCondition {
        private static final Set<String> ANNOUNCED = ConcurrentHashMap.newKeySet();

        @Override
        public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
            for (String tool : context.getRequiredTestClass()
                    .getAnnotation(NeedsTools.class)
                    .value()) {
                if (!OS.LINUX.isCurrentOs()
                        || Stream.of(System.getenv().getOrDefault("PATH", "").split(":"))
                                .noneMatch(folder -> Files.isExecutable(Path.of(folder, tool)))) {
                    return skip("Linux with " + tool + " on the path");
                }
            }
            return ConditionEvaluationResult.enabled("the programs are there");
        }

        private static ConditionEvaluationResult skip(String needed) {
            if (FullBuild.isOn()) {
                throw new IllegalStateException("The full build needs " + needed);
            }
            if (ANNOUNCED.add(needed)) {
                // Surefire sends System.err to a file.
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8)
                        .println("Skipping the tests that need " + needed + ".");
            }
            return ConditionEvaluationResult.disabled("needs " + needed);
        }
    }
}
