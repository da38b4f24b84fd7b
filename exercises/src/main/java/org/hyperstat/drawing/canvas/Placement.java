package org.hyperstat.drawing.canvas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hyperstat.drawing.canvas.Label.Spot;
import org.hyperstat.drawing.canvas.Obstacle.Kind;
import org.hyperstat.structure.Point;

/** Finds free places for labels among the obstacles of a picture. It always finds one, since the picture can grow. */
final class Placement {

    private static final double CLEARANCE = 1.5;

    /** Two labels on one line need more than a word space between them, or they read as one. */
    private static final double WORD_GAP = 4;

    private static final double[] NUDGES = {0, 3, 7, 12};
    private static final double COST_OF_LATER_SPOT = 1;
    private static final double COST_OF_TINT = 9;
    private static final double COST_OF_CROSSING = 10;
    private static final double COST_OF_LEADER = 100;
    private static final double COST_OF_STRIKING_A_LABEL = 300;
    private static final double LEADER_STRETCH = 7;
    private static final int LEADER_ANCHORS = 3;
    private static final int MOST_CROSSINGS = 6;
    private static final int ROUNDS = 4;

    /** With more leaders than this a picture is crowded in any order, and a thorough search only takes time. */
    private static final int HOPELESS = 12;

    /** How something stands to what it names. */
    enum Stance {
        /** Next to it if there is room, and otherwise at the end of a leader. */
        BESIDE,
        /** Always at the end of a leader. */
        TIED,
        /** On the line itself, where only labels are in the way. */
        ON_TOP
    }

    /** The size of something to place, and where it may stand. */
    record Request(double width, double height, List<Spot> spots, Stance stance) {}

    /** A place; the leader is empty if it is near enough to what it names. */
    record Found(Footprint footprint, Spot spot, List<Point> leader, double cost) {}

    private final Obstacles obstacles;
    private int leaders;

    private Placement(Obstacles obstacles) {
        this.obstacles = obstacles.copy();
    }

