package org.hyperstat.template;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.hyperstat.document.DecodedText;
import org.hyperstat.document.DocumentException;
import org.hyperstat.document.NumberQuestion;
import org.hyperstat.exercise.Depth;
import org.hyperstat.exercise.Dice;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Family;
import org.hyperstat.exercise.Passage;
import org.hyperstat.exercise.Problem;
import org.hyperstat.text.Text;
import org.hyperstat.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * An instructor's own family. Its draws ignore the level, and are the same for the same text and dice. Reading one throws a
 * {@link DocumentException} with the line and the cause unless it gives usable draws; after that, drawing cannot fail.
 */
public final class Template implements Family {
    public static final String ID = "template";

    public static final int MAX_CHARACTERS = Limits.MAX_CHARACTERS;
    static final Wording WORDS = Wording.of(Template.class);

    /** This many posed draws show what is usual for the template. */
    private static final int SURVEY = 20;

    private static final int MAX_DRAWS = 200;

    private final TemplateFile file;
    private final List<NumberQuestion> questions;

    /** How many zeros and implausible sizes a draw may have: as few as a fifth of all draws achieve. */
    private final int tolerated;

    /** Usable draws of the survey, for dice that find none of their own. */
    private final List<Problem> spares;

    private volatile @Nullable Trial trial;

    private Template(String source) {
        this.file = new TemplateFile(source);
        this.questions = NumberQuestion.in(source);
        List<Draw.Posed> survey = survey();
        this.tolerated = survey.stream()
                .map(draw -> draw.blemishes().size())
                .sorted()
                .toList()
                .get((survey.size() - 1) / 5);
        this.spares =
                survey.stream().filter(this::isUsable).map(Draw.Posed::problem).toList();
    }

    public static Template read(Path path) {
        return parse(DecodedText.read(path, 1).legible());
    }

    public static Template parse(String text) {
        return new Template(text.replace("\r\n", "\n"));
    }

    /** The numbers that may be meant otherwise than they are read. */
    public List<NumberQuestion> questions() {
        return questions;
    }

    /** The first {@value Trial#DRAWS} draws, and what is wrong with those that no student would get. */
    public Trial trial() {
        return trial(draws -> {});
    }

    /** The same, telling {@code progress} how many draws have been made. */
    public Trial trial(IntConsumer progress) {
        Trial known = trial;
        if (known == null) {
            List<Draw> draws = new ArrayList<>();
            while (draws.size() < Trial.DRAWS) {
                draws.add(trialDraw(draws.size()));
                progress.accept(draws.size());
            }
            known = Trial.of(draws, tolerated);
            trial = known;
        }
        return known;
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public Text title() {
        return file.title().isEmpty() ? WORDS.text("untitled") : Text.literal(file.title());
    }

    @Override
    public Text summary() {
        return WORDS.text("summary." + file.method());
    }

    @Override
    public List<Passage> method() {
        return file.method().family().method();
    }

    /** Those of the built-in family that has its method. */
    @Override
    public List<Depth> depths() {
        return file.method().family().depths();
    }

    @Override
    public Problem draw(int level, Dice dice) {
        for (int i = 0; i < MAX_DRAWS; i++) {
            if (file.draw(dice) instanceof Draw.Posed posed && isUsable(posed)) {
                return posed.problem();
            }
        }
        return dice.pick(spares);
    }

    /** {@link #draw} has weighed the flaws already. */
    @Override
    public boolean accepts(Exercise exercise) {
        return true;
    }

    private boolean isUsable(Draw.Posed draw) {
        return draw.blemishes().size() <= tolerated;
    }

    private Draw trialDraw(int number) {
        return file.draw(Dice.of("trial", number));
    }

    private List<Draw.Posed> survey() {
        List<Draw.Posed> posed = new ArrayList<>();
        List<Draw.Failed> failed = new ArrayList<>();
        for (int i = 0; i < Trial.DRAWS && posed.size() < SURVEY; i++) {
            Draw draw = trialDraw(i);
            if (draw instanceof Draw.Posed usable) {
                posed.add(usable);
            } else {
                failed.add((Draw.Failed) draw);
            }
        }
        if (posed.isEmpty()) {
            throw commonest(failed);
        }
        return posed;
    }

    /** A fault that every draw has in the same words does not depend on the values, so they are left out. */
    private static DocumentException commonest(List<Draw.Failed> failed) {
        Map<Integer, Long> byLine =
                failed.stream().collect(Collectors.groupingBy(Draw.Failed::line, Collectors.counting()));
        Draw.Failed example =
                Collections.max(failed, Comparator.comparingLong(draw -> byLine.getOrDefault(draw.line(), 0L)));
        String reason = example.reason().plain(Locale.ENGLISH);
        boolean always = failed.stream()
                .allMatch(draw -> draw.reason().plain(Locale.ENGLISH).equals(reason));
        return new DocumentException(
                example.line(),
                always || example.values().isEmpty()
                        ? example.reason()
                        : Template.WORDS.verbatim(
                                "noUsableDraw", example.reason(), example.writtenValues(), failed.size()));
    }
}
