package org.hyperstat.app.platform.web;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Properties;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.stereotype.Component;

/** The texts of all features: {@code messages/FEATURE.properties} and {@code messages/FEATURE_de.properties}. */
@Component("messageSource")
public final class Messages extends StaticMessageSource {
    public Messages() {
        try {
            for (Resource file :
                    new PathMatchingResourcePatternResolver().getResources("classpath*:messages/*.properties")) {
                Locale language =
                        String.valueOf(file.getFilename()).endsWith("_de.properties") ? Locale.GERMAN : Locale.ENGLISH;
                Properties texts = read(file);
                texts.stringPropertyNames().forEach(key -> addMessage(key, language, texts.getProperty(key)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String text(Locale language, String key, Object... arguments) {
        return getMessage(key, arguments, language);
    }

    static Properties read(Resource file) throws IOException {
        try (Reader reader = new InputStreamReader(file.getInputStream(), StandardCharsets.UTF_8)) {
            Properties texts = new Properties();
            texts.load(reader);
            return texts;
        }
    }
}
