package org.hyperstat.topic.virtual;

import java.util.List;
import java.util.Map;
import org.hyperstat.exercise.Topic;
import org.hyperstat.text.Wording;
import org.hyperstat.topic.unitload.UnitLoadFamily;
import org.hyperstat.topic.unitload.UnitLoadProblem;

/** The families of virtual work. */
public final class VirtualWorkTopic {
    static final Wording WORDS = Wording.of(VirtualWorkTopic.class);

    private VirtualWorkTopic() {}

    public static Topic topic() {
        return new Topic(
                "virtual-work",
                WORDS.text("title"),
                List.of(new VirtualDisplacementFamily(1), new VirtualDisplacementFamily(2), new UnitLoadFamily()),
                Map.of("virtual-displacement", VirtualDisplacementProblem.class, "unit-load", UnitLoadProblem.class));
    }
}
