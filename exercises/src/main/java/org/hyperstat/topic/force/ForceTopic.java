package org.hyperstat.topic.force;

import java.util.List;
import java.util.Map;
import org.hyperstat.exercise.Topic;

/** The families of the force method. */
public final class ForceTopic {
    private ForceTopic() {}

    public static Topic topic() {
        return new Topic(
                "force-method",
                ForceFields.WORDS.text("title"),
                List.of(
                        new ForceFamily("force-beam", Beams::draw), new ForceFamily("force-frame", Frames::draw),
                        new ForceFamily("force-truss", Trusses::draw), new ForceFamily("force-imposed", Imposed::draw)),
                Map.of("force-method", ForceProblem.class));
    }
}
