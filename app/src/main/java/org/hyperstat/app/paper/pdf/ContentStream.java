package org.hyperstat.app.paper.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** The bytes of a page's operators, which are all ASCII. */
final class ContentStream {
    private static final String DIGITS = "0123456789abcdef";

    /** A sign, the digits of a long, a point and a space. */
    private static final int LONGEST_NUMBER = 22;

    private byte[] bytes = new byte[1 << 15];
    private int length;

    ContentStream append(String ascii) {
        reserve(ascii.length());
        for (int i = 0; i < ascii.length(); i++) {
            bytes[length++] = (byte) ascii.charAt(i);
        }
        return this;
    }

    /** As four hexadecimal digits. */
    void glyph(int id) {
        reserve(4);
        for (int shift = 12; shift >= 0; shift -= 4) {
            bytes[length++] = (byte) DIGITS.charAt(id >> shift & 15);
        }
    }

    /** To three decimals, and with a space after it. PDF has no exponents. */
    void number(double value) {
        reserve(LONGEST_NUMBER);
        long thousandths = Math.round(Math.abs(value) * 1000);
        if (value < 0) {
            bytes[length++] = '-';
        }
        whole(thousandths / 1000);
        int rest = (int) (thousandths % 1000);
        if (rest > 0) {
            bytes[length++] = '.';
        }
        for (; rest > 0; rest = rest % 100 * 10) {
            bytes[length++] = (byte) ('0' + rest / 100);
        }
        bytes[length++] = ' ';
    }

    byte[] deflated() {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 13)) {
            out.write(bytes, 0, length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }

    private void whole(long number) {
        if (number >= 10) {
            whole(number / 10);
        }
        bytes[length++] = (byte) ('0' + number % 10);
    }

    private void reserve(int more) {
        if (length + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + more));
        }
    }
}
