package org.hyperstat.drawing.canvas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hyperstat.drawing.canvas.Label.Spot;
import org.hyperstat.structure.Point;

/** Finds free places for labels among the obstacles of a picture. It always finds one, since the picture can grow. */
final class Placement {

    private static final double CLEARANCE = 1.5;

    /** Two labels on one line need more than a word space between them, or they read as one. */
    private static final double WORD_GAP = 4;

    private static final double[] NUDGES = {0, 3, 7, 12};
    private static final double COST_OF_LATER_SPOT = 1;
    private static final double COST_OF_TINT = 9;
    private static final double COST_OF_CROSSING = 14;
    private static final double COST_OF_LEADER = 100;
    private static final double COST_OF_STRIKING_A_LABEL = 2000;
    private static final int LEADER_ANCHORS = 3;
    private static final int ROUNDS = 4;

    /** The size of something to place, and where it may stand. */
    record Request(double width, double height, List<Spot> spots) {}

    /** A place; the leader is empty if the box is near enough to what it names. */
    record Found(Box box, Spot spot, List<Point> leader, double cost) {}

    private final List<Obstacle> obstacles;

    private Placement(List<Obstacle> obstacles) {
        this.obstacles = new ArrayList<>(obstacles);
    }

    /** Places them in turn. Whichever needed a leader chooses first in the next round, and the best round counts. */
    static List<Found> of(List<Request> requests, List<Obstacle> obstacles) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, requests.size()).boxed().toList());
        List<Found> best = new Placement(obstacles).inOrder(requests, order);
        List<Found> last = best;
        for (int round = 1; round < ROUNDS; round++) {
            List<Found> before = last;
            List<Integer> previous = List.copyOf(order);
            order.sort(Comparator.comparing(i -> before.get(i).leader().isEmpty()));
            if (order.equals(previous)) {
                break;
            }
            last = new Placement(obstacles).inOrder(requests, order);
            best = cost(last) < cost(best) ? last : best;
        }
        return best;
    }

    /** What later labels have to keep off once this one stands. */
    static List<Obstacle> obstaclesOf(Found found) {
        Obstacle box = Obstacle.of(Obstacle.Kind.LABEL, found.box().corners(), 0);
        return found.leader().isEmpty()
                ? List.of(box)
                : List.of(box, Obstacle.of(Obstacle.Kind.INK, found.leader(), 0.4));
    }

    private static double cost(List<Found> places) {
        return places.stream().mapToDouble(Found::cost).sum();
    }

    private List<Found> inOrder(List<Request> requests, List<Integer> order) {
        Found[] places = new Found[requests.size()];
        for (int i : order) {
            Request request = requests.get(i);
            places[i] = atASpot(request).orElseGet(() -> withLeader(request));
            obstacles.addAll(obstaclesOf(places[i]));
        }
        return List.of(places);
    }

    private Optional<Found> atASpot(Request request) {
        List<Obstacle> near = near(request, NUDGES[NUDGES.length - 1]);
        Found best = null;
        for (int i = 0; i < request.spots().size(); i++) {
            Spot spot = request.spots().get(i);
            for (double nudge : NUDGES) {
                double cost = i * COST_OF_LATER_SPOT + nudge;
                if (best != null && cost >= best.cost()) {
                    break;
                }
                Box box = spot.box(request.width(), request.height(), nudge);
                cost += costOfCovering(box, near);
                if (cost < (best == null ? Double.POSITIVE_INFINITY : best.cost())) {
                    best = new Found(box, spot, List.of(), cost);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private Found withLeader(Request request) {
        List<Point> anchors = request.spots().stream()
                .map(Spot::anchor)
                .distinct()
                .limit(LEADER_ANCHORS)
                .toList();
        List<Point> directions = Compass.fan(
                request.spots().get(0).direction().length() == 0
                        ? Compass.UP
                        : request.spots().get(0).direction(),
                24);
        Found best = null;
        for (double length = 16; best == null || COST_OF_LEADER + length < best.cost(); length *= 1.3) {
            List<Obstacle> near = near(request, length);
            for (Point anchor : anchors) {
                for (Point direction : directions) {
                    Found found = atTheEndOf(new Spot(anchor, direction, length), request, near);
                    if (found.cost() < (best == null ? Double.POSITIVE_INFINITY : best.cost())) {
                        best = found;
                    }
                }
            }
        }
        return best;
    }

    private static Found atTheEndOf(Spot spot, Request request, List<Obstacle> near) {
        Box box = spot.box(request.width(), request.height(), 0);
        List<Point> leader = List.of(spot.anchor(), box.grown(CLEARANCE + 0.5).nearest(spot.anchor()));
        double cost = COST_OF_LEADER + spot.gap() + costOfCovering(box, near);
        if (Double.isFinite(cost)) {
            cost += costOfCrossing(Obstacle.of(Obstacle.Kind.INK, leader, 1), near);
        }
        return new Found(box, spot, leader, cost);
    }

    private static double costOfCrossing(Obstacle leader, List<Obstacle> near) {
        double cost = 0;
        for (Obstacle obstacle : near) {
            if (obstacle.kind() == Obstacle.Kind.LABEL && leader.touches(obstacle.bounds())) {
                cost += COST_OF_STRIKING_A_LABEL;
            } else if (obstacle.kind() == Obstacle.Kind.INK
                    && obstacle.bounds().overlaps(leader.bounds())
                    && crosses(leader.points(), obstacle.points())) {
                cost += COST_OF_CROSSING;
            }
        }
        return cost;
    }

    private static boolean crosses(List<Point> one, List<Point> other) {
        return other.size() == 2 && separates(one, other) && separates(other, one);
    }

    private static boolean separates(List<Point> line, List<Point> ends) {
        Point run = line.get(1).minus(line.get(0));
        return run.cross(ends.get(0).minus(line.get(0))) * run.cross(ends.get(1).minus(line.get(0))) < -1;
    }

    private static double costOfCovering(Box box, List<Obstacle> near) {
        Box padded = box.grown(CLEARANCE);
        Box spaced = new Box(padded.left() - WORD_GAP, padded.bottom(), padded.right() + WORD_GAP, padded.top());
        double cost = 0;
        for (Obstacle obstacle : near) {
            if (obstacle.isFirm()) {
                if (obstacle.touches(obstacle.kind() == Obstacle.Kind.LABEL ? spaced : padded)) {
                    return Double.POSITIVE_INFINITY;
                }
            } else if (cost == 0 && obstacle.touches(box)) {
                cost = COST_OF_TINT;
            }
        }
        return cost;
    }

    private List<Obstacle> near(Request request, double distance) {
        double gap = request.spots().stream().mapToDouble(Spot::gap).max().orElse(0);
        Box region = Box.around(request.spots().stream().map(Spot::anchor).toList())
                .grown(gap + distance + Math.max(request.width(), request.height()) + CLEARANCE + WORD_GAP);
        List<Obstacle> near = new ArrayList<>();
        for (Obstacle obstacle : obstacles) {
            if (obstacle.bounds().overlaps(region)) {
                near.add(obstacle);
            }
        }
        return near;
    }
}
