package org.hyperstat.app.platform.forms;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.hyperstat.app.platform.web.Refusal;

/**
 * Something that forms change, such as an assignment. Once it is a bean, a form sent to one of its addresses is refused
 * if the subject has changed since the form was shown.
 *
 * @param addresses patterns as in a handler's mapping, all with the same variables
 * @param stored reads the subject, or throws a {@link Refusal} if the address names none. It returns a value that
 *     Jackson writes alike on every node, so no hash set. Where that is the form's own record, the refusal marks the
 *     fields that have changed.
 */
public record FormSubject(List<String> addresses, Function<Address, Object> stored) {
    public static FormSubject at(String address, Function<Address, Object> stored) {
        return new FormSubject(List.of(address), stored);
    }

    /** The values of an address's variables. */
    public record Address(Map<String, String> variables) {
        public String text(String variable) {
            return Objects.requireNonNull(variables.get(variable), variable);
        }

        public long id(String variable) {
            if (!text(variable).matches("\\d{1,18}")) {
                throw Refusal.notFound();
            }
            return Long.parseLong(text(variable));
        }
    }
}
