package org.hyperstat.drawing.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hyperstat.response.SpaceMotion;
import org.hyperstat.structure.End;
import org.hyperstat.structure.space.Freedom;
import org.hyperstat.structure.space.SpaceMember;
import org.hyperstat.structure.space.SpaceStructure;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;

/** A structure in space in words, complete enough to be counted without the picture. */
final class SpaceWords {
    static final Wording WORDS = Wording.of(SpaceWords.class);

    private SpaceWords() {}

    static Text of(SpaceStructure structure, Optional<SpaceMotion> motion) {
        Text summary = WORDS.text("space");
        if (structure.members().size() > Axonometry.MOST_LABELLED) {
            return Text.of(
                    summary,
                    WORDS.text(
                            "space.size",
                            structure.nodes().size(),
                            structure.members().size()));
        }
        List<Text> sentences = new ArrayList<>(List.of(summary));
        list(
                sentences,
                "space.nodes",
                structure.nodes(),
                node -> WORDS.text(
                        "space.point",
                        node.name(),
                        node.at().x(),
                        node.at().y(),
                        node.at().z()));
        list(sentences, "members", structure.members(), SpaceWords::member);
        list(sentences, "space.hinges", List.copyOf(structure.hinges()), Text::literal);
        list(
                sentences,
                "supports",
                structure.supports(),
                support -> WORDS.text(
                        "holds",
                        support.node(),
                        support.held().stream().sorted().map(Freedom::toString).collect(Collectors.joining(", "))));
        motion.ifPresent(mechanism -> list(
                sentences,
                "moving",
                structure.members().stream()
                        .map(SpaceMember::name)
                        .filter(mechanism::moves)
                        .toList(),
                Text::literal));
        return Text.join(" ", sentences);
    }

    /** Adds a sentence that lists the items, unless there are none. */
    static <T> void list(List<Text> sentences, String key, List<T> items, Function<T, Text> inWords) {
        if (!items.isEmpty()) {
            sentences.add(
                    WORDS.text(key, Text.join("; ", items.stream().map(inWords).toList())));
        }
    }

    private static Text member(SpaceMember member) {
        List<Text> parts = new ArrayList<>();
        parts.add(WORDS.text(
                member.isBar() ? "bar" : "beam",
                member.name(),
                member.from().name(),
                member.to().name()));
        for (End end : End.values()) {
            member.releases(end).stream()
                    .sorted()
                    .forEach(freedom -> parts.add(WORDS.text(
                            "release", freedom.sectionForce(), member.node(end).name())));
        }
        return Text.join(", ", parts);
    }
}
