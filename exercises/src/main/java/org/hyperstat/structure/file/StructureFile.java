package org.hyperstat.structure.file;

import java.nio.file.Path;
import java.util.List;
import org.hyperstat.document.Document;
import org.hyperstat.document.DocumentException;
import org.hyperstat.document.Numbers;
import org.hyperstat.document.Value;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.StructureFaults;
import org.hyperstat.text.Text;

/**
 * A structure file that has been read and checked. Reading throws a {@link DocumentException} with the line and the
 * cause of the first fault.
 */
public final class StructureFile {
    private final Source source;
    private final StructuralModel model;
    private final List<Asked> ask;

    /** One entry of {@code ask}. */
    public record Asked(String written, Quantity quantity, int line) {}

    private StructureFile(Source source) {
        this.source = source;
        try {
            model = switch (kind(source.root())) {
                case GrillageFormat.KIND -> GrillageFormat.read(source);
                case SpaceFormat.KIND -> SpaceFormat.read(source);
                default -> new PlaneReader(source).structure();
            };
        } catch (StructureException fault) {
            throw source.locate(fault);
        }
        ask = source.root().child("ask").map(Value::oneOrMore).orElse(List.of()).stream()
                .map(entry -> new Asked(entry.text(), Source.at(entry, model::quantity), entry.line()))
                .toList();
    }

    public static StructureFile read(Path file) {
        return of(Document.read(file), Numbers.DECIMAL);
    }

    public static StructureFile parse(String text) {
        return of(Document.parse(text), Numbers.DECIMAL);
    }

    /** Reads a structure from a document or a part of one, with its own way of reading numbers. */
    public static StructureFile of(Value root, Numbers numbers) {
        return new StructureFile(new Source(root, numbers));
    }

    public StructuralModel model() {
        return model;
    }

    /**
     * The model as a plane structure.
     *
     * @throws DocumentException if it is of another kind
     */
    public Structure structure() {
        if (model instanceof Structure plane) {
            return plane;
        }
        throw source.root().nearest(List.of("kind")).fault(StructureFaults.text("plane.needed"));
    }

    public List<Asked> ask() {
        return ask;
    }

    /** A fault that a solver found later, with the line that its path leads to. */
    public DocumentException locate(StructureException fault) {
        return source.locate(fault);
    }

    /** The same for a fault in answering one question, which is the place if the fault names no other. */
    public DocumentException locate(StructureException fault, Asked asked) {
        DocumentException located = source.locate(fault);
        return located.line() > 0
                ? located
                : new DocumentException(
                        asked.line(), Text.join(": ", List.of(Text.literal(asked.written()), located.reasonText())));
    }

    private static String kind(Value root) {
        return root.child("kind")
                .map(kind -> kind.oneOf("plane", GrillageFormat.KIND, SpaceFormat.KIND))
                .orElse("plane");
    }
}
