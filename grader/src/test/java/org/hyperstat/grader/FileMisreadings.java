package org.hyperstat.grader;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hyperstat.exercise.Dice;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The misreadings of a problem's givens, as edits of its file. They share nothing with those that the grader tries. */
final class FileMisreadings {
    private static final List<String> AMOUNTS =
            List.of("Fx", "Fy", "Fz", "M", "qx", "qy", "qz", "qn", "T", "dT", "misfit", "ux", "uy", "r");

    private final JsonNode problem;
    private final JsonNode file;
    private final Dice dice;
    private final double factor;

    /**
     * One misread given.
     *
     * @param kind as the grader's diagnoses name it
     * @param place the node or member that a hint must name; may be empty
     * @param likeness equal for givens that one label may stand for
     * @param distance from the middle of the structure, equal for mirror images
     * @param change edits a copy of the problem
     */
    record Edit(String kind, String place, Object likeness, double distance, Consumer<JsonNode> change) {}

    FileMisreadings(JsonNode problem, Dice dice) {
        this.problem = problem;
        this.file = structureIn(problem);
        this.dice = dice;
        this.factor = dice.oneOf(0.5, 0.6, 0.8, 1.25, 1.5, 2);
    }

    static JsonNode structureIn(JsonNode problem) {
        return problem.path(problem.has("grillage") ? "grillage" : "structure");
    }

    List<Edit> all() {
        List<Edit> edits = new ArrayList<>();
        if (problem.has("bar")) {
            return ofPulsatingBar();
        }
        IntStream.range(0, file.path("loads").size()).forEach(i -> edits.addAll(ofLoad(i)));
        if (file.has("live")) {
            edits.add(new Edit(
                    "load-size", "", "live", 0, copy -> resize(structureIn(copy).path("live"), List.of("qy"))));
        }
        edits.addAll(ofDimensions(0, "width"));
        edits.addAll(ofDimensions(1, "height"));
        file.path("members").propertyNames().forEach(name -> edits.addAll(ofMember(name)));
        file.path("supports")
                .properties()
                .forEach(support -> edits.addAll(ofSpring(support.getKey(), support.getValue())));
        return edits;
    }

    private List<Edit> ofPulsatingBar() {
        return Stream.of(
                        "/force/steady",
                        "/force/pulsating",
                        "/force/speed",
                        "/bar/length",
                        "/bar/mass",
                        "/bar/decrement",
                        "/bar/profile/inertia",
                        "/bending/bow",
                        "/bending/lineLoad",
                        "/bending/eccentricity")
                .filter(path -> problem.at(path).asDouble() != 0)
                .map(path -> new Edit("given", "", path, 0, copy -> {
                    int last = path.lastIndexOf('/');
                    resize(copy.at(path.substring(0, last)), List.of(path.substring(last + 1)));
                }))
                .toList();
    }

    private List<Edit> ofLoad(int index) {
        JsonNode load = file.path("loads").get(index);
        List<Edit> edits = new ArrayList<>(List.of(
                onLoad("load-reversed", index, copy -> scale(copy, AMOUNTS, -1)),
                onLoad("load-size", index, copy -> resize(copy, AMOUNTS))));
        if (file.path("loads").size() > 1 || file.has("live")) {
            edits.add(onLoad("load-forgotten", index, ObjectNode::removeAll));
        }
        if (!load.has("member")) {
            return edits;
        }
        double length = length(load.path("member").asString());
        if (load.has("at")) {
            double at = load.path("at").asDouble();
            double other = at + (at + 0.5 < length && (at <= 0.5 || dice.chance(50)) ? 0.5 : -0.5);
            edits.add(onLoad("load-other-end", index, copy -> copy.put("at", length - at)));
            edits.add(onLoad("load-position", index, copy -> copy.put("at", other)));
        }
        Stream.of("qx", "qy", "qz", "qn")
                .filter(load::has)
                .forEach(key -> edits.addAll(ofLineLoad(index, key, length)));
        return edits;
    }

