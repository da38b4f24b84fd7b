package org.hyperstat.drawing.canvas;

/** How a line is drawn. */
public record Pen(Colour colour, double width, Dash dash) {

    public static final Pen NONE = of(Colour.NONE, 0);
    public static final Pen BEAM = of(Colour.INK, 3);
    public static final Pen BAR = of(Colour.INK, 1.8);
    public static final Pen SYMBOL = of(Colour.INK, 1.3);
    public static final Pen THIN = of(Colour.GREY, 0.8);
    public static final Pen GUIDE = of(Colour.FAINT, 0.6);
    public static final Pen LOAD = of(Colour.RED, 2);
    public static final Pen ASKED = of(Colour.BLUE, 1.7);

    /** The pattern of a line; the chain of dashes and dots is that of an axis. */
    public enum Dash {
        SOLID,
        DASHED,
        CHAIN
    }

    public static Pen of(Colour colour, double width) {
        return new Pen(colour, width, Dash.SOLID);
    }

    public Pen dashed() {
        return new Pen(colour, width, Dash.DASHED);
    }
}
