package org.hyperstat.app.paper.printing;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import org.hyperstat.app.authoring.assignments.AssignmentPlan;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;

/** Sends the files of an assignment, which are too large to hold. */
public final class PaperDownloads {
    private static final int LONGEST_TITLE = 60;

    private PaperDownloads() {}

    /** The browser saves what is written to the stream under the assignment's title and that name. */
    public static OutputStream open(HttpServletResponse response, AssignmentPlan plan, String name) throws IOException {
        String title = plan.assignment()
                .title()
                .codePoints()
                .limit(LONGEST_TITLE)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        String file = (title + "-").replaceAll("[^\\p{L}\\p{N}]+", "-").replaceFirst("^-", "") + name;
        response.setContentType(MediaTypeFactory.getMediaType(name)
                .orElse(MediaType.APPLICATION_OCTET_STREAM)
                .toString());
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment()
                        .filename(file, StandardCharsets.UTF_8)
                        .build()
                        .toString());
        return response.getOutputStream();
    }
}