    private List<Edit> ofLineLoad(int index, String key, double length) {
        JsonNode load = file.path("loads").get(index);
        double from = load.path("from").asDouble(0);
        double to = load.path("to").asDouble(length);
        double atFrom = load.path(key).isArray()
                ? load.path(key).get(0).asDouble()
                : load.path(key).asDouble();
        double atTo = load.path(key).isArray() ? load.path(key).get(1).asDouble() : atFrom;
        List<Edit> edits = new ArrayList<>();
        if (to - from < length || atFrom != atTo) {
            edits.add(onLoad(
                    "load-other-end",
                    index,
                    copy -> copy.put("from", length - to)
                            .put("to", length - from)
                            .putArray(key)
                            .add(atTo)
                            .add(atFrom)));
        }
        if (to - from < length) {
            edits.add(onLoad("load-whole-member", index, copy -> copy.remove(List.of("from", "to"))));
        }
        JsonNode member = file.path("members").path(load.path("member").asString());
        boolean projected = load.path("projected").asBoolean(false);
        if (!key.equals("qn") && (projected || !(member.has("arc") || member.has("parabola")))) {
            double share = projected ? Math.abs(extent(member, key.equals("qy") ? 0 : 1)) / length : 1;
            double centroid = from + (to - from) * (atFrom + 2 * atTo) / (3 * (atFrom + atTo));
            edits.add(onLoad(
                    "load-as-resultant",
                    index,
                    copy -> copy.retain("member")
                            .put("at", centroid)
                            .put(key.replace('q', 'F'), share * (to - from) * (atFrom + atTo) / 2)));
        }
        return edits;
    }

    private Edit onLoad(String kind, int index, Consumer<ObjectNode> change) {
        JsonNode load = file.path("loads").get(index);
        String place = Stream.of("member", "node", "support")
                .filter(load::has)
                .map(key -> load.path(key).asString())
                .findFirst()
                .orElseThrow();
        List<String> amounts = AMOUNTS.stream()
                .filter(load::has)
                .map(key -> key + load.path(key).toString().replace("-", ""))
                .toList();
        return new Edit(
                kind,
                place,
                amounts,
                load.has("member") ? distanceOfMember(place) : distance(coordinate(place, 0)),
                copy -> change.accept(
                        (ObjectNode) structureIn(copy).path("loads").get(index)));
    }

    /** One dimension of a chain is read half a metre or a metre too long. */
    private List<Edit> ofDimensions(int axis, String kind) {
        List<Double> rows = file.path("nodes")
                .valueStream()
                .map(node -> node.get(axis).asDouble())
                .distinct()
                .sorted()
                .toList();
        double more = dice.oneOf(0.5, 1);
        return IntStream.range(1, rows.size())
                .mapToObj(i -> new Edit(
                        kind,
                        "",
                        (float) (rows.get(i) - rows.get(i - 1)),
                        axis == 0 ? distance((rows.get(i) + rows.get(i - 1)) / 2) : i,
                        copy -> file.path("nodes").propertyNames().stream()
                                .filter(name -> coordinate(name, axis) >= rows.get(i))
                                .forEach(name -> move(copy, name, axis, more))))
                .toList();
    }

