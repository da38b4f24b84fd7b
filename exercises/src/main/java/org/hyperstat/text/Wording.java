package org.hyperstat.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;

/** The messages of one package: {@code texts.properties} and {@code texts_de.properties} beside its classes. */
public final class Wording {
    private final Properties english;
    private final Properties german;

    private Wording(Class<?> beside) {
        english = load(beside, "texts.properties");
        german = load(beside, "texts_de.properties");
    }

    public static Wording of(Class<?> beside) {
        return new Wording(beside);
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
