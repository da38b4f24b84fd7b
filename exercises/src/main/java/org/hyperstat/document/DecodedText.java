package org.hyperstat.document;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyperstat.text.Worded;

/**
 * The text of a file however it was saved: without a byte-order mark, and with line feeds as its line ends.
 *
 * @param guessed whether the bytes were not Unicode and were taken as Windows-1252, which may garble accented letters
 */
public record DecodedText(String text, Charset charset, boolean guessed) {
    public static final int MEGABYTE = 1 << 20;

    private static final String MARK = "\uFEFF";
    private static final Charset LEGACY = Charset.forName("windows-1252");
    // The mark of UTF-32LE begins with that of UTF-16LE, so it is tried first.
    private static final List<Charset> MARKED =
            List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);
    private static final int SAMPLE_BYTES = 4096;

    /** What Windows-1252 makes of another script, and of UTF-8. A rule of one repeated sign is neither. */
    private static final Pattern GARBLED = Pattern.compile("(\\P{ASCII})(?!\\1)\\P{ASCII}{3}|[ÂÃ][\\xA0-\\xBF]");

    /**
     * Reads a file, but never more of it than the limit.
     *
     * @throws DocumentException if it cannot be read, is too large or is not text
     */
    public static DecodedText read(Path file, int maxMegabytes) {
        if (Files.isDirectory(file)) {
            throw new DocumentException(DocumentFaults.text("file.folder"));
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(maxMegabytes * MEGABYTE + 1);
            if (bytes.length > maxMegabytes * MEGABYTE) {
                throw tooLarge(maxMegabytes);
            }
            return of(bytes);
        } catch (NoSuchFileException missing) {
            throw new DocumentException(DocumentFaults.text("file.missing"));
        } catch (AccessDeniedException denied) {
            throw new DocumentException(DocumentFaults.text("file.denied"));
        } catch (IOException failed) {
            throw new DocumentException(DocumentFaults.text("file.unreadable", Worded.textOf(failed)));
        }
    }

    /**
     * Decodes by the byte-order mark; without one, as UTF-16 if the bytes look so, else as UTF-8, else as Windows-1252.
     *
     * @throws DocumentException if the bytes are not text
     */
    public static DecodedText of(byte[] bytes) {
        Optional<Charset> evident = byMark(bytes).or(() -> byZeros(bytes));
        Charset charset = evident.orElse(UTF_8);
        try {
            return cleaned(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString(), charset, false);
        } catch (CharacterCodingException malformed) {
            if (evident.isPresent()) {
                throw new DocumentException(DocumentFaults.text("file.damaged", charset));
            }
            return cleaned(new String(bytes, LEGACY), LEGACY, true);
        }
    }

    /**
     * The text, for a reader that has no way to warn of a guess.
     *
     * @throws DocumentException if the guess has plainly garbled it
     */
    public String legible() {
        Matcher garbled = GARBLED.matcher(text);
        if (guessed && garbled.find()) {
            throw new DocumentException(
                    (int) text.substring(0, garbled.end()).lines().count(), DocumentFaults.text("file.garbled"));
        }
        return text;
    }

    static DocumentException tooLarge(int maxMegabytes) {
        return new DocumentException(DocumentFaults.text("file.large", maxMegabytes));
    }

    private static Optional<Charset> byMark(byte[] bytes) {
        return MARKED.stream()
                .filter(charset -> {
                    byte[] mark = MARK.getBytes(charset);
                    return bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
                })
                .findFirst();
    }

    /** In UTF-16, every second byte of a Latin letter, a digit or a separator is zero. */
    private static Optional<Charset> byZeros(byte[] bytes) {
        int pairs = Math.min(bytes.length, SAMPLE_BYTES) / 2;
        int[] zeros = new int[2];
        for (int i = 0; i < 2 * pairs; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (4 * Math.abs(zeros[0] - zeros[1]) <= pairs) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE);
    }

    private static DecodedText cleaned(String decoded, Charset charset, boolean guessed) {
        if (decoded.indexOf('\0') >= 0) {
            throw new DocumentException(DocumentFaults.text("file.binary"));
        }
        // A tool that adds a mark does not always look whether there is one, and DOS ends a file with Ctrl-Z.
        String text = decoded.replace(MARK, "").replace("\u001A", "");
        return new DecodedText(text.replace("\r\n", "\n").replace('\r', '\n'), charset, guessed);
    }
}
