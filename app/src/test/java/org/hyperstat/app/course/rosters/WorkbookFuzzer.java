package org.hyperstat.app.course.rosters;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.hyperstat.app.platform.tables.Cell;
import org.hyperstat.app.platform.tables.TableFormat;

/**
 * The target {@code workbook} of bin/fuzz: {@link RosterFuzzer} on xlsx. Changed bytes of a zip file never get past its
 * checksums, so an input is the unpacked parts: a name, a line feed and the content, with a form feed between parts.
 */
public final class WorkbookFuzzer {
    private WorkbookFuzzer() {}

    /** Writes a sample roster into a folder as a seed, both unpacked and as it is. */
    public static void main(String[] folder) throws IOException {
        List<List<Cell>> rows = IntStream.rangeClosed(0, 2)
                .mapToObj(i -> i == 0
                        ? Cell.texts("id", "name")
                        : List.of(Cell.number(12_345 + i), Cell.text("Sample Student " + i)))
                .toList();
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        TableFormat.XLSX.write(rows, workbook);
        StringJoiner parts = new StringJoiner("\f");
        try (ZipFile zip =
                ZipFile.builder().setByteArray(workbook.toByteArray()).get()) {
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                if (!part.getName().startsWith("docProps")) {
                    // The reader ignores namespaces, and changes to them would be wasted.
                    String xml = new String(zip.getInputStream(part).readAllBytes(), ISO_8859_1)
                            .replaceAll("<\\?xml.*?>| xmlns=\".*?\"", "");
                    parts.add(part.getName() + "\n" + xml);
                }
            }
        }
        Files.writeString(Path.of(folder[0], "unpacked"), parts.toString(), ISO_8859_1);
        Files.write(Path.of(folder[0], "packed"), workbook.toByteArray());
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        String parts = new String(input, ISO_8859_1);
        RosterFuzzer.fuzzerTestOneInput(parts.startsWith("PK") ? input : packed(parts));
    }

    private static byte[] packed(String parts) throws IOException {
        Map<String, String> contents = new LinkedHashMap<>();
        for (String part : parts.split("\f", -1)) {
            String[] nameAndContent = part.split("\n", 2);
            contents.put(nameAndContent[0], nameAndContent[nameAndContent.length - 1]);
        }
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(workbook)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, String> part : contents.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(ISO_8859_1));
            }
        }
        return workbook.toByteArray();
    }
}
