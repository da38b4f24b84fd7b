package org.hyperstat.app.paper.series;

import java.util.Map;
import org.hyperstat.document.Fields;
import org.hyperstat.document.Value;
import org.hyperstat.grader.CloseBand;
import org.hyperstat.grader.Rules;
import org.hyperstat.grader.Tolerance;

/** Marking rules as an exam file has them: {@code {tolerance: 2%, followThrough: 0.5, close: {percent: 5, share: 0.5}}}. */
final class RulesFields {
    private RulesFields() {}

    /** Those under the key {@code rules}, if there is one. */
    static Rules read(Fields owner) {
        return owner.optional("rules").map(value -> read(value)).orElse(Rules.DEFAULT);
    }

    static Rules read(Value written) {
        Fields rules = written.fields("tolerance", "followThrough", "close");
        return new Rules(
                rules.optional("tolerance").map(RulesFields::tolerance).orElse(null),
                rules.optional("close").map(RulesFields::close).orElse(null),
                rules.optional("followThrough").map(share -> upTo(1, share)).orElse(null),
                Map.of());
    }

    private static Tolerance tolerance(Value value) {
        try {
            return Tolerance.parse(value.text());
        } catch (IllegalArgumentException fault) {
            throw value.fault(String.valueOf(fault.getMessage()));
        }
    }

    private static CloseBand close(Value value) {
        Fields band = value.fields("percent", "share");
        return new CloseBand(upTo(100, band.required("percent")), upTo(1, band.required("share")));
    }

    private static double upTo(int most, Value value) {
        if (value.number() < 0 || value.number() > most) {
            throw value.expected("a number from 0 to " + most);
        }
        return value.number();
    }
}
