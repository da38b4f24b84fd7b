package org.hyperstat.structure.file;

import java.util.Collection;
import org.hyperstat.structure.Section;
import org.hyperstat.structure.Support;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** One mapping of a structure file as it is written: defaults are left out, and whole numbers have no decimal point. */
record Written(ObjectNode json) {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    static Written file(String title) {
        Written file = new Written(NODES.objectNode());
        return title.isEmpty() ? file : file.text("title", title);
    }

    Written mapping(String key) {
        return new Written(json.withObjectProperty(key));
    }

    /** A new mapping at the end of that list. */
    Written item(String list) {
        return new Written(json.withArrayProperty(list).addObject());
    }

    Written text(String key, String text) {
        json.put(key, text);
        return this;
    }

    Written texts(String key, Collection<?> items) {
        items.forEach(item -> json.withArrayProperty(key).add(item.toString()));
        return this;
    }

    Written number(String key, double value) {
        json.set(key, node(value));
        return this;
    }

    Written numbers(String key, double... values) {
        ArrayNode list = json.putArray(key);
        for (double value : values) {
            list.add(node(value));
        }
        return this;
    }

    Written unlessZero(String key, double value) {
        return value == 0 ? this : number(key, value);
    }

    /** A load must name one amount, even if all are zero. */
    Written zeroUnlessAny(String key, String... others) {
        for (String other : others) {
            if (json.has(other)) {
                return this;
            }
        }
        return json.has(key) ? this : number(key, 0);
    }

    Written stiffness(String key, double value) {
        return value == Section.RIGID ? text(key, "rigid") : number(key, value);
    }

    Written unlessRigid(String key, double value) {
        return value == Section.RIGID ? this : number(key, value);
    }

    Written restraint(String key, double value) {
        return value == Support.FIXED ? text(key, "fixed") : unlessZero(key, value);
    }

    /** A line load's values and its stretch on a member of that length. */
    Written line(String key, Source.Intensity q, double from, double to, double length) {
        Written load = q.atFrom() == q.atTo() ? number(key, q.atFrom()) : numbers(key, q.atFrom(), q.atTo());
        load.unlessZero("from", from);
        return to == length ? load : load.number("to", to);
    }

    private static JsonNode node(double value) {
        return value == (int) value ? NODES.numberNode((int) value) : NODES.numberNode(value);
    }
}
