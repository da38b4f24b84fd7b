package org.hyperstat.app.paper.pdf;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSDocument;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdfwriter.COSWriter;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;

/** A PDF that grows page by page. Its fonts are embedded once, and the same pages give the same bytes. */
public final class PdfFile implements Closeable {
    private final PDDocument document = new PDDocument();
    private final PDResources resources = new PDResources();
    private final UsedCharacters repertoire = new UsedCharacters();
    private final PaperSize paper;
    private final FileChannel spool;

    public PdfFile(ExamHeading examHeading) throws IOException {
        paper = examHeading.paper();
        spool = FileChannel.open(
                Files.createTempFile("hyperstat", ".pages"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        document.getDocumentInformation().setTitle(examHeading.title());
        document.getDocumentInformation().setCreator("Hyperstat");
        document.getDocumentCatalog().setLanguage(examHeading.language().toLanguageTag());
        PDViewerPreferences preferences = new PDViewerPreferences(new COSDictionary());
        preferences.setDuplex(PDViewerPreferences.DUPLEX.DuplexFlipLongEdge);
        document.getDocumentCatalog().setViewerPreferences(preferences);
    }

    /** A small file, in one go. */
    public static byte[] of(ExamHeading examHeading, Pages pages) throws IOException {
        try (PdfFile file = new PdfFile(examHeading)) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            file.add(pages);
            file.write(out);
            return out.toByteArray();
        }
    }

    public void add(Pages pages) throws IOException {
        repertoire.addAll(pages.repertoire);
        for (byte[] content : pages.contents) {
            PDPage page = new PDPage(paper.size());
            page.setResources(resources);
            page.getCOSObject().setItem(COSName.CONTENTS, new Spooled(spool.position(), content.length));
            document.addPage(page);
            ByteBuffer bytes = ByteBuffer.wrap(content);
            while (bytes.hasRemaining()) {
                spool.write(bytes);
            }
        }
    }

    /** The characters that no font has. A replacement sign stands in their place. */
    public String missingCharacters() {
        return repertoire.missing();
    }

    /** Writes the file, which must not exist. Nothing can be added afterwards. */
    public void save(Path file) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.CREATE_NEW))) {
            write(out);
        }
    }

    /** The same to a stream, which stays open. */
    public void write(OutputStream out) throws IOException {
        for (Typeface face : Typeface.values()) {
            if (!repertoire.of(face).isEmpty()) {
                embed(face);
            }
        }
        // The file's id would otherwise come from the time.
        document.setDocumentId(spool.size());
        new PagesFirst(out).write(document);
    }

    /** A subset keeps the glyph ids of the whole font as its character codes, and those are what the pages hold. */
    private void embed(Typeface face) throws IOException {
        try (InputStream in = face.open()) {
            PDType0Font font = PDType0Font.load(document, in, true);
            repertoire.of(face).stream().forEach(font::addToSubset);
            font.subset();
            resources.put(COSName.getPDFName(face.name()), font);
        }
    }

    @Override
    public void close() throws IOException {
        try (spool) {
            document.close();
        }
    }

    /**
     * PDFBox searches its queue of unwritten objects whenever it meets a reference, which takes quadratic time once all
     * pages wait in it. What is written already never joins the queue.
     */
    private final class PagesFirst extends COSWriter {
        PagesFirst(OutputStream out) {
            // The contents are deflated already; packing the rest would hold all of it in memory.
            super(out, CompressParameters.NO_COMPRESSION);
        }

        @Override
        protected void doWriteBody(COSDocument body) throws IOException {
            for (PDPage page : document.getPages()) {
                doWriteObject(page.getCOSObject().getItem(COSName.CONTENTS));
                doWriteObject(page.getCOSObject());
            }
            super.doWriteBody(body);
        }
    }

    /** PDFBox's own streams keep a buffer each, which adds up over thousands of pages. */
    private final class Spooled extends COSStream {
        private final long start;
        private final int length;

        Spooled(long start, int length) {
            this.start = start;
            this.length = length;
            setInt(COSName.LENGTH, length);
            setItem(COSName.FILTER, COSName.FLATE_DECODE);
        }

        @Override
        public boolean hasData() {
            return true;
        }

        @Override
        public InputStream createRawInputStream() throws IOException {
            ByteBuffer bytes = ByteBuffer.allocate(length);
            while (bytes.hasRemaining()) {
                if (spool.read(bytes, start + bytes.position()) < 0) {
                    throw new EOFException("the temporary file of the pages is cut short");
                }
            }
            return new ByteArrayInputStream(bytes.array());
        }
    }
}
