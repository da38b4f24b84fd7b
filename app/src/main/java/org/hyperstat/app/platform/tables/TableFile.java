package org.hyperstat.app.platform.tables;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.hyperstat.document.DecodedText;
import org.jspecify.annotations.Nullable;

/**
 * Reads CSV, TSV and xlsx, told apart by their content and not by their name. Every method throws a
 * {@link TableException} for a file that is none of them or is past a limit.
 */
public final class TableFile {
    public static final int MAX_MEGABYTES = 10;
    public static final int MAX_ROWS = 50_000;

    static final int MAX_COLUMNS = 1_000;
    static final int MAX_CELLS = 2_000_000;
    static final int MAX_UNPACKED_MEGABYTES = 60;

    private static final int MAX_BYTES = MAX_MEGABYTES * DecodedText.MEGABYTE;
    private static final int SIGNATURE_BYTES = 8;

    private TableFile() {}

    public static Table read(byte[] content) {
        return read(content, null);
    }

    /** Text that is not Unicode is read in the given code page, or else in the likeliest Western one. */
    public static Table read(byte[] content, @Nullable Charset legacyCharset) {
        if (content.length > MAX_BYTES) {
            throw new TableException(0, "table.tooLarge", MAX_MEGABYTES);
        }
        byte[] signature = Arrays.copyOf(content, SIGNATURE_BYTES);
        if (ReadableWorkbook.isOLE2Header(signature)) {
            throw new TableException(0, "table.oldExcel");
        }
        Table table = ReadableWorkbook.isOOXMLZipHeader(signature)
                ? XlsxFile.read(content)
                : DelimitedText.read(TableText.decode(content, legacyCharset));
        if (table.rows().isEmpty()) {
            throw new TableException(0, "table.empty");
        }
        return table;
    }

    public static Table read(Path file, @Nullable Charset legacyCharset) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in.readNBytes(MAX_BYTES + 1), legacyCharset);
        } catch (NoSuchFileException e) {
            throw new TableException(0, "table.missing");
        } catch (AccessDeniedException e) {
            throw new TableException(0, "table.denied");
        } catch (IOException e) {
            throw new TableException(0, "table.unreadable", String.valueOf(e.getMessage()));
        }
    }
}
