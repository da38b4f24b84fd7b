package org.hyperstat.app.testing;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.multi.qrcode.QRCodeMultiReader;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;

/** A PDF as its reader sees it. Pages are counted from 1. */
public record PrintedPdf(PDDocument document) implements AutoCloseable {
    public static PrintedPdf of(byte[] bytes) throws IOException {
        return new PrintedPdf(Loader.loadPDF(bytes));
    }

    public static PrintedPdf of(Path file) throws IOException {
        return of(Files.readAllBytes(file));
    }

    public int pages() {
        return document.getNumberOfPages();
    }

    public String text() throws IOException {
        return text(1, pages());
    }

    public String text(int first, int last) throws IOException {
        PDFTextStripper stripper = new PDFTextStripper();
        stripper.setStartPage(first);
        stripper.setEndPage(last);
        return stripper.getText(document).replaceAll("\\s+", " ");
    }

    public BufferedImage image(int page, int dotsPerInch) throws IOException {
        return new PDFRenderer(document).renderImageWithDPI(page - 1, dotsPerInch);
    }

    /** What a scanner reads from the page at 150 dpi. */
    public String qrCode(int page) throws IOException, ReaderException {
        BufferedImage image = image(page, 150);
        int width = image.getWidth();
        int height = image.getHeight() / 4;
        RGBLuminanceSource top =
                new RGBLuminanceSource(width, height, image.getRGB(0, 0, width, height, null, 0, width));
        // The reader for one code settles on three finder patterns, and about one code in a hundred has a false fourth.
        return Stream.of(new QRCodeMultiReader()
                        .decodeMultiple(
                                new BinaryBitmap(new HybridBinarizer(top)), Map.of(DecodeHintType.TRY_HARDER, true)))
                .map(code -> code.getText())
                .collect(Collectors.joining(" "));
    }

    @Override
    public void close() throws IOException {
        document.close();
    }
}
