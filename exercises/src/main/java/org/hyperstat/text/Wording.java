package org.hyperstat.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;

/** The messages of one package: {@code texts.properties} and {@code texts_de.properties} beside its classes. */
public final class Wording {
    private final Properties english;
    private final Properties german;

    private Wording(Class<?> beside, String name) {
        english = load(beside, name + ".properties");
        german = load(beside, name + "_de.properties");
    }

    public static Wording of(Class<?> beside) {
        return named(beside, "texts");
    }

    static Wording named(Class<?> beside, String name) {
        return new Wording(beside, name);
    }

    /** A message about a file. Numbers among the arguments are neither rounded nor given a decimal comma. */
    public Text verbatim(String key, Object... arguments) {
        return text(
                key,
                Arrays.stream(arguments)
                        .map(argument -> argument instanceof Number ? argument.toString() : argument)
                        .toArray());
    }

    /** The message with that key, in the markup that {@link Text} describes. A missing one is an error, never a gap. */
    public Text text(String key, Object... arguments) {
        List<Text> texts = Text.arguments(arguments);
        return locale -> {
            String message = (isGerman(locale) ? german : english).getProperty(key);
            if (message == null) {
                throw new IllegalStateException("no message '" + key + "' in " + locale);
            }
            return new Notation(message, texts, locale).message();
        };
    }

    static boolean isGerman(Locale locale) {
        return locale.getLanguage().equals("de");
    }

    private static Properties load(Class<?> beside, String file) {
        try (InputStream in = Objects.requireNonNull(beside.getResourceAsStream(file), file + " beside " + beside)) {
            Properties messages = new Properties();
            messages.load(new InputStreamReader(in, StandardCharsets.UTF_8));
            return messages;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
