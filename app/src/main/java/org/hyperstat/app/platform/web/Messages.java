package org.hyperstat.app.platform.web;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormat;
import java.text.FieldPosition;
import java.text.Format;
import java.text.MessageFormat;
import java.util.Locale;
import java.util.Properties;
import org.hyperstat.grader.points.Points;
import org.jspecify.annotations.Nullable;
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

    /** A number with two decimals, {@code {0,number,0.##}}, is rounded as points are. Java would round 0.125 down. */
    @Override
    protected MessageFormat createMessageFormat(String message, @Nullable Locale language) {
        MessageFormat format = super.createMessageFormat(message, language);
        Format[] parts = format.getFormats();
        for (int i = 0; i < parts.length; i++) {
            if (parts[i] instanceof DecimalFormat decimal && decimal.getMaximumFractionDigits() == 2) {
                format.setFormat(i, new PointsFormat(decimal));
            }
        }
        return format;
    }

    private static final class PointsFormat extends DecimalFormat {
        private static final long serialVersionUID = 1L;

        PointsFormat(DecimalFormat model) {
            super(model.toPattern(), model.getDecimalFormatSymbols());
        }

        @Override
        public StringBuffer format(double points, StringBuffer out, FieldPosition position) {
            return super.format(Double.isFinite(points) ? Points.rounded(points) : points, out, position);
        }
    }

    static Properties read(Resource file) throws IOException {
        try (Reader reader = new InputStreamReader(file.getInputStream(), StandardCharsets.UTF_8)) {
            Properties texts = new Properties();
            texts.load(reader);
            return texts;
        }
    }
}
