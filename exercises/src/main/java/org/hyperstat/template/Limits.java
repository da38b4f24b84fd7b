package org.hyperstat.template;

import java.util.List;
import org.hyperstat.document.DocumentException;
import org.hyperstat.document.Fields;
import org.hyperstat.document.Value;
import org.hyperstat.exercise.RedundantsStep;

/** Bounds the size of a template, and with it the work of a draw. All lie far beyond what anyone solves by hand. */
final class Limits {
    static final int MAX_CHARACTERS = 50_000;

    /** Names become part of step ids, which are stored. */
    static final int MAX_NAME_LENGTH = 20;

    private static final int MAX_TITLE_LENGTH = 200;
    private static final int MAX_PARTS = 40;
    private static final int MAX_ASKED = 20;
    private static final int MAX_VALUES = 3000;

    private Limits() {}

    static void check(Value root, Fields file) {
        for (String key : List.of("nodes", "members")) {
            atMost(MAX_PARTS, file.entries(key).size(), file, key);
            file.entries(key).forEach((name, entry) -> {
                if (name.length() > MAX_NAME_LENGTH) {
                    throw entry.fault(Template.WORDS.verbatim("limit.name", MAX_NAME_LENGTH));
                }
            });
        }
        atMost(MAX_PARTS, file.items("loads").size(), file, "loads");
        atMost(MAX_ASKED, file.items("ask").size(), file, "ask");
        atMost(RedundantsStep.MAX_REDUNDANTS, file.items("redundants").size(), file, "redundants");
        if (values(root) > MAX_VALUES) {
            throw new DocumentException(Template.WORDS.verbatim("limit.values", MAX_VALUES));
        }
        file.optional("title").ifPresent(title -> {
            if (!title.text().strip().matches("[^\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]{0," + MAX_TITLE_LENGTH + "}")
                    || title.text().length() > MAX_TITLE_LENGTH) {
                throw title.fault(Template.WORDS.verbatim("limit.title", MAX_TITLE_LENGTH));
            }
        });
    }

    static void atMost(int limit, int count, Fields file, String key) {
        if (count > limit) {
            throw file.required(key).fault(Template.WORDS.verbatim("limit.entries", key, count, limit));
        }
    }

    private static int values(Value value) {
        if (value.isScalar()) {
            return 1;
        }
        return 1
                + (value.isList() ? value.items() : value.entries().values())
                        .stream().mapToInt(Limits::values).sum();
    }
}
