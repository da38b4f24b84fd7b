package org.hyperstat.topic.betaline;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hyperstat.structure.End;
import org.hyperstat.structure.Member;
import org.hyperstat.structure.Node;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.Support;
import org.hyperstat.topic.MethodFaults;

/**
 * Tells what kind of system a structure of level girders and upright posts is, in which order its nodes are met, and which
 * of its members share a chord rotation. A frame of several storeys is worked upward, and all others from the left.
 */
final class FrameOutline {
    private final Structure structure;
    private final SystemKind kind;
    private final List<List<Member>> swaying;

    FrameOutline(Structure structure) {
        this.structure = structure;
        if (!structure.members().stream().allMatch(member -> isGirder(member) || isPost(member))) {
            throw new StructureException(MethodFaults.text("beta.directions"));
        }
        List<List<Member>> storeys =
                grouped(FrameOutline::isPost, post -> post.to().y());
        kind = kind(storeys.size());
        swaying = switch (kind) {
            case BEAM -> List.of();
            case VIERENDEEL ->
                grouped(FrameOutline::isGirder, chord -> chord.to().x());
            default -> storeys;
        };
        if (kind != SystemKind.BEAM
                && (isHeldAboveItsFeet() || !swaying.stream().allMatch(FrameOutline::areOfOneLength))) {
            throw new StructureException(MethodFaults.text("beta.sway"));
        }
    }

    static boolean isPost(Member member) {
        return member.direction().x() == 0 && member.direction().y() > 0;
    }

    static boolean isGirder(Member member) {
        return member.direction().y() == 0 && member.direction().x() > 0;
    }

    static End endAt(Node node, Member member) {
        return member.from().equals(node) ? End.START : End.END;
    }

    SystemKind kind() {
        return kind;
    }

    /**
     * The posts of each storey that sways, or the chords of each panel of a Vierendeel girder. The posts of such a girder
     * all turn alike, so rotations are measured from them.
     */
    List<List<Member>> swaying() {
        return swaying;
    }

    double station(Node node) {
        return kind == SystemKind.TALL_FRAME ? node.y() : node.x();
    }

    /** Station by station; within one from the top, or from the left. */
    List<Node> nodes() {
        return structure.nodes().stream()
                .sorted(Comparator.comparingDouble(this::station).thenComparingDouble(this::across))
                .toList();
    }

    /** The member that leads to the node, those across the way, and the one that leads on. */
    List<Member> membersAt(Node node) {
        return structure.membersAt(node.name()).stream()
                .sorted(Comparator.comparingDouble((Member member) -> station(member.from()) + station(member.to()))
                        .thenComparingDouble(member -> across(member.from())))
                .toList();
    }

    boolean isClamped(Node node) {
        return structure
                .support(node.name())
                .filter(support -> support.r() == Support.FIXED)
                .isPresent();
    }

    private double across(Node node) {
        return kind == SystemKind.TALL_FRAME ? node.x() : -node.y();
    }

    private SystemKind kind(int storeys) {
        if (storeys > 1) {
            return SystemKind.TALL_FRAME;
        }
        List<List<Member>> floors =
                grouped(FrameOutline::isGirder, girder -> girder.to().y());
        if (floors.size() == 1) {
            return storeys == 0 || isHeldAboveItsFeet() ? SystemKind.BEAM : SystemKind.OPEN_FRAME;
        }
        if (structure.supports().size() == floors.get(0).size() + 1) {
            return SystemKind.CLOSED_FRAME;
        }
        DoubleSummaryStatistics extent =
                structure.nodes().stream().mapToDouble(Node::x).summaryStatistics();
        if (!structure.supports().stream()
                .map(support -> structure.node(support.node()).x())
                .sorted()
                .toList()
                .equals(List.of(extent.getMin(), extent.getMax()))) {
            throw new StructureException(MethodFaults.text("beta.bottom"));
        }
        return SystemKind.VIERENDEEL;
    }

    private boolean isHeldAboveItsFeet() {
        double firstFloor = structure.members().stream()
                .filter(FrameOutline::isPost)
                .mapToDouble(post -> post.to().y())
                .min()
                .orElseThrow();
        return structure.supports().stream()
                .anyMatch(support -> support.ux() == Support.FIXED
                        && structure.node(support.node()).y() >= firstFloor);
    }

    private List<List<Member>> grouped(Predicate<Member> which, Function<Member, Double> place) {
        return List.copyOf(structure.members().stream()
                .filter(which)
                .collect(Collectors.groupingBy(place, TreeMap::new, Collectors.toList()))
                .values());
    }

    private static boolean areOfOneLength(List<Member> members) {
        return members.stream().map(Member::length).distinct().count() == 1;
    }
}
