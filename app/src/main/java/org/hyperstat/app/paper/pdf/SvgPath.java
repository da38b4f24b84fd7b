package org.hyperstat.app.paper.pdf;

/** The path data of a drawing: straight lines, and circles made of two halves. */
final class SvgPath {
    /** How far the control points of a quarter circle lie from its ends, in radii. */
    private static final double KAPPA = 0.5523;

    private final String data;
    private int position;
    private double x;
    private double y;

    SvgPath(String data) {
        this.data = data;
    }

    void trace(Page page) {
        while (position < data.length()) {
            char command = data.charAt(position++);
            switch (command) {
                case 'M', 'L' -> {
                    x = number();
                    y = number();
                    page.operator(command == 'M' ? "m" : "l", x, y);
                }
                case 'a' -> halfCircle(page);
                case 'Z' -> page.operator("h");
                default ->
                    throw new IllegalStateException("a drawing's path command " + command + " cannot be printed");
            }
        }
    }

    /** Of its seven numbers, only the sixth is free: the diameter, to the left or to the right. */
    private void halfCircle(Page page) {
        for (int i = 0; i < 5; i++) {
            number();
        }
        double radius = number() / 2;
        if (number() != 0) {
            throw new IllegalStateException("of a drawing's arcs, only half circles can be printed");
        }
        double pull = KAPPA * radius;
        page.operator("c", x, y + pull, x + radius - pull, y + radius, x + radius, y + radius);
        page.operator("c", x + radius + pull, y + radius, x + 2 * radius, y + pull, x + 2 * radius, y);
        x += 2 * radius;
    }

    private double number() {
        int start = position++;
        while (position < data.length() && (Character.isDigit(data.charAt(position)) || data.charAt(position) == '.')) {
            position++;
        }
        double number = Double.parseDouble(data.substring(start, position));
        if (position < data.length() && data.charAt(position) == ' ') {
            position++;
        }
        return number;
    }
}
