package org.hyperstat.exercise;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/** The unit of a step, such as kNm or mm, and the units that students may type in its place. */
public final class Unit {
    private static final Map<String, Measure> ATOMS = atoms();
    private static final Pattern ATOM = Pattern.compile("([*·⋅./ ]*)("
            + ATOMS.keySet().stream()
                    .sorted(Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.naturalOrder()))
                    .map(Pattern::quote)
                    .collect(Collectors.joining("|"))
            + ")(?:\\^?(-?[1-9]))?");

    private static final Map<String, Unit> POWERS = new ConcurrentHashMap<>();

    public static final Unit NONE = new Unit("", Measure.ONE);
    public static final Unit KN = of("kN");
    public static final Unit KNM = of("kNm");
    public static final Unit M = of("m");
    public static final Unit MM = of("mm");
    public static final Unit MRAD = of("mrad");

    private final String symbol;
    private final Measure measure;
    private final Cause cause;

    /**
     * The cause of size 1 that a value belongs to. Here such a cause is a pure number, so a virtual moment is a length.
     * Many books give the cause its unit and write the same number in kNm.
     */
    public enum Cause {
        NONE,
        /** A unit force or moment, as in a unit state, a load term or an influence ordinate. */
        UNIT_LOAD("kN", "kNm"),
        /** The two of a flexibility coefficient. Either of them, or both, may be given its unit. */
        TWO_UNIT_LOADS("kN", "kNm", "kN²", "kN²m", "kN²m²"),
        /** A unit displacement. A unit rotation is a pure number for everyone. */
        UNIT_DISPLACEMENT("m");

        private final String units;

        Cause(String... units) {
            this.units = String.join(" ", units);
        }

        private Stream<Measure> measures() {
            return Stream.of(units.split(" ", -1)).map(symbol -> of(symbol).measure);
        }
    }

    private Unit(String symbol, Measure measure) {
        this(symbol, measure, Cause.NONE);
    }

    private Unit(String symbol, Measure measure, Cause cause) {
        this.symbol = symbol;
        this.measure = measure;
        this.cause = cause;
    }

    /** The unit with that symbol, such as {@code kN/m²} or {@code 1/s}. */
    public static Unit of(String symbol) {
        return read(symbol).orElseThrow(() -> new IllegalArgumentException("no unit: " + symbol));
    }

    /** kN^force · m^length, for a force power of 0 or 1. */
    public static Unit ofPowers(int force, int length) {
        String metres = length == 0 ? "" : "m" + List.of("", "²", "³", "⁴", "⁵").get(Math.abs(length) - 1);
        String kilonewtons = force == 0 ? (length < 0 ? "1" : "") : "kN";
        return POWERS.computeIfAbsent(kilonewtons + (length < 0 ? "/" : "") + metres, Unit::of);
    }

    /** Reads a unit as people type it: {@code kN·m}, {@code kN m}, {@code KNm^2}, {@code N/mm2}. */
    public static Optional<Unit> read(String symbol) {
        String plain = Normalizer.normalize(symbol.strip(), Normalizer.Form.NFKC)
                .replace('−', '-')
                .replaceFirst("^1(?=/)", "");
        Matcher atom = ATOM.matcher(plain);
        Measure measure = Measure.ONE;
        boolean below = false;
        for (int position = 0; position < plain.length(); position = atom.end()) {
            if (!atom.region(position, plain.length()).lookingAt()) {
                return Optional.empty();
            }
            below |= atom.group(1).contains("/");
            int power = atom.group(3) == null ? 1 : Integer.parseInt(atom.group(3));
            measure = measure.times(Objects.requireNonNull(ATOMS.get(atom.group(2))), below ? -power : power);
        }
        return Optional.of(new Unit(symbol.strip(), measure));
    }

    /** This unit for a value that belongs to that cause. It is written as before, and equal to this one. */
    public Unit under(Cause other) {
        return new Unit(symbol, measure, other);
    }

    public Cause cause() {
        return cause;
    }

    /**
     * How many of the other unit one of this is; empty if they measure different things. This one may have the unit of
     * the other's {@link Cause} multiplied in.
     */
    public OptionalDouble in(Unit other) {
        Measure ratio = measure.times(other.measure, -1);
        return ratio.isNumber()
                ? OptionalDouble.of(ratio.size())
                : other.cause
                        .measures()
                        .map(own -> ratio.times(own, -1))
                        .filter(Measure::isNumber)
                        .mapToDouble(Measure::size)
                        .findFirst();
    }

    /** A number with this unit behind it. */
    public Text after(double value) {
        return symbol.isEmpty()
                ? Text.number(value)
                : Text.join("\u00a0", List.of(Text.number(value), Text.literal(symbol)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Unit unit && symbol.equals(unit.symbol);
    }

    @Override
    public int hashCode() {
        return symbol.hashCode();
    }

    /** The symbol; empty for a pure number. */
    @Override
    public String toString() {
        return symbol;
    }

    /** A size in N, m and s. Cycles count as a dimension, so that Hz is never taken for a circular frequency. */
    private record Measure(double size, int force, int length, int time, int cycles) {
        static final Measure ONE = new Measure(1, 0, 0, 0, 0);

        Measure times(Measure other, int power) {
            return new Measure(
                    size * Math.pow(other.size, power),
                    force + power * other.force,
                    length + power * other.length,
                    time + power * other.time,
                    cycles + power * other.cycles);
        }

        Measure scaled(double factor) {
            return new Measure(size * factor, force, length, time, cycles);
        }

        boolean isNumber() {
            return force == 0 && length == 0 && time == 0 && cycles == 0;
        }
    }

    private static Map<String, Measure> atoms() {
        Measure newton = new Measure(1, 1, 0, 0, 0);
        Measure metre = new Measure(1, 0, 1, 0, 0);
        Measure second = new Measure(1, 0, 0, 1, 0);
        Measure pascal = newton.times(metre, -2);
        Measure kilogram = newton.times(second, 2).times(metre, -1);
        Map<String, Measure> atoms = new HashMap<>();
        List.of("kN", "KN", "kn", "Kn").forEach(spelling -> atoms.put(spelling, newton.scaled(1e3)));
        List.of("kNM", "KNM")
                .forEach(spelling -> atoms.put(spelling, newton.scaled(1e3).times(metre, 1)));
        List.of("°", "deg").forEach(spelling -> atoms.put(spelling, Measure.ONE.scaled(Math.PI / 180)));
        atoms.putAll(Map.of("N", newton, "MN", newton.scaled(1e6), "kg", kilogram, "t", kilogram.scaled(1e3)));
        atoms.putAll(Map.of("m", metre, "dm", metre.scaled(0.1), "cm", metre.scaled(0.01), "mm", metre.scaled(1e-3)));
        atoms.putAll(
                Map.of("Pa", pascal, "kPa", pascal.scaled(1e3), "MPa", pascal.scaled(1e6), "GPa", pascal.scaled(1e9)));
        atoms.putAll(Map.of("rad", Measure.ONE, "mrad", Measure.ONE.scaled(1e-3), "%", Measure.ONE.scaled(0.01)));
        atoms.putAll(Map.of("s", second, "Hz", new Measure(1, 0, 0, -1, 1)));
        return atoms;
    }
}
