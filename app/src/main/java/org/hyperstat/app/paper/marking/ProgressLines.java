package org.hyperstat.app.paper.marking;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.function.IntConsumer;

/**
 * Sends a line for each new percent ahead of the page that a long request ends with; answer-upload.js reads both. The lines
 * also keep a proxy from giving up. If nobody listens any more, the work goes on.
 */
final class ProgressLines implements IntConsumer {
    private final PrintWriter out;
    private int sent = -1;

    ProgressLines(HttpServletResponse response) throws IOException {
        response.setContentType("text/html;charset=UTF-8");
        // nginx would hold the lines back until its buffer is full.
        response.setHeader("X-Accel-Buffering", "no");
        out = response.getWriter();
    }

    @Override
    public void accept(int percent) {
        if (percent != sent) {
            sent = percent;
            out.print(percent + "\n");
            out.flush();
        }
    }
}
