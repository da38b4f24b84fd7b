package org.hyperstat.app.platform.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hyperstat.app.testing.AppTest;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.ApplicationContext;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.util.ServletRequestPathUtils;

class RoutingTest extends AppTest {
    @Autowired
    private ApplicationContext context;

    @Autowired
    @Qualifier("requestMappingHandlerMapping")
    private RequestMappingHandlerMapping byShape;

    @Test
    void everyPathFindsWhatSpringsOwnSearchFinds() throws Exception {
        RequestMappingHandlerMapping plain = new RequestMappingHandlerMapping();
        plain.setApplicationContext(context);
        plain.afterPropertiesSet();
        assertThat(plain.getHandlerMethods()).hasSizeGreaterThan(100);

        for (RequestMappingInfo route : plain.getHandlerMethods().keySet()) {
            for (String pattern : route.getPatternValues()) {
                for (String value : List.of("17", "007", "new", "force-beam-2a-1")) {
                    String path = pattern.replaceAll("\\{[^/]+}", value);
                    for (String method : List.of("GET", "POST")) {
                        assertThat(found(byShape, method, path))
                                .as("%s %s", method, path)
                                .isEqualTo(found(plain, method, path));
                    }
                }
            }
        }
    }

    private static String found(HandlerMapping mapping, String method, String path) throws Exception {
        MockHttpServletRequest request = new MockHttpServletRequest(method, path);
        ServletRequestPathUtils.parseAndCache(request);
        try {
            HandlerExecutionChain chain = mapping.getHandler(request);
            return chain == null
                    ? "nothing"
                    : chain.getHandler() + " " + request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE);
        } catch (HttpRequestMethodNotSupportedException refused) {
            return "another method";
        }
    }
}
