package org.hyperstat.exercise;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads what a unit's symbol measures, from a table of the single units that it may be put together from. */
final class UnitSpelling {
    private static final Measure NEWTON = new Measure(1, 1, 0, 0, 0);
    private static final Measure METRE = new Measure(1, 0, 1, 0, 0);
    private static final Measure SECOND = new Measure(1, 0, 0, 1, 0);
    private static final Measure PASCAL = NEWTON.times(METRE, -2);
    private static final Measure DEGREE = Measure.ONE.scaled(Math.PI / 180);

    /** The metric units that release 1.0.0 read. Work that is marked by its rules knows no others. */
    static final UnitSpelling METRIC = new UnitSpelling(metric());

    private static final UnitSpelling ALL = new UnitSpelling(all());

    private final Map<String, Measure> atoms;
    private final Pattern atom;

    private UnitSpelling(Map<String, Measure> atoms) {
        this.atoms = atoms;
        this.atom = Pattern.compile("([*·⋅./ ]*)("
                + atoms.keySet().stream()
                        .sorted(Comparator.comparingInt(String::length)
                                .reversed()
                                .thenComparing(Comparator.naturalOrder()))
                        .map(Pattern::quote)
                        .collect(Collectors.joining("|"))
                + ")(?:\\^?(-?[1-9]))?");
    }

    /** Also with hyphens, brackets and American units. A lone k may be a kip or a thousand, so it counts only beside a length. */
    static Optional<Measure> readAny(String symbol) {
        return ALL.read(symbol.strip()
                .replaceAll("(?<=\\p{L})-(?=\\p{L})", " ")
                .replaceAll("\\^\\(([-−]?\\d)\\)", "^$1")
                .replaceFirst("/ ?\\(([^()/]+)\\)$", "/$1")
                .replaceAll("\\b[kK](?=[*·⋅./ ]*(?:ft|in)\\b)|(?<=\\b(?:ft|in)[*·⋅./ ])[kK]\\b", "kip"));
    }

    Optional<Measure> read(String symbol) {
        String plain = Normalizer.normalize(symbol.strip(), Normalizer.Form.NFKC)
                .replace('−', '-')
                .replaceFirst("^1(?=/)", "");
        Matcher next = atom.matcher(plain);
        Measure measure = Measure.ONE;
        boolean below = false;
        for (int position = 0; position < plain.length(); position = next.end()) {
            if (!next.region(position, plain.length()).lookingAt()) {
                return Optional.empty();
            }
            below |= next.group(1).contains("/");
            int power = next.group(3) == null ? 1 : Integer.parseInt(next.group(3));
            measure = measure.times(Objects.requireNonNull(atoms.get(next.group(2))), below ? -power : power);
        }
        return Optional.of(measure);
    }

    private static Map<String, Measure> metric() {
        Measure kilogram = NEWTON.times(SECOND, 2).times(METRE, -1);
        Map<String, Measure> atoms = new HashMap<>();
        put(atoms, NEWTON.scaled(1e3), "kN", "KN", "kn", "Kn");
        put(atoms, NEWTON.scaled(1e3).times(METRE, 1), "kNM", "KNM");
        put(atoms, DEGREE, "°", "deg");
        atoms.putAll(Map.of("N", NEWTON, "MN", NEWTON.scaled(1e6), "kg", kilogram, "t", kilogram.scaled(1e3)));
        atoms.putAll(Map.of("m", METRE, "dm", METRE.scaled(0.1), "cm", METRE.scaled(0.01), "mm", METRE.scaled(1e-3)));
        atoms.putAll(
                Map.of("Pa", PASCAL, "kPa", PASCAL.scaled(1e3), "MPa", PASCAL.scaled(1e6), "GPa", PASCAL.scaled(1e9)));
        atoms.putAll(Map.of("rad", Measure.ONE, "mrad", Measure.ONE.scaled(1e-3), "%", Measure.ONE.scaled(0.01)));
        atoms.putAll(Map.of("s", SECOND, "Hz", new Measure(1, 0, 0, -1, 1)));
        return atoms;
    }

    private static Map<String, Measure> all() {
        Map<String, Measure> atoms = metric();
        put(atoms, PASCAL.scaled(1e3), "kpa", "KPa", "Kpa", "KPA");
        put(atoms, PASCAL.scaled(1e6), "Mpa", "mpa", "MPA");
        put(atoms, PASCAL.scaled(1e9), "Gpa", "gpa", "GPA");
        put(atoms, METRE.scaled(1e-3), "MM");
        put(atoms, METRE.scaled(1e-6), "μm", "um");
        put(atoms, Measure.ONE, "Rad", "rads", "radian", "radians");
        put(atoms, Measure.ONE.scaled(1e-6), "μrad", "urad");
        put(atoms, DEGREE, "Grad", "degree", "degrees");
        put(atoms, SECOND, "sec", "sek");
        put(atoms, SECOND.scaled(60), "min");
        addAmerican(atoms);
        return atoms;
    }

    /** By the international pound and foot of 1959. */
    private static void addAmerican(Map<String, Measure> atoms) {
        Measure pound = NEWTON.scaled(0.45359237 * 9.80665);
        Measure kip = pound.scaled(1000);
        Measure foot = METRE.scaled(0.3048);
        Measure inch = METRE.scaled(0.0254);
        put(atoms, pound, "lb", "lbs", "lbf");
        put(atoms, kip, "kip", "kips", "Kip", "Kips");
        put(atoms, foot, "ft", "foot", "feet");
        put(atoms, inch, "in", "inch", "inches", "\"");
        atoms.putAll(Map.of("psi", pound.times(inch, -2), "ksi", kip.times(inch, -2)));
        atoms.putAll(Map.of("psf", pound.times(foot, -2), "ksf", kip.times(foot, -2)));
        atoms.putAll(Map.of("plf", pound.times(foot, -1), "klf", kip.times(foot, -1)));
    }

    private static void put(Map<String, Measure> atoms, Measure measure, String... spellings) {
        List.of(spellings).forEach(spelling -> atoms.put(spelling, measure));
    }
}
