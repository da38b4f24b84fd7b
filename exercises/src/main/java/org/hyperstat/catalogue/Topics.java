package org.hyperstat.catalogue;

import java.util.ArrayList;
import java.util.List;
import org.hyperstat.exercise.Topic;
import org.hyperstat.topic.arch.ArchTopic;
import org.hyperstat.topic.betaline.BetaLineTopic;
import org.hyperstat.topic.continuous.ContinuousTopic;
import org.hyperstat.topic.counting.CountingTopic;
import org.hyperstat.topic.force.ForceTopic;
import org.hyperstat.topic.grillage.GrillageTopic;
import org.hyperstat.topic.influence.InfluenceTopic;
import org.hyperstat.topic.pulsating.PulsatingTopic;
import org.hyperstat.topic.storey.StoreyTopic;
import org.hyperstat.topic.symmetry.SymmetryTopic;
import org.hyperstat.topic.virtual.VirtualWorkTopic;

/** The list of topics. A new one is added here and nowhere else. */
final class Topics {
    private Topics() {}

    static List<Topic> all() {
        List<Topic> topics = new ArrayList<>();
        topics.add(CountingTopic.topic());
        topics.add(VirtualWorkTopic.topic());
        topics.add(ForceTopic.topic());
        topics.add(SymmetryTopic.topic());
        topics.add(ContinuousTopic.topic());
        topics.add(InfluenceTopic.topic());
        topics.add(StoreyTopic.topic());
        topics.add(BetaLineTopic.topic());
        topics.add(PulsatingTopic.topic());
        topics.add(GrillageTopic.topic());
        topics.add(ArchTopic.topic());
        return List.copyOf(topics);
    }
}
