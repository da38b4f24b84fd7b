package org.hyperstat.app.cli;

import java.util.List;
import org.hyperstat.catalogue.Catalogue;
import org.hyperstat.catalogue.Code;
import org.hyperstat.document.DocumentException;
import org.hyperstat.exercise.Family;
import org.hyperstat.text.Spelling;

/** Finds the family that an argument or a code names. */
final class FamilyLookup {
    private FamilyLookup() {}

    /**
     * One revision of a family.
     *
     * @throws DocumentException with the nearest id if there is no such family, or with the revisions that it has
     */
    static Family find(String id, int revision) {
        if (Catalogue.family(id).isEmpty()) {
            throw new DocumentException(Spelling.unknown(
                    "family", id, Catalogue.families().stream().map(Family::id).toList()));
        }
        return Catalogue.family(id, revision)
                .orElseThrow(() -> new DocumentException("%s has no revision '%s' (it has: %s)"
                        .formatted(id, Code.letterOf(revision), String.join(", ", revisionLetters(id)))));
    }

    static List<String> revisionLetters(String id) {
        return Catalogue.revisionsOf(id).stream()
                .map(family -> Code.letterOf(family.revision()))
                .toList();
    }
}
