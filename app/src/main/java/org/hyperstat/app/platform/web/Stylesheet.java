package org.hyperstat.app.platform.web;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.http.CacheControl;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.util.DigestUtils;
import org.springframework.web.bind.annotation.GetMapping;

/** Serves Pico, the common styles and every feature's {@code styles/FEATURE.css} as one file, in that order. */
@Controller
class Stylesheet {
    private static final String PATH = "/site.css";
    private static final List<String> SOURCES = List.of(
            "classpath*:META-INF/resources/webjars/picocss__pico/*/css/pico.min.css",
            "classpath*:org/hyperstat/*/*.css",
            "classpath*:styles/common/*.css",
            "classpath*:styles/*.css");

    private final byte[] content;
    private final String address;

    Stylesheet() throws IOException {
        StringJoiner all = new StringJoiner("\n");
        for (String source : SOURCES) {
            Resource[] files = new PathMatchingResourcePatternResolver().getResources(source);
            Arrays.sort(files, Comparator.comparing(file -> String.valueOf(file.getFilename())));
            for (Resource file : files) {
                all.add(file.getContentAsString(StandardCharsets.UTF_8));
            }
        }
        content = all.toString().getBytes(StandardCharsets.UTF_8);
        address = PATH + "?v=" + DigestUtils.md5DigestAsHex(content).substring(0, 10);
    }

    /** It changes with the content, so that browsers may keep the file for ever. */
    String address() {
        return address;
    }

    @GetMapping(path = PATH, produces = "text/css;charset=UTF-8")
    ResponseEntity<byte[]> serve() {
        return ResponseEntity.ok()
                .cacheControl(CacheControl.maxAge(Duration.ofDays(365)).immutable())
                .body(content);
    }
}
