package dev.ansigate.it;

import dev.ansigate.style.Theme;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Lists all that programs may rely on, one item a line: public types and members, beans, properties, Log4j2 elements, theme roles and
 * meters. Its {@code main} prints the list for the jars on the class path.
 */
public final class ReleasedSurface {

    @EnableAutoConfiguration
    static class App {}

    private final Set<String> lines = new TreeSet<>();

    private ReleasedSurface() {}

    public static void main(String[] args) throws Exception {
        list().forEach(System.out::println);
    }

    static Set<String> list() throws IOException, ClassNotFoundException {
        ReleasedSurface surface = new ReleasedSurface();
        for (Resource file :
                new PathMatchingResourcePatternResolver().getResources("classpath*:dev/ansigate/**/*.class")) {
            String name = file.getURL()
                    .toString()
                    .replaceAll(".*(?=dev/ansigate/)|\\.class$", "")
                    .replace('/', '.');
            if (!name.matches(".*\\.(it|internal)\\..*|.*package-info|.*\\$\\d.*")) {
                surface.addType(Class.forName(name, false, ReleasedSurface.class.getClassLoader()));
            }
        }
        surface.addBeansAndMeters();
        surface.addProperties();
        surface.addLog4j2Elements();
        Theme.defaults().roles().forEach(role -> surface.lines.add("role " + role));
        return surface.lines;
    }

    private void addType(Class<?> type) {
        for (Class<?> each = type; each != null; each = each.getEnclosingClass()) {
            if (!Modifier.isPublic(each.getModifiers())) {
                return;
            }
        }
        String name = type.getName();
        boolean open = !Modifier.isFinal(type.getModifiers()) && !type.isSealed();
        lines.add("type " + name);
        if (open) {
            // What a subtype has to write is one item, so that a new abstract method counts as a break.
            lines.add("subtypes of " + name + " implement "
                    + Stream.of(type.getMethods())
                            .filter(method ->
                                    Modifier.isAbstract(method.getModifiers()) && method.getDefaultValue() == null)
                            .map(Method::getName)
                            .sorted()
                            .toList());
        }
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(Type::getTypeName)
                .filter(parent -> !parent.equals("java.lang.Object"))
                .forEach(parent -> lines.add("type " + name + " is a " + parent));
        Stream.of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .<Member>flatMap(Stream::of)
                .filter(member ->
                        !member.isSynthetic() && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                .map(member ->
                        member instanceof Executable code ? code.toGenericString() : ((Field) member).toGenericString())
                .filter(signature -> !signature.contains(".internal."))
                .forEach(signature -> lines.add(
                        signature.replaceAll("\\b(final|abstract|default|synchronized) |java\\.lang\\.", "")));
    }

    private void addBeansAndMeters() {
        try (var context = new SpringApplicationBuilder(App.class, SimpleMeterRegistry.class)
                .run(
                        "--spring.main.banner-mode=off",
                        "--logging.level.root=off",
                        "--management.endpoints.web.exposure.include=ansi")) {
            for (String name : context.getBeanFactory().getBeanDefinitionNames()) {
                Class<?> type = context.getType(name);
                if (name.startsWith("ansi")) {
                    lines.add("bean " + name
                            + (Modifier.isPublic(type.getModifiers())
                                            && type.getName().startsWith("dev.")
                                            && !type.getName().contains(".internal.")
                                    ? " " + type.getName()
                                    : ""));
                }
            }
            for (Meter meter : context.getBean(MeterRegistry.class).getMeters()) {
                if (meter.getId().getName().startsWith("ansi.")) {
                    lines.add("meter " + meter.getId().getName() + " "
                            + meter.getId().getType() + " " + meter.getId().getTags());
                }
            }
        }
    }

    private void addProperties() throws IOException {
        for (Resource file : new PathMatchingResourcePatternResolver()
                .getResources("classpath*:META-INF/spring-configuration-metadata.json")) {
            JsonNode metadata = new JsonMapper().readTree(file.getContentAsByteArray());
            for (JsonNode property : metadata.path("properties")) {
                if (property.get("name").asString().startsWith("app.ansi.")) {
                    lines.add("property " + property.get("name").asString());
                }
            }
        }
    }

    /** Reads the list that Log4j2 finds plugins by. Only those of the category "core" are written in a configuration. */
    private void addLog4j2Elements() throws IOException {
        for (Resource file : new PathMatchingResourcePatternResolver()
                .getResources("classpath*:META-INF/org/apache/logging/log4j/core/config/plugins/Log4j2Plugins.dat")) {
            try (DataInputStream list = new DataInputStream(file.getInputStream())) {
                for (int categories = list.readInt(); categories > 0; categories--) {
                    String category = list.readUTF();
                    for (int plugins = list.readInt(); plugins > 0; plugins--) {
                        String element = list.readUTF();
                        if (list.readUTF().startsWith("dev.ansigate.") && category.equals("core")) {
                            lines.add("log4j2 element " + element);
                        }
                        list.readUTF();
                        list.readFully(new byte[2]);
                    }
                }
            }
        }
    }
}
