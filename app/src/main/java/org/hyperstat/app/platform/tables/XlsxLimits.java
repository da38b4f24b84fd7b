package org.hyperstat.app.platform.tables;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.hyperstat.document.DecodedText;
import org.jspecify.annotations.Nullable;

/** Refuses a small xlsx file that would fill the memory or keep the reader busy, before the reader sees it. */
final class XlsxLimits {
    private static final int MAX_PARTS = 2_000;
    private static final int EXCEL_COLUMNS = 16_384;

    /** The reader makes room for every cell to the left of one that is stored. */
    private static final long MAX_CELLS_WITH_GAPS = 10L * TableFile.MAX_CELLS;

    /** The time to read a number grows with the square of its length. */
    private static final int LONGEST_NUMBER = 400;

    private long unpacked;
    private long cells;
    private long cellsWithGaps;
    private long sharedTexts;
    private int column;
    private boolean inNumberCell;

    /** The chain of calculations has elements of the same name as cells, but no rows. */
    private boolean inRows;

    private XlsxLimits() {}

    static void check(byte[] content) throws IOException {
        XlsxLimits limits = new XlsxLimits();
        // The reader's own zip library, so that both see the same entries.
        try (ZipFile zip = ZipFile.builder().setByteArray(content).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            if (parts.size() > MAX_PARTS) {
                throw new TableException(0, "table.damaged");
            }
            for (ZipArchiveEntry part : parts) {
                try (InputStream in = zip.getInputStream(part)) {
                    limits.measure(in);
                }
            }
            for (ZipArchiveEntry part : parts) {
                try (InputStream in = zip.getInputStream(part)) {
                    limits.countCells(in, part.getName().endsWith(".xml"));
                }
            }
        }
    }

    /** Unpacks for real, since the sizes that a zip file states can be false. */
    private void measure(InputStream part) throws IOException {
        byte[] buffer = new byte[1 << 14];
        for (int read = part.read(buffer); read >= 0; read = part.read(buffer)) {
            unpacked += read;
            if (unpacked > (long) TableFile.MAX_UNPACKED_MEGABYTES * DecodedText.MEGABYTE) {
                throw new TableException(0, "table.unpacksTooFar", TableFile.MAX_UNPACKED_MEGABYTES);
            }
        }
    }

    private void countCells(InputStream part, boolean mustBeXml) {
        inRows = false;
        inNumberCell = false;
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(part);
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.DTD) {
                    throw new TableException(0, "table.damaged");
                } else if (event == XMLStreamConstants.START_ELEMENT) {
                    count(xml);
                }
            }
        } catch (XMLStreamException e) {
            // Pictures and printer settings are parts too.
            if (mustBeXml) {
                throw new TableException(0, "table.damaged");
            }
        }
    }

    private void count(XMLStreamReader element) throws XMLStreamException {
        switch (element.getLocalName()) {
            case "row" -> {
                inRows = true;
                column = 0;
            }
            case "si" -> sharedTexts++;
            case "c" -> {
                String type = element.getAttributeValue(null, "t");
                inNumberCell = inRows && (type == null || type.equals("n"));
                if (inRows) {
                    countCell(element.getAttributeValue(null, "r"));
                }
            }
            case "v" -> {
                if (inNumberCell && element.getElementText().length() > LONGEST_NUMBER) {
                    throw new TableException(0, "table.damaged");
                }
            }
            default -> {}
        }
        if (cells > TableFile.MAX_CELLS || sharedTexts > TableFile.MAX_CELLS || cellsWithGaps > MAX_CELLS_WITH_GAPS) {
            throw new TableException(0, "table.tooManyCells", TableFile.MAX_CELLS);
        }
    }

    private void countCell(@Nullable String address) {
        int next = Math.max(column + 1, address == null ? 0 : columnOf(address));
        if (next > EXCEL_COLUMNS) {
            throw new TableException(0, "table.tooManyColumns", TableFile.MAX_COLUMNS);
        }
        cells++;
        cellsWithGaps += next - column;
        column = next;
    }

    private static int columnOf(String address) {
        int column = 0;
        for (int i = 0; i < address.length() && column <= EXCEL_COLUMNS; i++) {
            if (Character.isLetter(address.charAt(i))) {
                column = 26 * column + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
            }
        }
        return column;
    }
}
