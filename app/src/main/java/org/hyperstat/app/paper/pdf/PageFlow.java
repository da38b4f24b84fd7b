package org.hyperstat.app.paper.pdf;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.text.Text;
import org.jspecify.annotations.Nullable;

/** Fills pages with boxes from top to bottom, and gives each page its head and its number. */
final class PageFlow {
    private static final double MARGIN = 48;
    private static final double HEAD_TOP = 24;
    private static final double QR_SIDE = 48;
    private static final double TOP = 92;
    private static final double BOTTOM = 46;
    private static final double NUMBER_WIDTH = 110;

    final Typesetter set;
    final double width;

    private final ExamHeading examHeading;
    private final double height;
    private final List<List<Box>> pages = new ArrayList<>();
    private final List<Box> kept = new ArrayList<>();
    private @Nullable Box tableHead;
    private double taken;

    PageFlow(ExamHeading examHeading) {
        this.examHeading = examHeading;
        set = new Typesetter(examHeading.language());
        width = examHeading.paper().size().getWidth() - 2 * MARGIN;
        height = examHeading.paper().size().getHeight() - TOP - BOTTOM;
        pages.add(new ArrayList<>());
    }

    /** The box goes on the same page as the next one. */
    void keep(Box box) {
        kept.add(box);
    }

    /** Room, unless it falls at the top of a page. */
    void gap(double room) {
        keep(Box.space(0, room));
    }

    void add(Box box) {
        keep(box);
        double together = kept.stream().mapToDouble(Box::height).sum();
        if (taken + together > height && together <= height) {
            newPage();
        }
        kept.forEach(this::place);
        kept.clear();
    }

    void paragraph(Text text, TextStyle style) {
        set.lines(text, style, width).forEach(this::add);
    }

    /** A heading with a remark at the right margin. */
    void heading(Text heading, TextStyle style, Text remark) {
        Box right = set.line(remark, style.in(Typeface.UPRIGHT).scaled(0.9));
        Box line = Box.row(8, Box.Align.END, set.text(heading, style, width - right.width() - 8), right);
        gap(style.size());
        keep(style.equals(TextStyle.HEADING) ? line.padded(0, 2).underlined(TextStyle.BLACK) : line);
        gap(0.35 * style.size());
    }

    /** A table, whose head is repeated on each page that its rows run on to. */
    void table(Box head, List<Box> rows) {
        keep(head);
        for (Box row : rows) {
            add(row);
            tableHead = head;
        }
        tableHead = null;
    }

    void newPage() {
        if (taken > 0) {
            pages.add(new ArrayList<>());
            taken = 0;
            if (tableHead != null) {
                place(tableHead);
            }
        }
    }

    /** Fills up with a page that has this note, if what follows would otherwise start on a back page. */
    void endOnABackPage(Text note) {
        if (pages.size() % 2 == 1) {
            newPage();
            paragraph(note, TextStyle.NOTE);
        }
    }

    /** @param caption says what these pages are, before the title; may be empty */
    Pages finish(Text caption, @Nullable SheetLabel label) {
        UsedCharacters repertoire = new UsedCharacters();
        Box head = head(caption, label);
        List<byte[]> contents = new ArrayList<>();
        for (List<Box> boxes : pages) {
            Page page = new Page(examHeading.paper(), repertoire);
            head.paint(page, MARGIN, HEAD_TOP);
            Box.stack(0, boxes).paint(page, MARGIN, TOP);
            set.line(SheetWording.of("page", contents.size() + 1, pages.size()), TextStyle.SMALL)
                    .within(width, Box.Align.MIDDLE)
                    .paint(page, MARGIN, TOP + height + 10);
            contents.add(page.deflated());
        }
        return new Pages(contents, repertoire);
    }

    private void place(Box whole) {
        Box box = whole.atMost(width, height);
        if (taken + box.height() > height) {
            newPage();
        }
        if (taken > 0 || box.width() > 0) {
            pages.get(pages.size() - 1).add(box);
            taken += box.height();
        }
    }

    private Box head(Text caption, @Nullable SheetLabel label) {
        double left = width - NUMBER_WIDTH - QR_SIDE - 24;
        List<Box> about = new ArrayList<>(List.of(
                set.line(caption, TextStyle.SUBHEADING),
                set.text(Text.literal(examHeading.title()), TextStyle.SMALL, left)));
        List<Box> number = new ArrayList<>();
        Box code = Box.space(QR_SIDE, QR_SIDE);
        if (label != null) {
            about.add(
                    set.text(Text.literal((label.name() + "   " + label.studentId()).strip()), TextStyle.SMALL, left));
            if (label.number() > 0) {
                number.add(set.line(SheetWording.of("sheet", label.number()), TextStyle.HEADING)
                        .within(NUMBER_WIDTH, Box.Align.END));
                code = QrCode.of(label.link(), QR_SIDE);
            }
            if (!label.group().isEmpty()) {
                number.add(set.line(SheetWording.of("group", label.group()), TextStyle.BODY)
                        .within(NUMBER_WIDTH, Box.Align.END));
            }
        }
        return Box.row(
                12,
                Box.Align.END,
                Box.stack(0, about).atMost(left, QR_SIDE).within(left, Box.Align.START),
                Box.stack(0, number).within(NUMBER_WIDTH, Box.Align.END),
                code);
    }
}
