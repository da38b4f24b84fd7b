package org.hyperstat.structure.file;

import static org.assertj.core.api.Assertions.assertThat;

import org.hyperstat.document.DecodedText;
import org.hyperstat.document.DocumentException;

/** The target {@code structure} of bin/fuzz: a file is refused with a cause, or its model reads back as it is written. */
public final class StructureFileFuzzer {
    private StructureFileFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        StructureFile file;
        try {
            file = StructureFile.parse(DecodedText.of(input).text());
        } catch (DocumentException refused) {
            return;
        }
        var json = StructureJson.write(file.model());
        assertThat(StructureJson.read(json)).as("from %s", json).isEqualTo(file.model());
        assertThat(StructureFile.parse(json.toString()).model())
                .as("from the text %s", json)
                .isEqualTo(file.model());
    }
}
