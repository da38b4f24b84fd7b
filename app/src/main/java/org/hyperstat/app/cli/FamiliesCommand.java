package org.hyperstat.app.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.hyperstat.catalogue.Catalogue;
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
        List<Family> current = Catalogue.families();
        for (Topic topic : Catalogue.topics()) {
            List<Family> families =
                    topic.families().stream().filter(current::contains).toList();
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
        return line.put("title", family.title().plain(language.locale()))
                .put("summary", family.summary().plain(language.locale()));
    }

    private void print(Topic topic, List<Family> families) {
        TextTable table = new TextTable(2);
        families.forEach(family -> table.row(family.id(), family.title().plain(language.locale())));
        output.println(topic.title().plain(language.locale()));
        output.println(table.toString());
    }
}
