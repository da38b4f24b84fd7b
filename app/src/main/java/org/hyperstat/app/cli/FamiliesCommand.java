package org.hyperstat.app.cli;

import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.ExerciseOption;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Topic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import tools.jackson.databind.node.ObjectNode;

/** Lists the catalogue. */
@Command(name = "families", description = "List the families of exercises.")
final class FamiliesCommand implements Callable<Integer> {
    @Mixin
    private final Output output = new Output();

    @Mixin
    private final LanguageOption language = new LanguageOption();

    @Override
    public Integer call() {
        List<Family> first = Catalogue.families();
        for (Topic topic : Catalogue.topics()) {
            List<Family> families =
                    topic.families().stream().filter(first::contains).toList();
            if (output.json()) {
                families.forEach(family -> output.jsonLine(json(family, topic)));
            } else if (!families.isEmpty()) {
                print(topic, families);
            }
        }
        return output.status();
    }

    private ObjectNode json(Family family, Topic topic) {
        ObjectNode line = Output.object().put("id", family.id()).put("topic", topic.id());
        Family.LEVELS.forEach(line.putArray("levels")::add);
        FamilyLookup.revisionLetters(family.id()).forEach(line.putArray("revisions")::add);
        line.set("options", optionsOf(family));
        return line.put("title", family.title().plain(language.locale()))
                .put("summary", family.summary().plain(language.locale()));
    }

    /** The values that a family offers, by the name of each option. */
    static ObjectNode optionsOf(Family family) {
        ObjectNode options = Output.object();
        for (ExerciseOption option : ExerciseOption.values()) {
            option.choicesOf(family).forEach(options.putArray(option.key())::add);
        }
        return options;
    }

    private void print(Topic topic, List<Family> families) {
        TextTable table = new TextTable(2);
        for (Family family : families) {
            table.row(family.id(), family.title().plain(language.locale()));
            table.row("", flagsOf(family));
        }
        output.println(topic.title().plain(language.locale()));
        output.println(table.toString());
    }

    /** Such as {@code --revision a|b  --depth steps|brief}. */
    private static String flagsOf(Family family) {
        StringJoiner flags = new StringJoiner("  ");
        flags.add("--revision " + String.join("|", FamilyLookup.revisionLetters(family.id())));
        for (ExerciseOption option : ExerciseOption.values()) {
            flags.add("--" + option.key() + " " + String.join("|", option.choicesOf(family)));
        }
        return flags.toString();
    }
}
