package org.hyperstat.app.platform.web;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.stereotype.Component;
import org.thymeleaf.cache.StandardCacheManager;
import org.thymeleaf.engine.AttributeDefinitions;
import org.thymeleaf.spring6.SpringTemplateEngine;

/** Sets Thymeleaf up for many students at once. */
@Component
final class TemplateEngineSetup {
    private static final int TEMPLATES = 1_000;
    private static final int EXPRESSIONS = 20_000;
    private static final Pattern ATTRIBUTE = Pattern.compile("\\s((?:th:)?([a-z][a-z-]*))(?:=\"|>|(?= ))");

    TemplateEngineSetup(SpringTemplateEngine engine) throws IOException {
        keepEverythingParsed(engine);
        registerAttributes(engine.getConfiguration().getAttributeDefinitions());
    }

    /** The templates have far more expressions than the 500 that Thymeleaf keeps by default. */
    private static void keepEverythingParsed(SpringTemplateEngine engine) {
        StandardCacheManager caches = new StandardCacheManager();
        caches.setTemplateCacheMaxSize(TEMPLATES);
        caches.setExpressionCacheMaxSize(EXPRESSIONS);
        engine.setCacheManager(caches);
    }

    /**
     * Tells Thymeleaf all attribute names before the first request. It looks each one up under a fair read-write lock,
     * and takes the write lock for a name that is new. On a busy server, all pages then queue at that lock for seconds.
     */
    private static void registerAttributes(AttributeDefinitions known) throws IOException {
        for (Resource template :
                new PathMatchingResourcePatternResolver().getResources("classpath*:templates/**/*.html")) {
            Matcher attribute = ATTRIBUTE.matcher(
                    template.getContentAsString(StandardCharsets.UTF_8).replaceAll("(?s)<!--.*?-->", ""));
            while (attribute.find()) {
                known.forHTMLName(attribute.group(1));
                known.forHTMLName(attribute.group(2));
            }
        }
    }
}
