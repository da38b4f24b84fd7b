package org.hyperstat.app.paper.series;

import java.io.IOException;
import java.util.function.IntFunction;
import org.hyperstat.app.paper.pdf.KeySheet;
import org.hyperstat.app.paper.pdf.PdfFile;
import org.hyperstat.app.paper.pdf.QuestionSheet;
import org.hyperstat.app.paper.pdf.SheetLabel;
import org.hyperstat.db.paper.PaperSheet;

/**
 * Some sheets of an exam alone, such as those of latecomers.
 *
 * @param link gives the content of the QR code for a sheet's number
 */
public record SheetExtract(Exam exam, IntFunction<String> link) {
    public void addQuestions(PdfFile file) throws IOException {
        for (PaperSheet sheet : exam.sheets()) {
            file.add(QuestionSheet.of(exam.examHeading(), label(sheet), exam.pose(sheet)));
        }
    }

    public void addKeys(PdfFile file, boolean worked) throws IOException {
        for (PaperSheet sheet : exam.sheets()) {
            file.add(KeySheet.of(exam.examHeading(), label(sheet), exam.pose(sheet), worked));
        }
    }

    private SheetLabel label(PaperSheet sheet) {
        return new SheetLabel(
                sheet.number(), sheet.group(), sheet.name(), sheet.studentId(), link.apply(sheet.number()));
    }
}
