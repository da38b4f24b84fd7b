package org.hyperstat.app.paper.pdf;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;

/** A QR code as vectors. Whoever places it leaves white around it. */
final class QrCode {
    private QrCode() {}

    static Box of(String content, double side) {
        ByteMatrix modules;
        try {
            modules = Encoder.encode(content, ErrorCorrectionLevel.M).getMatrix();
        } catch (WriterException e) {
            throw new IllegalArgumentException("too long for a QR code: " + content, e);
        }
        return new Box(
                side, side, (page, x, y) -> page.placed(x, y, side / modules.getWidth(), () -> paint(modules, page)));
    }

    /** All in one path, so that no seams show between the modules. */
    private static void paint(ByteMatrix modules, Page page) {
        page.colour("rg", TextStyle.BLACK);
        for (int row = 0; row < modules.getHeight(); row++) {
            int dark = 0;
            for (int column = 0; column <= modules.getWidth(); column++) {
                if (column < modules.getWidth() && modules.get(column, row) == 1) {
                    dark++;
                } else if (dark > 0) {
                    page.operator("re", column - dark, row, dark, 1);
                    dark = 0;
                }
            }
        }
        page.operator("f");
    }
}