    /** Places them in turn. Whichever needed a leader chooses first in the next round, and the best round counts. */
    static List<Found> of(List<Request> requests, Obstacles obstacles) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, requests.size()).boxed().toList());
        List<Found> best = new Placement(obstacles).inOrder(requests, order);
        List<Found> last = best;
        for (int round = 1; round < ROUNDS; round++) {
            List<Found> before = last;
            List<Integer> previous = List.copyOf(order);
            order.sort(Comparator.comparing(i -> before.get(i).leader().isEmpty()));
            if (order.equals(previous) || isHopeless(before)) {
                break;
            }
            last = new Placement(obstacles).inOrder(requests, order);
            best = cost(last) < cost(best) ? last : best;
        }
        return best;
    }

    private static boolean isHopeless(List<Found> places) {
        return places.stream().filter(place -> !place.leader().isEmpty()).count() > HOPELESS;
    }

    private static double cost(List<Found> places) {
        return places.stream().mapToDouble(Found::cost).sum();
    }

    private List<Found> inOrder(List<Request> requests, List<Integer> order) {
        Found[] places = new Found[requests.size()];
        for (int i : order) {
            Request request = requests.get(i);
            Found found = switch (request.stance()) {
                case BESIDE -> atASpot(request).orElseGet(() -> withLeader(request));
                case TIED -> withLeader(request);
                case ON_TOP -> onTop(request).orElseGet(() -> withLeader(request));
            };
            obstacles.add(Obstacle.of(Kind.LABEL, found.footprint().corners(), 0));
            if (!found.leader().isEmpty()) {
                obstacles.add(Obstacle.of(Kind.INK, found.leader(), 0.4));
            }
            places[i] = found;
        }
        return List.of(places);
    }

    private Optional<Found> atASpot(Request request) {
        Obstacles near = near(request, NUDGES[NUDGES.length - 1]);
        Found best = null;
        for (int i = 0; i < request.spots().size(); i++) {
            Spot spot = request.spots().get(i);
            for (double nudge : NUDGES) {
                double cost = i * COST_OF_LATER_SPOT + nudge;
                if (best != null && cost >= best.cost()) {
                    break;
                }
                Footprint footprint = spot.footprint(request.width(), request.height(), nudge);
                cost += costOfCovering(footprint, near);
                if (cost < (best == null ? Double.POSITIVE_INFINITY : best.cost())) {
                    best = new Found(footprint, spot, List.of(), cost);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private Optional<Found> onTop(Request request) {
        return request.spots().stream()
                .map(spot -> new Found(spot.footprint(request.width(), request.height(), 0), spot, List.of(), 0))
                .filter(found -> !obstacles.touch(Kind.LABEL, found.footprint().grown(0.5, 0.5)))
                .findFirst();
    }

    /** Tries ever longer leaders in all directions, until a longer one could not be better. */
    private Found withLeader(Request request) {
        boolean hurried = request.stance() == Stance.BESIDE && leaders++ > HOPELESS;
        Point first = request.spots().get(0).direction();
        List<Spot> rays = new ArrayList<>();
        request.spots().stream()
                .map(Spot::anchor)
                .distinct()
                .limit(hurried ? 1 : LEADER_ANCHORS)
                .forEach(anchor -> Compass.fan(first.length() == 0 ? Compass.UP : first, hurried ? 8 : 24)
                        .forEach(direction -> rays.add(new Spot(anchor, direction, 0))));
        Found best = null;
        double length = request.stance() == Stance.BESIDE ? 16 : 8;
        for (; best == null || (!rays.isEmpty() && COST_OF_LEADER + length < best.cost()); length *= 1.3) {
            Obstacles near = near(request, length);
            for (Spot ray : List.copyOf(rays)) {
                Found found = atTheEndOf(new Spot(ray.anchor(), ray.direction(), length), request, near);
                if (found.cost() < (best == null ? Double.POSITIVE_INFINITY : best.cost())) {
                    best = found;
                }
                // A leader that strikes a label would strike it at any greater length.
                if (Double.isFinite(found.cost()) && found.cost() > COST_OF_STRIKING_A_LABEL + length) {
                    rays.remove(ray);
                }
            }
        }
        return best;
    }

    private static Found atTheEndOf(Spot spot, Request request, Obstacles near) {
        Footprint footprint = spot.footprint(request.width(), request.height(), 0);
        Point end = footprint.grown(CLEARANCE + 0.5, CLEARANCE + 0.5).nearest(spot.anchor());
        double cost = COST_OF_LEADER + spot.gap() + costOfCovering(footprint, near);
        if (Double.isFinite(cost)) {
            cost += costOfCrossing(spot.anchor(), end, near);
        }
        return new Found(footprint, spot, List.of(spot.anchor(), end), cost);
    }

    /** Every short stretch of the leader that lies on ink counts, so that it does not run along a member. */
    private static double costOfCrossing(Point from, Point to, Obstacles near) {
        double length = to.minus(from).length();
        Point along = to.minus(from).unit();
        Footprint whole = new Footprint(from.plus(to).times(0.5), along, length + 1, 1);
        if (near.touch(Kind.LABEL, whole)) {
            return COST_OF_STRIKING_A_LABEL;
        }
        Obstacles beside = near.in(whole.bounds());
        double stretch = Math.max(LEADER_STRETCH, length / 12);
        int crossings = 0;
        for (double run = stretch; run < length && crossings < MOST_CROSSINGS; run += stretch) {
            crossings += beside.touch(Kind.INK, new Footprint(from.plus(along.times(run)), along, stretch, 2)) ? 1 : 0;
        }
        return crossings * COST_OF_CROSSING;
    }

    private static double costOfCovering(Footprint footprint, Obstacles near) {
        if (near.touch(Kind.INK, footprint.grown(CLEARANCE, CLEARANCE))
                || near.touch(Kind.LABEL, footprint.grown(CLEARANCE + WORD_GAP, CLEARANCE))) {
            return Double.POSITIVE_INFINITY;
        }
        return near.touch(Kind.TINT, footprint) ? COST_OF_TINT : 0;
    }

    private Obstacles near(Request request, double distance) {
        double gap = request.spots().stream().mapToDouble(Spot::gap).max().orElse(0);
        Box region = Box.around(request.spots().stream().map(Spot::anchor).toList())
                .grown(gap + distance + request.width() + request.height() + CLEARANCE + WORD_GAP);
        return obstacles.in(region);
    }
}
