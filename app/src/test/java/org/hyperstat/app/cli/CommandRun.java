package org.hyperstat.app.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One call of the command line, made in this process. */
public record CommandRun(int status, String out, String err) {
    /** Each argument, such as a path or a number, is passed as its text. */
    public static CommandRun of(Object... arguments) {
        return in(Map.of(), arguments);
    }

    public static CommandRun in(Map<String, String> environment, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
        int status = Hyperstat.run(environment, new PrintWriter(out), new PrintWriter(err), words);
        return new CommandRun(status, out.toString(), err.toString());
    }

    /** Standard output as JSON Lines; it fails on any line that is not JSON. */
    public List<JsonNode> jsonLines() {
        return out.lines().map(line -> JsonMapper.shared().readTree(line)).toList();
    }
}
