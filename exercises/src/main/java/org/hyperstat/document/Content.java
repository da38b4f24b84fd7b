package org.hyperstat.document;

import java.util.List;
import java.util.Map;

/** What a {@link Value} holds, apart from where it stands; an alias shares the content of its anchor. */
sealed interface Content {
    record Scalar(String text) implements Content {}

    record Sequence(List<Value> items) implements Content {}

    record Mapping(Map<String, Value> entries) implements Content {}
}
