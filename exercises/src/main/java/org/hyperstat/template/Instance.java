package org.hyperstat.template;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hyperstat.document.DocumentException;
import org.hyperstat.document.Fields;
import org.hyperstat.document.Numbers;
import org.hyperstat.document.Value;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.file.StructureFile;
import org.hyperstat.text.Spelling;
import org.hyperstat.text.Text;
import org.hyperstat.text.UnreadableException;
import org.hyperstat.text.Worded;

/** A template's structure file with one set of values put in. Every fault is a {@link DocumentException}. */
final class Instance {
    /** A place is a parameter or stands in brackets, since a sign after it picks the side of a jump. */
    private static final Pattern PLACE =
            Pattern.compile("(.*?@)(\\(.*\\)|(?!(?:start|end)$)" + ExpressionParser.NAME + ")([-+]?)");

    private final Fields file;
    private final Numbers numbers;
    private final StructureFile structureFile;

    Instance(Fields file, Value structure, Numbers numbers) {
        this.file = file;
        this.numbers = numbers;
        this.structureFile = StructureFile.of(structure, numbers);
    }

    Fields file() {
        return file;
    }

    StructuralModel model() {
        return structureFile.model();
    }

    /** The plane structure with its loads and the template's redundants, if any. */
    Structure loaded() {
        Structure structure = structureFile.structure();
        if (structure.loads().isEmpty()) {
            throw file.optional("loads")
                    .orElse(file.required("method"))
                    .fault(Template.WORDS.verbatim("method.noLoad"));
        }
        return structure.withRedundants(file.items("redundants").stream()
                .map(entry -> read(entry, structure::redundant))
                .toList());
    }

    Quantity quantity(Value entry) {
        return read(entry, model()::quantity);
    }

    /** A fault that a method found, at the line that it names or else at the method's. */
    DocumentException locate(StructureException fault) {
        List<String> path = fault.path();
        if (!path.isEmpty() && path.get(0).equals("redundants") && file.has("redundants")) {
            return file.required("redundants")
                    .nearest(path.subList(1, path.size()))
                    .fault(Worded.textOf(fault));
        }
        DocumentException located = structureFile.locate(fault);
        return located.line() > 0 ? located : file.required("method").fault(located.reasonText());
    }

    private <T> T read(Value entry, Function<String, T> vocabulary) {
        try {
            return vocabulary.apply(withPlace(entry.text().strip()));
        } catch (StructureException | IllegalArgumentException fault) {
            throw entry.fault(
                    Text.join(": ", List.of(Text.literal(Spelling.quoted(entry.text())), Worded.textOf(fault))));
        }
    }

    private String withPlace(String written) {
        if (written.length() > ExpressionParser.MAX_LENGTH) {
            throw new UnreadableException(Template.WORDS.verbatim("quantity.long", ExpressionParser.MAX_LENGTH));
        }
        Matcher parts = PLACE.matcher(written);
        if (parts.matches()) {
            double distance = numbers.read(parts.group(2));
            if (!Double.isFinite(distance)) {
                throw new UnreadableException(Template.WORDS.verbatim("place.noValue"));
            }
            return parts.group(1) + BigDecimal.valueOf(distance).toPlainString() + parts.group(3);
        }
        if (written.matches(".*@.*[*/^].*")) {
            throw new UnreadableException(Template.WORDS.verbatim("place.brackets"));
        }
        return written;
    }
}
