package org.hyperstat.app.platform.tables;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Rewrites the two kinds of cell that the reader gets wrong. It does not know a date in ISO form, which becomes a text.
 * It takes a formula's empty text for a missing result, so that text becomes a space.
 */
final class XlsxCellTypes {
    private static final QName TYPE = new QName("t");
    private static final String DATE = "d";
    private static final String TEXT = "str";

    private final XMLEventFactory events = XMLEventFactory.newDefaultFactory();

    private XlsxCellTypes() {}

    /** The workbook must have passed {@link XlsxLimits}. */
    static byte[] rewritten(byte[] content) throws IOException, XMLStreamException {
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        try (ZipFile zip = ZipFile.builder().setByteArray(content).get();
                ZipOutputStream out = new ZipOutputStream(copy)) {
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                out.putNextEntry(new ZipEntry(part.getName()));
                try (InputStream in = zip.getInputStream(part)) {
                    if (part.getName().contains("worksheets/") && part.getName().endsWith(".xml")) {
                        new XlsxCellTypes().copySheet(in, out);
                    } else {
                        in.transferTo(out);
                    }
                }
            }
        }
        return copy.toByteArray();
    }

    private void copySheet(InputStream sheet, ZipOutputStream copy) throws XMLStreamException, IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLEventReader in = factory.createXMLEventReader(sheet);
        // The writer hands over single bytes, which a zip stream takes slowly.
        BufferedOutputStream buffered = new BufferedOutputStream(copy);
        XMLEventWriter out = XMLOutputFactory.newDefaultFactory().createXMLEventWriter(buffered, "UTF-8");
        String type = "";
        while (in.hasNext()) {
            XMLEvent event = in.nextEvent();
            String name =
                    event.isStartElement() ? event.asStartElement().getName().getLocalPart() : "";
            if (name.equals("c")) {
                Attribute stated = event.asStartElement().getAttributeByName(TYPE);
                type = stated == null ? "" : stated.getValue();
                out.add(type.equals(DATE) ? asText(event.asStartElement()) : event);
            } else if (name.equals("v") && (type.equals(DATE) || type.equals(TEXT))) {
                out.add(event);
                out.add(events.createCharacters(shown(type, in.getElementText())));
                out.add(events.createEndElement(event.asStartElement().getName(), null));
            } else if (!event.isStartDocument()) {
                out.add(event);
            }
        }
        out.flush();
        buffered.flush();
    }

    /** A date is shown without its time, like one that is stored as a count of days. */
    private static String shown(String type, String value) {
        String text = type.equals(DATE) ? value.replaceFirst("(?<=^\\d{4}-\\d\\d-\\d\\d)T.*", "") : value;
        return text.isEmpty() ? " " : text;
    }

    private StartElement asText(StartElement cell) {
        List<Attribute> attributes = new ArrayList<>();
        cell.getAttributes()
                .forEachRemaining(attribute -> attributes.add(
                        attribute.getName().equals(TYPE) ? events.createAttribute(TYPE, TEXT) : attribute));
        return events.createStartElement(cell.getName(), attributes.iterator(), cell.getNamespaces());
    }
}