    private List<Edit> ofMember(String name) {
        JsonNode member = file.path("members").path(name);
        List<Edit> edits = new ArrayList<>();
        double stiffer = dice.oneOf(0.5, 1.5, 2, 3);
        Stream.of("EI", "EA")
                .filter(key -> member.path(key).isNumber())
                .forEach(key -> edits.add(new Edit(
                        "stiffness",
                        name,
                        List.of(
                                key,
                                member.path(key).asDouble(),
                                coordinate(member.path("from").asString(), 1)
                                        + coordinate(member.path("to").asString(), 1)),
                        distanceOfMember(name),
                        copy -> scale(structureIn(copy).path("members").path(name), List.of(key), stiffer))));
        Stream.of("arc", "parabola")
                .filter(member::has)
                .forEach(key -> edits.add(new Edit("rise", name, name, 0, copy -> {
                    ObjectNode curved =
                            (ObjectNode) structureIn(copy).path("members").path(name);
                    curved.put(key, asPrinted(0.8 * member.path(key).asDouble()));
                })));
        for (Map.Entry<String, Integer> end : List.of(Map.entry("from", -1), Map.entry("to", 1))) {
            String node = member.path(end.getKey()).asString();
            if (!problem.has("grillage") && !file.has("kind") && membersAt(node) == 1) {
                double share = end.getValue() * 0.5 / length(name);
                edits.add(new Edit(
                        "length",
                        "",
                        List.of(length(name), coordinate(node, 1)),
                        distanceOfMember(name),
                        copy -> IntStream.of(0, 1)
                                .forEach(axis -> move(copy, node, axis, share * extent(member, axis)))));
            }
        }
        return edits;
    }

    private List<Edit> ofSpring(String node, JsonNode support) {
        return Stream.of("ux", "uy", "r")
                .filter(key -> support.path(key).isNumber())
                .map(key -> new Edit(
                        "spring",
                        node,
                        support.path(key).asDouble(),
                        distance(coordinate(node, 0)),
                        copy -> resize(structureIn(copy).path("supports").path(node), List.of(key))))
                .toList();
    }

    /** A misread amount is another number that could have been printed. */
    private void resize(JsonNode owner, List<String> keys) {
        keys.stream()
                .map(owner::path)
                .flatMap(amount -> amount.isArray() ? amount.valueStream() : Stream.of(amount))
                .filter(JsonNode::isNumber)
                .mapToDouble(amount -> Math.abs(amount.asDouble()))
                .max()
                .ifPresent(largest -> scale(owner, keys, asPrinted(factor * largest) / largest));
    }

    private static double asPrinted(double amount) {
        return BigDecimal.valueOf(amount).round(new MathContext(2)).doubleValue();
    }

    static void scaleAllLoads(JsonNode problem, double by) {
        structureIn(problem).path("loads").forEach(load -> scale(load, AMOUNTS, by));
    }

    private static void scale(JsonNode owner, List<String> keys, double by) {
        for (String key : keys) {
            JsonNode amount = owner.path(key);
            if (amount.isNumber()) {
                ((ObjectNode) owner).put(key, by * amount.asDouble());
            } else if (amount instanceof ArrayNode ends) {
                ends.set(0, by * ends.get(0).asDouble()).set(1, by * ends.get(1).asDouble());
            }
        }
    }

    private static void move(JsonNode problem, String name, int axis, double by) {
        ArrayNode node = (ArrayNode) structureIn(problem).path("nodes").path(name);
        node.set(axis, node.get(axis).asDouble() + by);
    }

    private long membersAt(String node) {
        return file.path("members")
                .valueStream()
                .filter(member -> member.path("from").asString().equals(node)
                        || member.path("to").asString().equals(node))
                .count();
    }

    private double coordinate(String node, int axis) {
        return file.path("nodes").path(node).get(axis).asDouble();
    }

    private double extent(JsonNode member, int axis) {
        return coordinate(member.path("to").asString(), axis)
                - coordinate(member.path("from").asString(), axis);
    }

    private double length(String name) {
        JsonNode member = file.path("members").path(name);
        return Math.sqrt(extent(member, 0) * extent(member, 0) + extent(member, 1) * extent(member, 1));
    }

    private double distanceOfMember(String name) {
        JsonNode member = file.path("members").path(name);
        return distance(coordinate(member.path("from").asString(), 0) + extent(member, 0) / 2);
    }

    private double distance(double x) {
        var range = file.path("nodes")
                .valueStream()
                .mapToDouble(node -> node.get(0).asDouble())
                .summaryStatistics();
        return (float) Math.abs(x - (range.getMin() + range.getMax()) / 2);
    }
}
