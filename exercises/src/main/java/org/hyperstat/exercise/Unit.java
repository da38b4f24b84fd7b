package org.hyperstat.exercise;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/** The unit of a step, such as kNm or mm, and the units that students may type in its place. */
public final class Unit {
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

    /** Reads a unit as people type it: {@code kN·m}, {@code kN m}, {@code KNm^2}, {@code N/mm2}, {@code kip-ft}. */
    public static Optional<Unit> read(String symbol) {
        return UnitSpelling.readAny(symbol).map(measure -> new Unit(symbol.strip(), measure));
    }

    /** Reads only the metric spellings that release 1.0.0 knew. */
    public static Optional<Unit> readMetric(String symbol) {
        return UnitSpelling.METRIC.read(symbol).map(measure -> new Unit(symbol.strip(), measure));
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
}
