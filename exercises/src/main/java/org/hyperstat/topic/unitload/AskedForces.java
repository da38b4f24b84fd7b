package org.hyperstat.topic.unitload;

import java.util.List;
import org.hyperstat.exercise.Rule;
import org.hyperstat.exercise.Step;
import org.hyperstat.solver.force.WorkTerm;
import org.hyperstat.text.Text;

/** How the real and the virtual state are asked, and how the work equation follows from what the student says of them. */
sealed interface AskedForces permits LeadingOrdinates, WholeForces {

    /** The steps of the real state; none if it is given, or has no forces. */
    List<Step> real();

    List<Step> virtual();

    /** How to fill in a state, if that needs saying. */
    Text instruction();

    /** The ways to get one of the terms, times the reference stiffness. */
    List<Rule> term(WorkTerm term);

    /** The ways to get their sum without the steps of the terms. */
    List<Rule> sum();
}
