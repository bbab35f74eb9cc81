package dev.ansigate.widgets.internal.input;

import dev.ansigate.text.StyledText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the choices of a menu by typed text, for an answer in plain lines and for the filter of an open menu. */
public final class ChoiceIndex {

    /** One text for each choice, folded in one way, to be compared with typed text that is folded in the same way. */
    private static final class FoldedTexts {
        private final UnaryOperator<String> folding;
        private final List<String> texts;
        private final Map<String, List<Integer>> positions = new HashMap<>();

        FoldedTexts(List<String> originals, UnaryOperator<String> folding) {
            this.folding = folding;
            this.texts = originals.stream().map(folding).toList();
            for (int i = 0; i < texts.size(); i++) {
                positions
                        .computeIfAbsent(texts.get(i), text -> new ArrayList<>())
                        .add(i);
            }
        }

        List<Integer> equalTo(String typed) {
            String folded = folding.apply(typed);
            return folded.isEmpty() ? List.of() : positions.getOrDefault(folded, List.of());
        }

        Stream<Integer> containing(String typed) {
            String folded = folding.apply(typed);
            return IntStream.range(0, texts.size())
                    .filter(i -> texts.get(i).contains(folded))
                    .boxed();
        }
    }

    private final FoldedTexts labelsWithoutCase;
    private final FoldedTexts labelsWithoutAccents;
    private final List<FoldedTexts> strictestFirst;

    public ChoiceIndex(Menu menu) {
        List<String> labels = menu.labels().stream().map(StyledText::text).toList();
        labelsWithoutCase = new FoldedTexts(labels, TextFolding::withoutCase);
        labelsWithoutAccents = new FoldedTexts(labels, TextFolding::withoutAccents);
        strictestFirst = List.of(
                new FoldedTexts(labels, TextFolding::composed),
                labelsWithoutCase,
                new FoldedTexts(menu.names(), TextFolding::composed),
                new FoldedTexts(menu.names(), TextFolding::withoutCase),
                labelsWithoutAccents);
    }

    /**
     * Returns the positions of the choices whose whole label or name is the text. Only the strictest comparison that
     * finds a choice counts, so several positions mean that the text is ambiguous.
     */
    public List<Integer> named(String text) {
        return strictestFirst.stream()
                .map(texts -> texts.equalTo(text))
                .filter(positions -> !positions.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /**
     * Returns the positions of the choices that a filter keeps. Those that it names come first, then those that contain
     * it, and last those that contain it only if accents are ignored.
     */
    public List<Integer> matching(String filter) {
        return Stream.of(
                        named(filter.strip()).stream(),
                        labelsWithoutCase.containing(filter),
                        labelsWithoutAccents.containing(filter))
                .flatMap(positions -> positions)
                .distinct()
                .toList();
    }
}
