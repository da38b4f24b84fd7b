package org.hyperstat.grader;

import java.util.Map;
import java.util.TreeMap;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The stored form of {@link Rules}. */
final class RulesJson {
    private RulesJson() {}

    static String write(Rules rules) {
        return tree(rules).toString();
    }

    static Rules read(String json) {
        return rules(JsonMapper.shared().readTree(json));
    }

    private static ObjectNode tree(Rules rules) {
        ObjectNode tree = JsonMapper.shared().createObjectNode();
        if (rules.tolerance() != null) {
            tree.put("tolerance", rules.tolerance().toString());
        }
        if (rules.close() != null) {
            tree.putObject("close")
                    .put("percent", rules.close().percent())
                    .put("share", rules.close().share());
        }
        if (rules.followThroughShare() != null) {
            tree.put("followThrough", rules.followThroughShare());
        }
        if (rules.version() != null) {
            tree.put("version", rules.version().number());
        }
        rules.steps().forEach((id, own) -> tree.withObjectProperty("steps").set(id, tree(own)));
        return tree;
    }

    private static Rules rules(JsonNode tree) {
        Map<String, Rules> steps = new TreeMap<>();
        tree.path("steps").forEachEntry((id, own) -> steps.put(id, rules(own)));
        JsonNode close = tree.path("close");
        return new Rules(
                tree.has("tolerance") ? Tolerance.parse(tree.path("tolerance").asString()) : null,
                close.isObject()
                        ? new CloseBand(
                                close.path("percent").asDouble(),
                                close.path("share").asDouble())
                        : null,
                tree.has("followThrough")
                        ? Double.valueOf(tree.path("followThrough").asDouble())
                        : null,
                steps,
                tree.has("version")
                        ? MarkingVersion.numbered(tree.path("version").asInt())
                        : null);
    }
}
