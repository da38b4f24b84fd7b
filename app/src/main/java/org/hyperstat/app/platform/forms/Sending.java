package org.hyperstat.app.platform.forms;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** A form that the current request is handling. */
final class Sending {
    private static final String ATTRIBUTE = Sending.class.getName();

    final FormToken token;
    final String content;

    /** The version of the subject as this form's last sending left it, and then as this one does. */
    @Nullable
    String subject;

    Sending(FormToken token, String content) {
        this.token = token;
        this.content = content;
    }

    static Optional<Sending> of(HttpServletRequest request) {
        return Optional.ofNullable((Sending) request.getAttribute(ATTRIBUTE));
    }

    void attachTo(HttpServletRequest request) {
        request.setAttribute(ATTRIBUTE, this);
    }

    /** A digest of the address, the fields and the files. The CSRF token is left out, since signing in can change it. */
    static String contentOf(HttpServletRequest request) throws IOException, ServletException {
        Digest digest = new Digest().add(request.getRequestURI());
        new TreeMap<>(request.getParameterMap()).forEach((name, values) -> {
            if (!name.equals("_csrf")) {
                for (String value : values) {
                    digest.add(name).add(value);
                }
            }
        });
        if (StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/form-data")) {
            for (Part part : request.getParts()) {
                if (part.getSubmittedFileName() != null) {
                    digest.add(part.getName()).addFile(part.getInputStream());
                }
            }
        }
        return digest.hex();
    }
}
