package org.hyperstat.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.Collectors;
import org.snakeyaml.engine.v2.parser.Parser;

/** The target {@code yaml} of bin/fuzz: what {@link PlainYaml} reads at all, it reads as the library does. */
public final class PlainYamlFuzzer {
    private PlainYamlFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        isPlainAndAgrees(new String(input, UTF_8));
    }

    static boolean isPlainAndAgrees(String text) {
        Optional<Parser> plain = PlainYaml.read(text);
        if (plain.isEmpty()) {
            return false;
        }
        String read = outcome(text, plain.get());
        // Reading ahead, the library may meet a fault beyond the place where a limit is passed.
        if (!read.contains("limit of")) {
            assertThat(read).as(text).isEqualTo(outcome(text, YamlTree.byLibrary(text)));
        }
        return true;
    }

    private static String outcome(String text, Parser events) {
        try {
            return spelledOut(new YamlTree(text, events).root());
        } catch (DocumentException fault) {
            return fault.getMessage();
        }
    }

    private static String spelledOut(Value value) {
        String content = value.isScalar()
                ? "'" + value.text() + "'"
                : (value.isList() ? value.items() : value.entries().values())
                        .stream()
                                .map(PlainYamlFuzzer::spelledOut)
                                .collect(Collectors.joining(", ", value.isList() ? "[" : "{", ")"));
        return value.label() + "@" + value.line() + content;
    }
}
