package org.hyperstat.app.paper.pdf;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Collectors;

/** The characters that pages use of each font, and those for which there was no glyph. */
final class UsedCharacters {
    private final Map<Typeface, BitSet> used = new EnumMap<>(Typeface.class);
    private final BitSet missing = new BitSet();

    void add(int character, Typeface.Glyph glyph) {
        of(glyph.face()).set(glyph.character());
        if (glyph.missing()) {
            missing.set(character);
        }
    }

    void addAll(UsedCharacters other) {
        other.used.forEach((face, characters) -> of(face).or(characters));
        missing.or(other.missing);
    }

    BitSet of(Typeface face) {
        return used.computeIfAbsent(face, unused -> new BitSet());
    }

    String missing() {
        return missing.stream().mapToObj(Character::toString).collect(Collectors.joining());
    }
}
