package org.hyperstat.app.work.practice;

import java.util.regex.Pattern;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.Code;
import org.hyperstat.catalogue.Variant;
import org.hyperstat.exercise.Family;
import org.hyperstat.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Finds the exercises that anyone may open. Those of assignments and exams are not among them. */
final class OpenCodes {
    private static final Pattern LINK_BEFORE_THE_CODE = Pattern.compile("^.*/practice/");

    /** A word processor turns hyphens into dashes, and a person who copies from a board may type spaces. */
    private static final Pattern JOINT = Pattern.compile("[\\p{Pd}−\\s\\h]+");

    private static final int MAX_TYPED = 200;

    private OpenCodes() {}

    /**
     * Reads a code as a person types or pastes it.
     *
     * @throws UnknownCode if it is no code, or a secret one
     */
    static Code read(String typed) {
        if (typed.length() > MAX_TYPED) {
            throw new UnknownCode(UnknownCode.Cause.MALFORMED, "", null);
        }
        String written = JOINT.matcher(
                        LINK_BEFORE_THE_CODE.matcher(typed.strip()).replaceFirst(""))
                .replaceAll("-");
        Code code = Code.read(written)
                .orElseThrow(() -> new UnknownCode(UnknownCode.Cause.MALFORMED, typed, nearestFamily(written)));
        if (code.isSecret()) {
            throw new UnknownCode(UnknownCode.Cause.SECRET, "", nearestFamily(code.family()));
        }
        return code;
    }

    /** The exercise of a code, unless {@link UnknownCode} says why there is none. */
    static Variant variant(String typed) {
        Code code = read(typed);
        Family family = Catalogue.family(code.family(), code.revision()).orElse(null);
        if (family != null && !family.offers(code.options())) {
            throw new UnknownCode(UnknownCode.Cause.OPTION, typed, family);
        }
        return Catalogue.variant(code)
                .orElseThrow(() -> new UnknownCode(UnknownCode.Cause.UNKNOWN, typed, nearestFamily(code.family())));
    }

    private static @Nullable Family nearestFamily(String written) {
        String name = written.replaceFirst("-?\\d.*", "");
        if (name.isEmpty()) {
            return null;
        }
        return Spelling.nearest(
                        name, Catalogue.families().stream().map(Family::id).toList())
                .flatMap(Catalogue::newest)
                .orElse(null);
    }
}
