package org.hyperstat.structure.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.hyperstat.document.DocumentException;
import org.hyperstat.document.Fields;
import org.hyperstat.document.Numbers;
import org.hyperstat.document.Value;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.structure.Section;
import org.hyperstat.structure.StructureException;
import org.hyperstat.structure.StructureFaults;
import org.hyperstat.structure.Support;
import org.hyperstat.text.Spelling;
import org.hyperstat.text.Text;
import org.hyperstat.text.Worded;

/** A structure file while it is read: the forms that all kinds of model share, and the way from a fault to its line. */
final class Source {
    private static final Pattern GAPS = Pattern.compile("[\\p{Z}\\p{Cc}\\p{Cs}\\x{FEFF}\\x{FFFE}\\x{FFFF}]+");

    private final Value root;
    private final Numbers numbers;
    /** The entry behind each load of the model; one entry can make several, such as qx with qy. */
    private final List<Value> loadEntries = new ArrayList<>();

    /** The values of a line load at its two ends. */
    record Intensity(double atFrom, double atTo) {}

    Source(Value root, Numbers numbers) {
        this.root = root;
        this.numbers = numbers;
    }

    /** Looks a name or a quantity up, and gives any fault the line on which it is written. */
    static <T> T at(Value written, Function<String, T> lookUp) {
        try {
            return lookUp.apply(written.text().strip());
        } catch (StructureException fault) {
            throw written.fault(Worded.textOf(fault));
        }
    }

    /** The items of a list of names, in which none may come twice. */
    static List<Value> distinct(List<Value> names) {
        Set<String> seen = new HashSet<>();
        for (Value name : names) {
            if (!seen.add(name.text())) {
                throw name.fault(StructureFaults.text("name.duplicate", Spelling.quoted(name.text()), name.label()));
            }
        }
        return names;
    }

    /** On one line, and without the characters that only an escape can put into a file. */
    static String title(Fields file) {
        return file.optional("title")
                .filter(written -> !written.isNothing())
                .map(written -> GAPS.matcher(written.text()).replaceAll(" ").strip())
                .orElse("");
    }

    static boolean isBar(Fields member) {
        return member.optional("type")
                .filter(type -> type.oneOf("beam", "bar").equals("bar"))
                .isPresent();
    }

    static Set<Component> releases(List<Value> written, String... possible) {
        Set<Component> released = EnumSet.noneOf(Component.class);
        written.forEach(force -> released.add(Component.valueOf(force.oneOf(possible))));
        return released;
    }

    static List<Redundant> redundants(Fields file, Function<String, Redundant> reader) {
        return file.items("redundants").stream().map(entry -> at(entry, reader)).toList();
    }

    /** Refuses a load that says where it acts but not how much. */
    static void needsOneOf(Fields load, String... keys) {
        if (!load.hasAny(keys)) {
            throw load.fault(StructureFaults.text("load.incomplete", String.join(", ", keys)));
        }
    }

    Value root() {
        return root;
    }

    double number(Value value) {
        return value.number(numbers);
    }

    double number(Fields fields, String key) {
        return number(fields.required(key));
    }

    double number(Fields fields, String key, double otherwise) {
        return fields.optional(key).map(this::number).orElse(otherwise);
    }

    /** A number or {@code rigid}. */
    double stiffness(Value value) {
        return value.is("rigid") ? Section.RIGID : numberOr(value, "rigid");
    }

    /** Of a support: {@code fixed}, {@code free} (the default) or a spring's stiffness. */
    double restraint(Fields support, String key) {
        Value value = support.optional(key).orElse(null);
        if (value == null || value.is("free")) {
            return Support.FREE;
        }
        if (value.is("fixed")) {
            return Support.FIXED;
        }
        double spring = numberOr(value, "fixed", "free");
        if (spring <= 0) {
            throw value.expected(StructureFaults.text("expected.restraint"));
        }
        return spring;
    }

    /** The coordinates of a node, one for each of the axes. */
    List<Double> coordinates(Value node, String... axes) {
        if (!node.isList() || node.items().size() != axes.length) {
            throw node.expected(StructureFaults.text("expected.coordinates", String.join(", ", axes)));
        }
        return node.items().stream().map(this::number).toList();
    }

    Intensity intensity(Value load) {
        if (!load.isList()) {
            return new Intensity(number(load), number(load));
        }
        if (load.items().size() != 2) {
            throw load.expected(StructureFaults.text("expected.intensity"));
        }
        return new Intensity(number(load.items().get(0)), number(load.items().get(1)));
    }

    /** Reads every entry of {@code loads}, and remembers from which one each load came. */
    <L> void loads(Fields file, Function<Value, List<L>> reader, Consumer<L> model) {
        for (Value entry : file.items("loads")) {
            for (L load : reader.apply(entry)) {
                loadEntries.add(entry);
                model.accept(load);
            }
        }
    }

    DocumentException locate(StructureException fault) {
        List<String> path = fault.path();
        Value place = root.nearest(path);
        if (path.size() > 1 && path.get(0).equals("loads")) {
            int index = Integer.parseInt(path.get(1));
            if (index < loadEntries.size()) {
                place = loadEntries.get(index).nearest(path.subList(2, path.size()));
            }
        }
        boolean placed = !path.isEmpty() && root.child(path.get(0)).isPresent();
        return new DocumentException(placed ? place.line() : 0, Worded.textOf(fault));
    }

    private double numberOr(Value value, String... words) {
        try {
            return number(value);
        } catch (DocumentException notANumber) {
            Text either = Arrays.stream(words)
                    .map(Text::literal)
                    .reduce((first, second) -> StructureFaults.text("number.either", first, second))
                    .orElseThrow();
            throw value.fault(StructureFaults.text("number.orWord", notANumber.reasonText(), either));
        }
    }
}
