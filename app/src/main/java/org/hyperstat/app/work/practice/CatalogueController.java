package org.hyperstat.app.work.practice;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.hyperstat.app.platform.web.Refusal;
import org.hyperstat.app.sheet.OptionFields;
import org.hyperstat.app.sheet.Passages;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.Code;
import org.hyperstat.catalogue.ExerciseOption;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Options;
import org.hyperstat.text.Text;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;

/** The families by topic, the page on each one's method, and the drawing of a fresh exercise. */
@Controller
class CatalogueController {
    /** Short enough to read out, and many enough that nobody meets the same exercise twice. */
    private static final int SEEDS = 1_000_000;

    private static final int PICTURED_LEVEL = 2;
    private static final int PICTURED_SEED = 1;

    private final Map<String, Drawing> pictures = new ConcurrentHashMap<>();

    /** A topic and the latest revisions of its families. */
    record Shelf(String id, Text title, List<Card> cards) {}

    /** A family and the drawing of one of its exercises. */
    record Card(Family family, Drawing picture) {}

    @GetMapping({"/practice", "/practice/"})
    String catalogue(Model model) {
        List<Family> current =
                Catalogue.families().stream().map(first -> family(first.id())).toList();
        List<Shelf> shelves = Catalogue.topics().stream()
                .map(topic -> new Shelf(
                        topic.id(),
                        topic.title(),
                        current.stream()
                                .filter(topic.families()::contains)
                                .map(this::card)
                                .toList()))
                .filter(shelf -> !shelf.cards().isEmpty())
                .toList();
        model.addAttribute("shelves", shelves).addAttribute("levels", Family.LEVELS);
        return "practice/catalogue";
    }

    @GetMapping("/practice/families/{id}")
    String method(@PathVariable String id, Model model) {
        Family family = family(id);
        model.addAttribute("card", card(family))
                .addAttribute("topic", Catalogue.topicOf(family))
                .addAttribute("method", Passages.of(family.method()))
                .addAttribute("levels", Family.LEVELS);
        return "practice/method";
    }

    @GetMapping("/practice/families/{id}/{level}")
    String draw(@PathVariable String id, @PathVariable int level, @RequestParam Map<String, String> parameters) {
        Family family = family(id);
        if (!Family.LEVELS.contains(level)) {
            throw Refusal.notFound("practice.unknownLevel");
        }
        long seed = ThreadLocalRandom.current().nextInt(1, SEEDS);
        // If the link asks for an option that the family lacks, the code's page says so.
        Options options = OptionFields.read(parameters, ExerciseOption.fitted(PracticeLinks.USUAL, family));
        return "redirect:/practice/" + new Code(family.id(), level, family.revision(), seed, options);
    }

    @GetMapping("/practice/open")
    String open(@RequestParam(defaultValue = "") String code) {
        return "redirect:/practice/" + OpenCodes.read(code);
    }

    private Card card(Family family) {
        return new Card(
                family,
                pictures.computeIfAbsent(
                        family.id(),
                        id -> Catalogue.variant(family, PICTURED_LEVEL, PICTURED_SEED)
                                .exercise()
                                .drawing()));
    }

    private static Family family(String id) {
        return Catalogue.newest(id).orElseThrow(() -> Refusal.notFound("practice.unknownFamily"));
    }
}
