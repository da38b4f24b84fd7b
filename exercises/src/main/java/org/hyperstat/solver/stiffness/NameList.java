package org.hyperstat.solver.stiffness;

import java.util.Collection;
import java.util.List;
import org.hyperstat.solver.fault.SolverFaults;
import org.hyperstat.text.Text;

/** Names for a message, such as "members AB and BC". A long list is cut short. */
final class NameList {
    private static final int MOST_NAMES = 10;

    private NameList() {}

    static Text ofNodes(Collection<String> names) {
        return of("names.node", "names.nodes", names);
    }

    static Text ofMembers(Collection<String> names) {
        return of("names.member", "names.members", names);
    }

    private static Text of(String one, String several, Collection<String> names) {
        List<String> distinct = names.stream().distinct().toList();
        if (distinct.size() == 1) {
            return SolverFaults.text(one, distinct.get(0));
        }
        int listed = Math.min(MOST_NAMES, distinct.size() - 1);
        Text last = listed == distinct.size() - 1
                ? Text.literal(distinct.get(listed))
                : SolverFaults.text("names.more", distinct.size() - listed);
        return SolverFaults.text(several, String.join(", ", distinct.subList(0, listed)), last);
    }
}
