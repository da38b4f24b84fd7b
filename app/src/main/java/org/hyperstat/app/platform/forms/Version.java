package org.hyperstat.app.platform.forms;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The state of a subject at one moment.
 *
 * @param values its single values, named as a form names its fields: {@code marking.steps[0].step}
 */
record Version(SortedMap<String, JsonNode> values) {
    static final String FIELD = "_seen";

    private static final int DIGITS = 10;

    static Version of(Object stored) {
        SortedMap<String, JsonNode> values = new TreeMap<>();
        collect("", JsonMapper.shared().valueToTree(stored), values);
        return new Version(values);
    }

    /** What a form carries: a short digest of each value, so that a refusal can say which have changed. */
    String text() {
        return values.entrySet().stream().map(Version::digest).collect(Collectors.joining(".", "v", ""));
    }

    /** The values that the version with that text did not have. */
    Map<String, JsonNode> changedSince(String seen) {
        Map<String, JsonNode> changed = new TreeMap<>(values);
        changed.entrySet().removeIf(value -> seen.contains(digest(value)));
        return changed;
    }

    private static String digest(Map.Entry<String, JsonNode> value) {
        return new Digest()
                .add(value.getKey())
                .add(value.getValue().toString())
                .hex()
                .substring(0, DIGITS);
    }

    private static void collect(String name, JsonNode node, Map<String, JsonNode> values) {
        if (node.isObject()) {
            node.properties()
                    .forEach(part -> collect(
                            name.isEmpty() ? part.getKey() : name + "." + part.getKey(), part.getValue(), values));
        } else if (node.isArray()) {
            for (int i = 0; i < node.size(); i++) {
                collect(name + "[" + i + "]", node.get(i), values);
            }
        } else {
            values.put(name, node);
        }
    }
}
