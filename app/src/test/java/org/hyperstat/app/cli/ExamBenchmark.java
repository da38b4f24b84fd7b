package org.hyperstat.app.cli;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.springframework.util.FileSystemUtils;

/**
 * Times the command {@code exam} on the example exam, each count in a Java of its own; see
 * docs/developers/performance.md.
 */
public final class ExamBenchmark {
    private static final String RUN = "--run";

    private ExamBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length == 2 && arguments[0].equals(RUN)) {
            System.exit(run(arguments[1]));
        }
        System.out.printf("%8s %9s %9s %14s %15s%n", "sheets", "wall s", "CPU s", "old heap MB", "sheets.pdf MB");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        for (String count : arguments.length == 0 ? List.of("500", "5000") : List.of(arguments)) {
            int status = new ProcessBuilder(
                            java,
                            "-Xmx512m",
                            "-XX:+UseSerialGC",
                            // As bin/hyperstat starts this command.
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            ExamBenchmark.class.getName(),
                            RUN,
                            count)
                    .inheritIO()
                    .start()
                    .waitFor();
            if (status != 0) {
                System.exit(status);
            }
        }
    }

    private static int run(String count) throws IOException {
        Path out = Files.createTempDirectory("exam");
        try {
            StringWriter err = new StringWriter();
            int status = Hyperstat.run(
                    new PrintWriter(Writer.nullWriter()),
                    new PrintWriter(err),
                    "exam",
                    "examples/exams/exam.yaml",
                    "--count",
                    count,
                    "--out",
                    out.toString());
            if (status != 0) {
                System.err.print(err);
                return status;
            }
            long tenured = ManagementFactory.getMemoryPoolMXBeans().stream()
                    .filter(pool ->
                            pool.getType() == MemoryType.HEAP && pool.getName().startsWith("Tenured"))
                    .mapToLong(pool -> pool.getPeakUsage().getUsed())
                    .sum();
            System.out.printf(
                    Locale.ROOT,
                    "%8s %9.1f %9.1f %14.0f %15.1f%n",
                    count,
                    ManagementFactory.getRuntimeMXBean().getUptime() / 1e3,
                    ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class)
                                    .getProcessCpuTime()
                            / 1e9,
                    tenured / 1e6,
                    Files.size(out.resolve("sheets.pdf")) / 1e6);
            return 0;
        } finally {
            FileSystemUtils.deleteRecursively(out);
        }
    }
}
