package dev.ansigate.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.ansigate.it.support.FullBuild;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The starter is compiled against Spring Boot 4, and runs on Spring Boot 3 too. The observers catch every error, so a
 * method whose signature differs there would cost a reason in silence.
 */
class OlderBootLinkageIT {

    @Test
    void eachMethodThatTheStarterCallsIsInTheLibrariesOfSpringBoot3() throws IOException {
        FullBuild.assumeOn();
        List<JarFile> ours = new ArrayList<>();
        List<URL> libraries = new ArrayList<>();
        for (String jar : jarsOnSpringBoot3()) {
            if (Shell.isOurs(jar)) {
                ours.add(new JarFile(jar));
            } else {
                libraries.add(Path.of(jar).toUri().toURL());
            }
        }
        JavaClasses starter = new ClassFileImporter().importJars(ours);

        try (URLClassLoader loader = new URLClassLoader(libraries.toArray(URL[]::new), null)) {
            List<JavaCodeUnitAccess<?>> calls = starter.stream()
                    .<JavaCodeUnitAccess<?>>flatMap(type -> type.getCodeUnitAccessesFromSelf().stream())
                    .filter(call -> call.getTargetOwner().getName().matches("(org|io|ch|reactor|jakarta)\\..*"))
                    .toList();

            assertThat(calls).hasSizeGreaterThan(500);
            assertThat(calls.stream()
                            .filter(call -> isMissing(call.getTarget(), loader))
                            .map(JavaCodeUnitAccess::getDescription))
                    .isEmpty();
        }
    }

    private static List<String> jarsOnSpringBoot3() {
        return Stream.of(ComparedApp.Server.TOMCAT, ComparedApp.Server.NETTY)
                .flatMap(server ->
                        Stream.of(new ComparedApp(server, "3.5"), new ComparedApp(server, "3.5", /* onLog4j2= */ true)))
                .flatMap(app ->
                        Stream.of(app.classPath(entry -> entry.endsWith(".jar")).split(File.pathSeparator)))
                .distinct()
                .toList();
    }

    /** A class that cannot be loaded belongs to an optional library, which the starter asks for before it uses it. */
    private static boolean isMissing(CodeUnitAccessTarget target, ClassLoader loader) {
        List<String> parameters =
                target.getRawParameterTypes().stream().map(JavaClass::getName).toList();
        try {
            Class<?> owner = Class.forName(target.getOwner().getName(), false, loader);
            return target.getName().equals("<init>")
                    ? Stream.of(owner.getDeclaredConstructors())
                            .noneMatch(each -> namesOf(each.getParameterTypes()).equals(parameters))
                    : withSupertypes(owner)
                            .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                            .noneMatch(each -> each.getName().equals(target.getName())
                                    && each.getReturnType()
                                            .getName()
                                            .equals(target.getRawReturnType().getName())
                                    && namesOf(each.getParameterTypes()).equals(parameters));
        } catch (ClassNotFoundException | NoClassDefFoundError ofAnOptionalLibrary) {
            return false;
        }
    }

    private static Stream<Class<?>> withSupertypes(Class<?> type) {
        Class<?> parent = type.isInterface() ? Object.class : type.getSuperclass();
        return Stream.concat(
                Stream.of(type),
                Stream.concat(Stream.<Class<?>>ofNullable(parent), Stream.of(type.getInterfaces()))
                        .flatMap(OlderBootLinkageIT::withSupertypes));
    }

    private static List<String> namesOf(Class<?>[] types) {
        return Stream.of(types).map(Class::getName).toList();
    }
}
