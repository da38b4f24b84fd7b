package org.hyperstat.template;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.hyperstat.exercise.Flaw;
import org.hyperstat.exercise.Problem;
import org.hyperstat.text.Text;

/**
 * What a number of draws from a template came to.
 *
 * @param distinct how many of the usable draws differ from each other
 * @param rejections the draws that no student would get, in their order
 * @param kept the zeros and implausible sizes of one usable draw; there are some only if nearly every draw has as many
 */
public record Trial(int draws, int distinct, List<Rejection> rejections, List<Text> kept) {
    public static final int DRAWS = 200;

    /** Why a draw is not handed out. */
    public enum Cause {
        FAULT,
        UNSTABLE,
        ILL_CONDITIONED,
        ACCIDENTAL_ZERO,
        IMPLAUSIBLE;

        public Text label() {
            return Template.WORDS.text("cause." + this);
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /**
     * One draw that is not handed out.
     *
     * @param draw counted from 1
     * @param values such as "l = 6, q = 12.5"
     */
    public record Rejection(int draw, String values, Cause cause, Text reason) {}

    public Trial {
        rejections = List.copyOf(rejections);
        kept = List.copyOf(kept);
    }

    public int usable() {
        return draws - rejections.size();
    }

    /** The rejections by their cause; every cause is there. */
    public Map<Cause, List<Rejection>> byCause() {
        Map<Cause, List<Rejection>> groups = new EnumMap<>(Cause.class);
        for (Cause cause : Cause.values()) {
            groups.put(
                    cause,
                    rejections.stream()
                            .filter(rejection -> rejection.cause() == cause)
                            .toList());
        }
        return groups;
    }

    /** A draw is usable if it has no more blemishes than are tolerated. */
    static Trial of(List<Draw> draws, int tolerated) {
        Set<Problem> problems = new HashSet<>();
        List<Rejection> rejections = new ArrayList<>();
        List<Text> kept = List.of();
        for (int i = 0; i < draws.size(); i++) {
            Draw draw = draws.get(i);
            if (draw instanceof Draw.Posed posed && posed.blemishes().size() <= tolerated) {
                problems.add(posed.problem());
                kept = kept.isEmpty() ? reasons(posed) : kept;
            } else {
                rejections.add(rejection(i + 1, draw));
            }
        }
        return new Trial(draws.size(), problems.size(), rejections, kept);
    }

    private static Rejection rejection(int number, Draw draw) {
        if (draw instanceof Draw.Failed failed) {
            Text reason = failed.cause() == Cause.FAULT && failed.line() > 0
                    ? Template.WORDS.text("reason.line", failed.line(), failed.reason())
                    : failed.reason();
            return new Rejection(number, draw.writtenValues(), failed.cause(), reason);
        }
        Draw.Posed posed = (Draw.Posed) draw;
        boolean implausible = posed.blemishes().stream().anyMatch(flaw -> flaw.kind() == Flaw.Kind.IMPLAUSIBLE);
        return new Rejection(
                number,
                draw.writtenValues(),
                implausible ? Cause.IMPLAUSIBLE : Cause.ACCIDENTAL_ZERO,
                Text.join(" ", reasons(posed)));
    }

    private static List<Text> reasons(Draw.Posed posed) {
        return posed.blemishes().stream().map(Flaw::reason).toList();
    }
}
