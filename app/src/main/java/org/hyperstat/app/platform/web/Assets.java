package org.hyperstat.app.platform.web;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.http.CacheControl;
import org.springframework.stereotype.Component;
import org.springframework.util.DigestUtils;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Serves the scripts and images under addresses that change with their content, so that no page asks for them twice. */
@Component
final class Assets implements WebMvcConfigurer {
    private static final List<String> FOLDERS = List.of("js", "images");

    private final String version;

    Assets() throws IOException {
        Set<String> digests = new TreeSet<>();
        for (Resource file : new PathMatchingResourcePatternResolver().getResources("classpath*:static/**/*.*")) {
            digests.add(file.getFilename() + DigestUtils.md5DigestAsHex(file.getContentAsByteArray()));
        }
        version = DigestUtils.md5DigestAsHex(digests.toString().getBytes(StandardCharsets.UTF_8))
                .substring(0, 10);
    }

    /** The version is a folder, since a script names its imports relative to itself. */
    String address(String file) {
        return "/" + file.replaceFirst("/", "/" + version + "/");
    }

    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
        for (String folder : FOLDERS) {
            registry.addResourceHandler(address(folder + "/**"))
                    .addResourceLocations("classpath:/static/" + folder + "/")
                    .setCacheControl(CacheControl.maxAge(Duration.ofDays(365)).immutable());
        }
    }
}
