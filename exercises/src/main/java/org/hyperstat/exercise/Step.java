package org.hyperstat.exercise;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hyperstat.text.Text;

/** One thing that a student is asked. */
public sealed interface Step permits NumberStep, ChoiceStep, RedundantsStep, DiagramStep {
    /** Letters, digits and underscores; it names the form field. */
    String id();

    Kind kind();

    /** What is asked, in words. */
    Text label();

    double points();

    /** The key as a student would give it, by field. */
    Map<String, String> keyFields();

    /** The names of the fields in which this step is answered. */
    default List<String> fields() {
        return List.of(id());
    }

    /** The public kinds. */
    enum Kind {
        INTEGER,
        NUMBER,
        CHOICE,
        REDUNDANTS,
        DIAGRAM;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
