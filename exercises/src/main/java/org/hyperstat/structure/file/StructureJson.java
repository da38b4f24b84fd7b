package org.hyperstat.structure.file;

import org.hyperstat.document.Document;
import org.hyperstat.document.Numbers;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.grillage.Grillage;
import org.hyperstat.structure.space.SpaceStructure;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A model as JSON in the form of the structure file. Reading back what was written gives an equal model. */
public final class StructureJson {
    private StructureJson() {}

    public static ObjectNode write(StructuralModel model) {
        if (model instanceof Structure plane) {
            return PlaneWriter.write(plane);
        }
        if (model instanceof Grillage grillage) {
            return GrillageFormat.write(grillage);
        }
        if (model instanceof SpaceStructure space) {
            return SpaceFormat.write(space);
        }
        throw new IllegalArgumentException("no file format for " + model.getClass());
    }

    /**
     * Reads a model.
     *
     * @throws org.hyperstat.document.DocumentException with the cause of the first fault
     */
    public static StructuralModel read(JsonNode json) {
        return StructureFile.of(Document.of(json), Numbers.DECIMAL).model();
    }
}
