package org.hyperstat.app.paper.pdf;

import java.util.ArrayList;
import java.util.List;

/** A rectangle of content that can be painted anywhere. Pages are put together from these. */
record Box(double width, double height, Painter painter) {
    static final Box NOTHING = space(0, 0);

    /** Paints with the top left corner at that point. */
    @FunctionalInterface
    interface Painter {
        void paint(Page page, double x, double y);
    }

    /** Where a box lies in more room than it needs. */
    enum Align {
        START(0),
        MIDDLE(0.5),
        END(1);

        private final double share;

        Align(double share) {
            this.share = share;
        }
    }

    static Box space(double width, double height) {
        return new Box(width, height, (page, x, y) -> {});
    }

    /** A place to write in. */
    static Box blank(double width, double height) {
        return space(width, height).framed();
    }

    static Box stack(double gap, Box... boxes) {
        return stack(gap, List.of(boxes));
    }

    static Box stack(double gap, List<Box> boxes) {
        double height = boxes.stream().mapToDouble(box -> box.height + gap).sum() - gap;
        return new Box(boxes.stream().mapToDouble(Box::width).max().orElse(0), Math.max(0, height), (page, x, y) -> {
            double top = y;
            for (Box box : boxes) {
                box.paint(page, x, top);
                top += box.height + gap;
            }
        });
    }

    static Box row(double gap, Align align, Box... boxes) {
        return row(gap, align, List.of(boxes));
    }

    static Box row(double gap, Align align, List<Box> boxes) {
        double width = boxes.stream().mapToDouble(box -> box.width + gap).sum() - gap;
        double height = boxes.stream().mapToDouble(Box::height).max().orElse(0);
        return new Box(Math.max(0, width), height, (page, x, y) -> {
            double left = x;
            for (Box box : boxes) {
                box.paint(page, left, y + align.share * (height - box.height));
                left += box.width + gap;
            }
        });
    }

    /** Side by side as far as there is room, in as many rows as that takes. */
    static List<Box> wrapped(double width, double gap, Align align, List<Box> boxes) {
        List<Box> rows = new ArrayList<>();
        int first = 0;
        double taken = 0;
        for (int i = 0; i < boxes.size(); i++) {
            taken += boxes.get(i).width + gap;
            if (i + 1 == boxes.size() || taken + boxes.get(i + 1).width > width + 0.01) {
                rows.add(row(gap, align, boxes.subList(first, i + 1)));
                first = i + 1;
                taken = 0;
            }
        }
        return rows;
    }

    void paint(Page page, double x, double y) {
        painter.paint(page, x, y);
    }

    /** Exactly that wide. Content that is wider shrinks, so that nothing ever runs over its neighbour. */
    Box within(double room, Align align) {
        Box content = atMost(room, Double.POSITIVE_INFINITY);
        return new Box(
                room, content.height, (page, x, y) -> content.paint(page, x + align.share * (room - content.width), y));
    }

    Box atMost(double mostWidth, double mostHeight) {
        return width <= mostWidth + 0.01 && height <= mostHeight + 0.01
                ? this
                : scaled(Math.min(mostWidth / width, mostHeight / height));
    }

    Box scaled(double factor) {
        return new Box(
                width * factor, height * factor, (page, x, y) -> page.placed(x, y, factor, () -> paint(page, 0, 0)));
    }

    Box padded(double sides, double aboveAndBelow) {
        return new Box(
                width + 2 * sides,
                height + 2 * aboveAndBelow,
                (page, x, y) -> paint(page, x + sides, y + aboveAndBelow));
    }

    Box framed() {
        return new Box(width, height, (page, x, y) -> {
            paint(page, x, y);
            page.frame(x, y, width, height);
        });
    }

    Box underlined(int colour) {
        return new Box(width, height, (page, x, y) -> {
            paint(page, x, y);
            page.line(x, y + height, x + width, y + height, 0.5, colour);
        });
    }
}
