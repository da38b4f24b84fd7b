package org.hyperstat.drill;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.hyperstat.db.Database;
import org.hyperstat.db.Schema;
import org.hyperstat.db.TestPostgres;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.FileSystemUtils;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The drill of {@code bin/bench exam-day}; see docs/developers/performance.md. */
@Command(name = "bin/bench exam-day", mixinStandardHelpOptions = true, showDefaultValues = true, sortOptions = false)
public final class ExamDay implements Callable<Integer> {
    /** More than are ever waiting for the server while it keeps up. */
    private static final int THREADS = 200;

    /** For the last hand-in, in seconds after it was due. */
    private static final long LONGEST_WAIT = 60;

    @Option(names = "--students", paramLabel = "N", description = "From 2 to 20,000.")
    private int students = 2000;

    @Option(
            names = "--seconds",
            paramLabel = "S",
            description = "From the first start to the last hand-in; 1 to 3,600.")
    private int seconds = 90;

    @Option(
            names = "--sign-ins",
            paramLabel = "N",
            description = "After the exam, so many sign in at once while the hall saves; 0 to 500. Not with --kill.")
    private int signIns = 300;

    @Option(names = "--kill", description = "Kill the server three times, and start it again.")
    private boolean kill;

    @Option(
            names = "--postgres",
            description = "Run on PostgreSQL. With --kill there are two nodes, and one is killed.")
    private boolean postgres;

    @Option(
            names = "--history",
            paramLabel = "E",
            description = "The exams that these students have sat before; 0 to 100.")
    private int history = 1;

    @Option(names = "--options-file", paramLabel = "FILE", description = "The options of the server's Java.")
    private Path optionsFile = Path.of("bin/server.options");

    @Option(names = "--heap-only", description = "Give the server's Java only a heap size, and not that file.")
    private boolean heapOnly;

    @Option(names = "--java-option", paramLabel = "OPTION", description = "For the server's Java, such as a profiler.")
    private List<String> javaOptions = new ArrayList<>();

    @Option(names = "--jar", paramLabel = "FILE", description = "The server.")
    private Path jar = Path.of("app/target/hyperstat.jar");

    @Spec
    private CommandSpec command;

