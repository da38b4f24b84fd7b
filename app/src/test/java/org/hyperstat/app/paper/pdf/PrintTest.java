package org.hyperstat.app.paper.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.hyperstat.app.testing.PrintedPdf;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.drawing.Drawing;
import org.hyperstat.exercise.Answers;
import org.hyperstat.exercise.Block;
import org.hyperstat.exercise.ChoiceStep;
import org.hyperstat.exercise.Exercise;
import org.hyperstat.exercise.Part;
import org.hyperstat.grader.Grader;
import org.hyperstat.grader.Result;
import org.hyperstat.grader.Rules;
import org.hyperstat.grader.points.TaskWorth;
import org.hyperstat.text.Text;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PrintTest {
    private static final SheetLabel LABEL = new SheetLabel(17, "", "Sample Student 1", "0000001", "17");
    private static final Pattern PATH = Pattern.compile("<path d=\"M([\\d.]+) ([\\d.]+)");

    static Stream<Arguments> everyFamily() {
        return Catalogue.families().stream()
                .flatMap(family -> Stream.of(
                        Arguments.of(family.id(), 2, Locale.ENGLISH), Arguments.of(family.id(), 3, Locale.GERMAN)));
    }

    private static ExamHeading examHeading(Locale language) {
        return new ExamHeading(
                "Sample exam", "", language.equals(Locale.GERMAN) ? PaperSize.A4 : PaperSize.LETTER, language);
    }

    private static List<PosedTask> task(String family, int level) {
        return List.of(new PosedTask(
                Catalogue.variant(Catalogue.family(family).orElseThrow(), level, 1)
                        .exercise(),
                20,
                Rules.DEFAULT,
                1));
    }

    @ParameterizedTest
    @MethodSource("everyFamily")
    void noDrawingAndNoGlyphIsMissing(String family, int level, Locale language) throws IOException {
        List<PosedTask> task = task(family, level);
        Exercise exercise = task.get(0).exercise();
        ExamHeading examHeading = examHeading(language);
        Result result = Grader.mark(exercise, exercise.keys(), Rules.DEFAULT);
        List<Drawing> onSheet = new ArrayList<>(List.of(exercise.drawing()));
        for (Part part : exercise.form(Answers.NONE)) {
            onSheet.addAll(part.drawings());
            part.steps().stream()
                    .filter(ChoiceStep.class::isInstance)
                    .flatMap(step -> ((ChoiceStep) step).options().stream())
                    .flatMap(option -> Stream.ofNullable(option.drawing()))
                    .forEach(onSheet::add);
        }
        List<Drawing> inSolution = exercise.solution().stream()
                .flatMap(passage -> passage.blocks().stream())
                .filter(Block.Illustrations.class::isInstance)
                .flatMap(block -> ((Block.Illustrations) block).all().stream())
                .map(Block.Illustration::drawing)
                .toList();

        Pages sheet = QuestionSheet.of(examHeading, LABEL, task);
        assertThat(sheet.count()).isEven();
        Pages keys = KeySheet.of(examHeading, LABEL, task, true);
        Pages marked = MarkedSheet.of(
                examHeading, LABEL, List.of(TaskWorth.of(result.max()).score(result, exercise.keys())));
        // One file for the three, since embedding the fonts is the larger part of the work.
        try (PrintedPdf pdf = PrintedPdf.of(joined(examHeading, List.of(sheet, keys, marked)))) {
            assertComplete(pdf, 1, sheet, onSheet, language);
            assertComplete(pdf, 1 + sheet.count(), keys, inSolution, language);
            assertComplete(pdf, 1 + sheet.count() + keys.count(), marked, List.of(exercise.drawing()), language);
        }
    }

    private static byte[] joined(ExamHeading examHeading, List<Pages> all) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (PdfFile file = new PdfFile(examHeading)) {
            for (Pages pages : all) {
                file.add(pages);
            }
            file.write(out);
        }
        return out.toByteArray();
    }

    private static void assertComplete(PrintedPdf pdf, int first, Pages pages, List<Drawing> drawings, Locale language)
            throws IOException {
        assertThat(pages.repertoire.missing()).isEmpty();
        int last = first + pages.count() - 1;
        String characters = embeddedCharacters(pdf, first, last);
        Set<String> starter = pathStarts(pdf, first, last);
        for (Drawing drawing : drawings) {
            // What is hidden is the other frame of a moving picture.
            String svg = drawing.svg(language).replaceAll("<g [^>]*display=\"none\".*?</g>", "");
            assertThat(PATH.matcher(svg).results().map(path -> place(path.group(1), path.group(2))))
                    .as("the paths of a drawing")
                    .filteredOn(start -> !starter.contains(start))
                    .isEmpty();
            Jsoup.parse(svg)
                    .select("text")
                    .forEach(label ->
                            assertThat(characters).contains(label.wholeText().replaceAll("[\\h\\p{Cf}]", "")));
        }
    }

    /** All characters in the order of painting. Each must have an outline in its embedded font, and lie on the paper. */
    private static String embeddedCharacters(PrintedPdf pdf, int first, int last) throws IOException {
        StringBuilder characters = new StringBuilder();
        Set<String> checked = new HashSet<>();
        PDFTextStripper reader = new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition glyph) {
                if (glyph.getUnicode().isBlank()) {
                    return;
                }
                characters.append(glyph.getUnicode());
                if (glyph.getX() < 40
                        || glyph.getX() > glyph.getPageWidth() - 40
                        || glyph.getY() > glyph.getPageHeight() - 20) {
                    throw new AssertionError(glyph + " lies in the margin, after: "
                            + characters.substring(Math.max(0, characters.length() - 60)));
                }
                if (checked.add(glyph.getFont().getName() + glyph.getUnicode())) {
                    assertThatCode(() -> assertThat(((PDType0Font) glyph.getFont())
                                            .getPath(glyph.getCharacterCodes()[0])
                                            .getBounds2D()
                                            .isEmpty())
                                    .as(glyph.getUnicode())
                                    .isFalse())
                            .doesNotThrowAnyException();
                    assertThat(((PDType0Font) glyph.getFont()).isEmbedded()).isTrue();
                }
            }
        };
        reader.setStartPage(first);
        reader.setEndPage(last);
        reader.getText(pdf.document());
        assertThat(characters).doesNotContain("\uFFFD");
        return characters.toString();
    }

    private static Set<String> pathStarts(PrintedPdf pdf, int first, int last) throws IOException {
        Set<String> starter = new HashSet<>();
        for (int page = first; page <= last; page++) {
            try (InputStream content = pdf.document().getPage(page - 1).getContents()) {
                new String(content.readAllBytes(), StandardCharsets.US_ASCII)
                        .lines()
                        .filter(line -> line.endsWith(" m"))
                        .map(line -> line.split(" ", -1))
                        .forEach(move -> starter.add(place(move[0], move[1])));
            }
        }
        return starter;
    }

    private static String place(String x, String y) {
        return Double.parseDouble(x) + " " + Double.parseDouble(y);
    }

    @Test
    void everyPageHasItsNumberAndAQrCodeThatScans() throws Exception {
        String link = "https://hyperstat.example.edu/courses/123/assignments/4567/paper/sheets/1234";
        ExamHeading examHeading = examHeading(Locale.ENGLISH);
        try (PrintedPdf pdf = PrintedPdf.of(PdfFile.of(
                examHeading,
                QuestionSheet.of(examHeading, new SheetLabel(1234, "B", "", "", link), task("force-beam", 1))))) {
            for (int page = 1; page <= pdf.pages(); page++) {
                assertThat(pdf.qrCode(page)).isEqualTo(link);
                assertThat(pdf.text(page, page))
                        .contains("Sheet 1234", "Group B", "Page %d of %d".formatted(page, pdf.pages()));
            }
            assertThat(pdf.document().getPage(0).getMediaBox().getWidth()).isEqualTo(8.5f * 72);
            assertThat(redDots(pdf.image(1, 72))).as("the loads of the drawing").isGreaterThan(20);
        }
    }

    private static long redDots(BufferedImage image) {
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(rgb -> (rgb >> 16 & 255) > (rgb & 255) + 80)
                .count();
    }

    @Test
    void namesStayTextAndWhatNoFontHasIsReported() throws IOException {
        ExamHeading examHeading =
                new ExamHeading("<b>) Tj $x$ #1 " + "W".repeat(180), "line\n".repeat(90), PaperSize.A4, Locale.ENGLISH);
        Pages pages = QuestionSheet.of(
                examHeading, new SheetLabel(1, "", "Zoe\u0308 Łęcka Нгуен 李", "007", "1"), task("force-beam", 1));

        assertThat(pages.repertoire.missing()).isEqualTo("李");
        try (PrintedPdf pdf = PrintedPdf.of(PdfFile.of(examHeading, pages))) {
            assertThat(pdf.text()).contains("<b>) Tj $x$ #1", "Zoë Łęcka Нгуен \uFFFD");
        }
    }

    @Test
    void everyPageIsWrittenOnceAndInOrder() throws IOException {
        ExamHeading examHeading = examHeading(Locale.ENGLISH);
        byte[] file = joined(
                examHeading,
                IntStream.rangeClosed(1, 30)
                        .mapToObj(page ->
                                PassagePrinter.of(examHeading, Text.literal("Caption " + page + "."), List.of()))
                        .toList());

        assertThat(Pattern.compile("/Type /Page\\b")
                        .matcher(new String(file, StandardCharsets.ISO_8859_1))
                        .results())
                .hasSize(30);
        try (PrintedPdf pdf = PrintedPdf.of(file)) {
            assertThat(pdf.pages()).isEqualTo(30);
            assertThat(pdf.text(17, 17)).contains("Caption 17.");
        }
    }

    @Test
    void whatThePainterDoesNotKnowIsAnErrorAndNoGap() {
        assertThatThrownBy(() -> SvgPainter.of("<svg width='9' height='9'><image/></svg>"))
                .hasMessageContaining("<image>");
    }
}
