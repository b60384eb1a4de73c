package penumbra.internal.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.analysis.SeenPlaces;
import penumbra.internal.io.Json;
import penumbra.internal.io.JsonText;
import penumbra.internal.io.Wkt;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.visibility.Eye;
import penumbra.internal.visibility.VisibilityGraph;
import penumbra.internal.visibility.VisibilityPolygon;
import penumbra.internal.work.Work;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code visibility} command. */
@Command(
        name = "visibility",
        description =
                "Give a visibility polygon, the places that p sees with some probability, or the visibility graph.")
final class VisibilityCommand implements Runnable {
    private static final int MOST_LEVELS = 100;

    /** Without a room, sight ends this share of the scene's size beyond it. */
    private static final double MARGIN = 0.25;

    @Parameters(paramLabel = "SCENE", description = "A scene file.")
    private Path file = Path.of("");

    @Option(
            names = "--from",
            paramLabel = "X,Y",
            description = "The place that looks (default: p, if it is an exact point).")
    private @Nullable String from;

    @Option(
            names = "--levels",
            paramLabel = "A,B,...",
            description = "Give the places that p sees with at least each probability. 0 stands for any above 0.")
    private @Nullable String levels;

    @Option(names = "--graph", description = "Give the pairs of obstacle and room vertices that see each other.")
    private boolean graph;

    @Option(
            names = "--box",
            paramLabel = "X0,Y0,X1,Y1",
            description = "Where sight ends (default: at the room, or else a quarter of the scene's size beyond it).")
    private @Nullable String box;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write a .wkt, .csv or .geojson file. For a map, GeoJSON is in longitude and latitude.")
    private @Nullable Path target;

    @Mixin
    private Terminal terminal = new Terminal();

    /** The options, checked. */
    private record Request(Optional<Vec> from, List<Double> levels, Optional<Box> box, Optional<FeatureFile> output) {}

    /** One line of the result, and what a file gets of it. */
    private record Answer(Map<String, Object> json, String summary, String text, List<FeatureFile.Feature> features) {}

    @Override
    public void run() {
        Request request = terminal.fromOptions(this::request);
        Scene scene = terminal.read(file).scene();
        List<Answer> answers = terminal.watch(file.toString(), work -> {
            if (graph) {
                return List.of(graph(scene, work));
            }
            return request.levels.isEmpty() ? List.of(polygon(scene, request, work)) : levels(scene, request, work);
        });
        request.output.ifPresent(output -> output.write(
                answers.stream().flatMap(answer -> answer.features.stream()).toList(),
                scene.site().origin()));
        for (Answer answer : answers) {
            Map<String, Object> json = JsonText.object("scene", file.toString());
            json.putAll(answer.json);
            request.output.ifPresent(output -> json.put("output", output.file().toString()));
            terminal.result(
                    json, file + ": " + answer.summary + (target == null ? "\n" + answer.text : ", in " + target));
        }
    }

    private Request request() {
        if ((from == null ? 0 : 1) + (levels == null ? 0 : 1) + (graph ? 1 : 0) > 1) {
            throw new BadInputException("give only one of --from, --levels and --graph");
        }
        if (graph && box != null) {
            throw new BadInputException("--box has no effect on --graph");
        }
        if (target != null
                && target.toAbsolutePath()
                        .normalize()
                        .equals(file.toAbsolutePath().normalize())) {
            throw new BadInputException("the output would replace the scene");
        }
        Optional<Box> frame = Optional.ofNullable(box)
                .map(text -> numbers(text, "--box", 4, 4))
                .map(n -> new Box(n.get(0), n.get(1), n.get(2), n.get(3)));
        if (frame.filter(given -> !(given.width() > 0 && given.height() > 0)).isPresent()) {
            throw new BadInputException("--box takes the least x and y, and then the greatest");
        }
        return new Request(
                Optional.ofNullable(from)
                        .map(text -> numbers(text, "--from", 2, 2))
                        .map(n -> new Vec(n.get(0), n.get(1))),
                levels == null
                        ? List.of()
                        : numbers(levels, "--levels", 1, MOST_LEVELS).stream()
                                .map(SeenPlaces::requireLevel)
                                .toList(),
                frame,
                Optional.ofNullable(target).map(FeatureFile::of));
    }

    private static List<Double> numbers(String text, String option, int least, int most) {
        String[] words = text.split(",", -1);
        String advice = option + " takes " + (least == most ? "" : "up to ") + most
                + " numbers with commas between them, not '" + text + "'";
        if (words.length < least || words.length > most) {
            throw new BadInputException(advice);
        }
        try {
            return Stream.of(words)
                    .map(word -> Limits.requireNumber(Double.parseDouble(word), "a number of " + option) + 0.0)
                    .toList();
        } catch (NumberFormatException e) {
            throw new BadInputException(advice, e);
        }
    }

