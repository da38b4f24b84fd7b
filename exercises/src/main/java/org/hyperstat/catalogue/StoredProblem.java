package org.hyperstat.catalogue;

import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hyperstat.exercise.Options;
import org.hyperstat.exercise.Problem;
import org.hyperstat.exercise.ProblemWithOptions;
import org.hyperstat.quantity.Component;
import org.hyperstat.quantity.Quantity;
import org.hyperstat.quantity.Redundant;
import org.hyperstat.structure.StructuralModel;
import org.hyperstat.structure.Structure;
import org.hyperstat.structure.file.StructureJson;
import org.hyperstat.structure.grillage.Grillage;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/**
 * The form in which an issued problem is kept: {@code {"method": …, "problem": …}}, with structures as in a structure
 * file and quantities as they are written. It opens without its family, so later draws cannot change it.
 * Options that are not the default stand beside them under {@code "options"}.
 */
public final class StoredProblem {
    private static final String STRUCTURE = "structure";
    private static final String OPTIONS = "options";
    private static final JsonMapper JSON =
            JsonMapper.builder().addModule(vocabulary()).build();

    private StoredProblem() {}

    public static String write(Problem problem) {
        return problem instanceof ProblemWithOptions issued
                ? tree(issued.problem())
                        .put(OPTIONS, issued.options().toString())
                        .toString()
                : tree(problem).toString();
    }

    private static ObjectNode tree(Problem problem) {
        String method = kinds().filter(kind -> kind.getValue().isInstance(problem))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no topic lists " + problem.getClass()))
                .getKey();
        ObjectNode stored = JSON.createObjectNode().put("method", method);
        stored.set("problem", JSON.valueToTree(problem));
        return stored;
    }

    public static Problem read(String json) {
        JsonNode stored = JSON.readTree(json);
        String method = stored.path("method").asString();
        Class<? extends Problem> type = kinds().filter(kind -> kind.getKey().equals(method))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("this release has no method '" + method + "'"))
                .getValue();
        JsonNode problem = stored.path("problem");
        String written = stored.path(OPTIONS).asString("");
        Options options = Options.read(written)
                .orElseThrow(() -> new IllegalArgumentException("this release has no options '" + written + "'"));
        Problem plain = JSON.readerFor(type)
                .withAttribute(STRUCTURE, problem.path(STRUCTURE))
                .readValue(problem);
        return ProblemWithOptions.of(plain, options);
    }

    private static Stream<Map.Entry<String, Class<? extends Problem>>> kinds() {
        return Catalogue.topics().stream().flatMap(topic -> topic.problems().entrySet().stream());
    }

    private static SimpleModule vocabulary() {
        SimpleModule module = new SimpleModule();
        module.addSerializer(StructuralModel.class, writer(StructureJson::write));
        Stream.of(Quantity.class, Redundant.class, Component.class)
                .forEach(type -> module.addSerializer(type, writer(value -> StringNode.valueOf(value.toString()))));
        readAs(
                module,
                (node, structure) -> StructureJson.read(node),
                StructuralModel.class,
                Structure.class,
                Grillage.class);
        readAs(
                module,
                StoredProblem::quantity,
                Quantity.class,
                Quantity.Local.class,
                Quantity.AtNode.class,
                Quantity.AtSection.class);
        readAs(module, (node, structure) -> Redundant.parse(node.asString()), Redundant.class);
        readAs(module, (node, structure) -> Component.named(node.asString()).orElseThrow(), Component.class);
        return module;
    }

    /** Only the structure can tell whether {@code max AB.M} is about a member or a node. */
    private static Quantity quantity(JsonNode written, JsonNode structure) {
        return Quantity.parse(
                written.asString(),
                name -> structure.path("nodes").has(name)
                        || !structure.path("members").has(name));
    }

    private static <T> ValueSerializer<T> writer(Function<T, JsonNode> tree) {
        return new ValueSerializer<>() {
            @Override
            public void serialize(T value, JsonGenerator out, SerializationContext context) {
                context.writeTree(out, tree.apply(value));
            }
        };
    }

    private static void readAs(SimpleModule module, BiFunction<JsonNode, JsonNode, Object> value, Class<?>... types) {
        for (Class<?> type : types) {
            readAsOne(module, value, type);
        }
    }

    private static <T> void readAsOne(
            SimpleModule module, BiFunction<JsonNode, JsonNode, Object> value, Class<T> type) {
        module.addDeserializer(type, new ValueDeserializer<T>() {
            @Override
            public T deserialize(JsonParser in, DeserializationContext context) {
                return type.cast(value.apply(context.readTree(in), (JsonNode) context.getAttribute(STRUCTURE)));
            }
        });
    }
}