    private final List<Node> nodes = new ArrayList<>();

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new ExamDay()).execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        if (students < 2
                || students > 20_000
                || seconds < 1
                || seconds > 3600
                || history < 0
                || history > 100
                || signIns < 0
                || signIns > 500) {
            throw new CommandLine.ParameterException(command.commandLine(), "a number is out of its range");
        }
        Findings findings = run();
        findings.print();
        return findings.audit().lost() == 0 ? 0 : 1;
    }

    Findings run() throws Exception {
        System.setProperty("http.maxConnections", Integer.toString(THREADS));
        // Or Java would repeat a failed form unseen.
        System.setProperty("sun.net.http.retryPost", "false");
        Path folder = Files.createTempDirectory("hyperstat-drill");
        try {
            return runIn(folder);
        } finally {
            nodes.forEach(Node::close);
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private Findings runIn(Path folder) throws Exception {
        Path data = Files.createDirectory(folder.resolve("data"));
        Path log = folder.resolve("server.log");
        Database database = postgres ? TestPostgres.durable().emptyDatabase() : Database.inFolder(data);
        Hall hall = prepare(database);
        reportSize(database, data);
        for (int i = 0; i < (postgres && kill ? 2 : 1); i++) {
            nodes.add(new Node(launch(folder), database, data, log));
            nodes.get(i).start();
        }
        List<Browser> browsers = seat(hall);
        Tally tally = new Tally();
        List<Sitting> sittings = examine(hall, browsers, tally);
        reportSize(database, data);
        System.out.printf(
                Locale.ROOT,
                "Scoring and exporting took %.1f s.%n",
                exportGrades(hall).toMillis() / 1e3);
        if (!kill && signIns > 0) {
            System.out.printf("%d people sign in at once.%n", signIns);
            SignInRush.measure(hall, signIns, this::anySite, tally);
        }
        Saturation saturation =
                kill ? null : Saturation.measure(hall, this::anySite, Duration.ofMillis(Math.min(2000, 50L * seconds)));
        // Not stopped in good order, which could still write what was only in memory.
        nodes.forEach(Node::kill);
        Files.readAllLines(log).stream()
                .filter(line -> line.matches(".*(WARN|ERROR).*"))
                .limit(10)
                .forEach(System.out::println);
        try (Records records = new Records(database)) {
            return new Findings(tally, Audit.of(records, hall, sittings), saturation);
        }
    }

    private Hall prepare(Database database) {
        System.out.printf("Preparing %d students; earlier exams: %d.%n", students, history);
        Schema.migrate(database);
        Hall hall;
        try (Records records = new Records(database)) {
            Preparation preparation = new Preparation(records);
            hall = preparation.prepare(students, history);
            preparation.prepareCrowd(signIns);
        }
        // As after weeks of use: PostgreSQL has its statistics and no writes pending, and H2 has been stopped in good
        // order.
        (postgres ? List.of("VACUUM ANALYZE", "CHECKPOINT") : List.of("SHUTDOWN COMPACT"))
                .forEach(new JdbcTemplate(database.connections())::execute);
        return hall;
    }

    /** The jar's other launcher takes one class more, which only the measurement at saturation needs. */
    private List<String> launch(Path folder) throws IOException {
        List<String> words = new ArrayList<>(List.of("-Xmx512m"));
        if (!heapOnly) {
            words.add("@" + optionsFile);
        }
        words.addAll(javaOptions);
        if (kill) {
            words.addAll(List.of("-jar", jar.toString()));
            return words;
        }
        String file = BareInsert.class.getName().replace('.', '/') + ".class";
        Path copy = folder.resolve("classes").resolve(file);
        Files.createDirectories(copy.getParent());
        Files.write(copy, new ClassPathResource(file).getContentAsByteArray());
        words.addAll(List.of(
                "-Dloader.path=" + folder.resolve("classes"), "-Dspring.main.sources=" + BareInsert.class.getName()));
        words.addAll(List.of("-cp", jar.toString(), "org.springframework.boot.loader.launch.PropertiesLauncher"));
        return words;
    }

    private String anySite() {
        return nodes.get(ThreadLocalRandom.current().nextInt(nodes.size())).site();
    }

    private List<Browser> seat(Hall hall) {
        System.out.println("Signing in.");
        return hall.candidates().parallelStream()
                .map(candidate -> {
                    Browser browser = new Browser(this::anySite);
                    try {
                        browser.signIn(candidate.login());
                        new Desk(browser, hall, hall.exam(), candidate).readCover();
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                    return browser;
                })
                .toList();
    }

    private List<Sitting> examine(Hall hall, List<Browser> browsers, Tally tally) throws Exception {
        System.out.printf("The exam runs for %d s.%n", seconds);
        Duration cpuBefore = cpuTime();
        ScheduledExecutorService threads = Executors.newScheduledThreadPool(THREADS);
        Timetable timetable = new Timetable(students, seconds);
        if (kill) {
            timetable.holdHandIns();
        }
        List<Sitting> sittings = new ArrayList<>();
        for (Candidate candidate : hall.candidates()) {
            Desk desk = new Desk(browsers.get(candidate.number()), hall, hall.exam(), candidate);
            sittings.add(new Sitting(candidate, desk, timetable, tally, threads));
        }
        try {
            sittings.forEach(Sitting::begin);
            if (kill) {
                Kills.inflict(nodes.get(0), students, timetable, tally);
            }
            CompletableFuture.allOf(sittings.stream().map(Sitting::receipt).toArray(CompletableFuture<?>[]::new))
                    .get(kill ? LONGEST_WAIT : seconds + LONGEST_WAIT, TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            System.out.println("Some students could not hand in.");
        } finally {
            threads.shutdownNow();
            threads.awaitTermination(1, TimeUnit.MINUTES);
        }
        System.out.printf(
                "The exam took %d s of the server's CPU time.%n",
                cpuTime().minus(cpuBefore).toSeconds());
        return sittings;
    }

    private Duration cpuTime() {
        return nodes.stream().map(Node::cpuTime).reduce(Duration.ZERO, Duration::plus);
    }

    /** The export waits until every hand-in is scored. */
    private Duration exportGrades(Hall hall) throws IOException {
        Browser instructor = new Browser(this::anySite, Duration.ofMinutes(10));
        instructor.signIn(Hall.INSTRUCTOR);
        long asked = System.nanoTime();
        instructor.get("/courses/" + hall.courseId() + "/gradebook/export/file?shape=CSV");
        return Duration.ofNanos(System.nanoTime() - asked);
    }

    private void reportSize(Database database, Path data) {
        long bytes = postgres
                ? JdbcClient.create(database.connections())
                        .sql("SELECT pg_database_size(current_database())")
                        .query(Long.class)
                        .single()
                : data.resolve("hyperstat.mv.db").toFile().length();
        System.out.printf("The database takes %d MB.%n", bytes / 1_000_000);
    }
}