    private static Box usualBox(Scene scene, Optional<Vec> eye) {
        Geometry room = scene.room();
        if (room != null) {
            Box walls = Box.of(room.getEnvelopeInternal());
            return walls.grown(0.01 * walls.size());
        }
        Box all = eye.map(at -> scene.bounds(3).union(Box.around(at, 0, 0))).orElse(scene.bounds(3));
        return all.grown(all.size() == 0 ? 1 : MARGIN * all.size()).resolvable();
    }

    private Answer polygon(Scene scene, Request request, Work work) {
        Eye eye = request.from
                .map(place -> SeenPlaces.eye(scene, place))
                .or(() -> SeenPlaces.eyeOfP(scene))
                .orElseThrow(() -> new BadInputException(
                        scene.p().isPresent()
                                ? "p is no exact point; give a place with --from X,Y, or ask for --levels"
                                : "the scene has no p; give a place with --from X,Y"));
        Box frame = request.box.orElseGet(() -> usualBox(scene, Optional.of(eye.at())));
        if (request.box.isPresent() && !frame.contains(eye.at())) {
            throw new BadInputException("the place that looks is outside the --box");
        }
        VisibilityPolygon polygon = VisibilityPolygon.of(scene, eye, frame, work);
        Geometry shape = polygon.shape();
        if (shape.isEmpty()) {
            terminal.warn(file + ": the place sees nothing, as it is inside a solid or outside the room"
                    + (eye.sectors().size() > 1 ? ", or the two views never meet" : ""));
        }
        Map<String, Object> json = JsonText.object(
                "from", List.of(eye.at().x(), eye.at().y()),
                "area", polygon.area(),
                "bounded", polygon.bounded(),
                "polygon", Wkt.write(shape),
                "windows", rows(polygon.windows()));
        if (!polygon.bounded()) {
            json.put("box", List.of(frame.minX(), frame.minY(), frame.maxX(), frame.maxY()));
        }
        return new Answer(
                json,
                "area " + rounded(polygon.area(), 9) + ", "
                        + count(polygon.windows().size(), "window") + (polygon.bounded() ? "" : ", cut off at a box"),
                Wkt.write(shape),
                List.of(new FeatureFile.Feature(shape, JsonText.object("area", polygon.area()))));
    }

    private static List<Answer> levels(Scene scene, Request request, Work work) {
        Box frame = request.box.orElseGet(() -> usualBox(scene, Optional.empty()));
        List<Geometry> shapes = SeenPlaces.atLevels(scene, request.levels, frame, work);
        List<Answer> answers = new ArrayList<>();
        for (int i = 0; i < shapes.size(); i++) {
            Geometry shape = shapes.get(i);
            double level = request.levels.get(i);
            double area = Shapes.area(shape);
            answers.add(new Answer(
                    JsonText.object(
                            "level",
                            level,
                            "area",
                            area,
                            "polygon",
                            Wkt.write(shape),
                            "box",
                            List.of(frame.minX(), frame.minY(), frame.maxX(), frame.maxY())),
                    "level " + JsonText.number(level) + ", area " + rounded(area, 3),
                    Wkt.write(shape),
                    List.of(new FeatureFile.Feature(shape, JsonText.object("level", level, "area", area)))));
        }
        return answers;
    }

    private Answer graph(Scene scene, Work work) {
        VisibilityGraph found = VisibilityGraph.of(scene, work);
        List<FeatureFile.Feature> features = Stream.concat(
                        found.edges().stream().map(edge -> feature(edge.segment(), Json.word(edge.kind()))),
                        found.tangents().stream().map(tangent -> feature(tangent, "tangent")))
                .toList();
        return new Answer(
                JsonText.object(
                        "vertices", found.vertices().size(),
                        "edges",
                                rows(found.edges().stream()
                                        .map(VisibilityGraph.Edge::segment)
                                        .toList()),
                        "bitangents", rows(found.bitangents())),
                found.vertices().size() + " vertices, " + count(found.edges().size(), "edge") + ", "
                        + count(found.bitangents().size(), "bitangent"),
                target != null || terminal.wantsJson()
                        ? ""
                        : features.stream()
                                .map(feature -> Wkt.write(feature.shape()))
                                .collect(Collectors.joining("\n")),
                features);
    }

    private static FeatureFile.Feature feature(Segment segment, String kind) {
        return new FeatureFile.Feature(Shapes.polyline(List.of(segment.from(), segment.to())), Map.of("kind", kind));
    }

    private static List<double[]> rows(List<Segment> segments) {
        return segments.stream()
                .map(s -> new double[] {s.from().x(), s.from().y(), s.to().x(), s.to().y()})
                .toList();
    }

    private static String rounded(double value, int digits) {
        return JsonText.number(
                BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue());
    }

    private static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
