package dev.ansigate.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.autoconfigure.internal.settings.AnsiProperties;
import dev.ansigate.autoconfigure.internal.settings.DeclaredProperties;
import dev.ansigate.logformat.internal.settings.LogOptions;
import dev.ansigate.style.Theme;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.mock.env.MockEnvironment;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** What is derived from the declarations is committed. Each test writes its file anew, and says where to copy it if it differs. */
class DeclaredPropertiesTest {
    private static final Path METADATA = Path.of("src/main/resources/META-INF/spring-configuration-metadata.json");
    private static final Path PAGE = Path.of("../docs/properties.md");
    private static final JsonMapper JSON = new JsonMapper();

    private record Declared(String name, String type, String description, String byDefault) {}

    private final List<Declared> declared = DeclaredProperties.byName().entrySet().stream()
            .map(each -> declared("app.ansi." + each.getKey(), each.getValue()))
            .toList();

    @Test
    void theMetadataHasWhatIsDeclared() throws IOException {
        String rows = declared.stream()
                .map(property -> {
                    ObjectNode row = JSON.createObjectNode()
                            .put("name", property.name())
                            .put("type", property.type())
                            .put("description", property.description());
                    if (!property.byDefault().isEmpty() && property.type().equals("java.lang.Boolean")) {
                        row.put("defaultValue", Boolean.parseBoolean(property.byDefault()));
                    } else if (!property.byDefault().isEmpty()) {
                        row.put("defaultValue", property.byDefault());
                    }
                    return "    " + row;
                })
                .collect(Collectors.joining(",\n", "\n", "\n"));

        assertHolds(METADATA, "(?s)(?<=\"properties\": \\[).*?(?=  ],\n  \"hints\")", rows);
    }

    @Test
    void theTableInTheDocsHasWhatIsDeclared() throws IOException {
        StringBuilder rows = new StringBuilder();
        for (Declared property : declared) {
            List<String> choices = hintFor(property.name()).path("providers").isEmpty()
                    ? hintFor(property.name())
                            .path("values")
                            .valueStream()
                            .map(value -> "`" + value.get("value").asString() + "`")
                            .toList()
                    : List.of();
            rows.append("| `%s` | %s | %s%s |\n"
                    .formatted(
                            property.name(),
                            property.byDefault().isEmpty() ? "" : "`" + property.byDefault() + "`",
                            property.description(),
                            choices.isEmpty() ? "" : " One of " + String.join(", ", choices) + "."));
        }

        assertHolds(PAGE, "(?m)(^\\| `app\\.ansi\\..*\n)+", rows.toString());
    }

    @Test
    void theDeclaredDefaultsAreThoseThatTheCodeApplies() {
        MockEnvironment spelledOut = new MockEnvironment();
        declared.forEach(property -> spelledOut.setProperty(property.name(), property.byDefault()));
        AnsiProperties given = AnsiProperties.from(spelledOut);
        LogOptions unset = LogOptions.defaults(List.of());

        assertThat(unset.overriddenBy(given.settings())).isEqualTo(unset);
        assertThat(given)
                .usingRecursiveComparison()
                .ignoringFields("settings", "theme")
                .isEqualTo(AnsiProperties.from(new MockEnvironment()));
    }

    @Test
    void theIdeHasHintsForEachPropertyThatIsNoFlagAndForEachRole() {
        assertThat(declared)
                .allMatch(property -> property.type().equals("java.lang.Boolean")
                        || !hintFor(property.name()).isMissingNode()
                        || !hintFor(property.name() + ".keys").isMissingNode());
        assertThat(Theme.defaults().roles()).allSatisfy(role -> {
            String style = Theme.defaults().parse(role).toString();
            assertThat(hintFor("app.ansi.theme.keys").toString())
                    .contains("{\"value\":\"" + role + "\",\"description\":\"By default: " + style + ".\"}");
            assertThat(PAGE).content().containsPattern("`" + role + "`.*\\| `" + style + "` \\|");
        });
    }

    private static Declared declared(String name, RecordComponent component) {
        DeclaredProperties.Property property = component.getAnnotation(DeclaredProperties.Property.class);
        DefaultValue byDefault = component
                .getDeclaringRecord()
                .getDeclaredConstructors()[0]
                .getParameters()[
                Stream.of(component.getDeclaringRecord().getRecordComponents())
                        .map(RecordComponent::getName)
                        .toList()
                        .indexOf(component.getName())]
                .getAnnotation(DefaultValue.class);
        String type = property == null
                ? "java.lang.Boolean"
                : component.getType() == String.class
                        ? property.type().getName()
                        : component
                                .getGenericType()
                                .getTypeName()
                                .replace(" ", "")
                                .replaceAll("dev\\.ansigate[^>]*", "java.lang.Object");
        return new Declared(
                name,
                type,
                property == null
                        ? component.getAnnotation(DeclaredProperties.Flag.class).value()
                        : property.value(),
                byDefault == null ? "" : String.join(",", byDefault.value()));
    }

    private static JsonNode hintFor(String name) {
        return JSON.readTree(METADATA)
                .get("hints")
                .valueStream()
                .filter(hint -> hint.get("name").asString().equals(name))
                .findFirst()
                .orElse(JSON.missingNode());
    }

    private static void assertHolds(Path file, String section, String derived) throws IOException {
        String committed = Files.readString(file).replace("\r\n", "\n");
        assertThat(committed).containsPattern(section);
        String renewed = committed.replaceFirst(section, Matcher.quoteReplacement(derived));
        Path copy = Files.writeString(Path.of("target").resolve(file.getFileName()), renewed);
        assertThat(committed).as("to renew it, copy %s to %s", copy, file).isEqualTo(renewed);
    }
}
