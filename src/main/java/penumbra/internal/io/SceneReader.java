package penumbra.internal.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Body;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.CrossingCount;
import penumbra.internal.scene.Disk;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Gaussian;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Mixture;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Sight;
import penumbra.internal.scene.Site;
import penumbra.internal.scene.Track;
import penumbra.internal.scene.Tracks;
import penumbra.internal.scene.Uniform;
import penumbra.internal.scene.UniformDisk;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.scene.Weighted;

/** Reads scene files of every version so far. */
public final class SceneReader {
    public static final String FORMAT = "penumbra-scene";
    public static final int VERSION = 3;

    private final Consumer<String> warnings;
    private final CrossingCount crossings = new CrossingCount();
    private int vertices;

    /** The kinds of distribution. */
    private enum Type {
        GAUSSIAN,
        UNIFORM,
        POINT,
        MIXTURE,
        TRACK
    }

    public SceneReader(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Warnings and errors start with the file's name. */
    public static ViewedScene read(Path file, Consumer<String> warnings) {
        try {
            return UnderlayFormat.resolved(
                    parse(TextFile.read(file), warning -> warnings.accept(file + ": " + warning)), file);
        } catch (BadInputException e) {
            throw e.at(file.toString());
        }
    }

    public static ViewedScene parse(String text, Consumer<String> warnings) {
        return read(Json.parse(text), warnings);
    }

    public static ViewedScene read(Json root, Consumer<String> warnings) {
        requireFormat(root, FORMAT, VERSION);
        root.allow(
                warnings,
                "format",
                "version",
                "title",
                "annotations",
                "labels",
                "styles",
                "figures",
                "path",
                "p",
                "q",
                "obstacles",
                "room",
                "sight",
                "time",
                "zone",
                "threshold",
                "unit",
                "origin",
                "underlay",
                "view");
        Json view = root.find("view");
        Json underlay = root.find("underlay");
        return new ViewedScene(
                ArtworkReader.read(
                                root,
                                new SceneReader(warnings)
                                        .scene(root, root.get("version").number() >= 3),
                                warnings)
                        .withUnderlay(underlay == null ? null : UnderlayFormat.read(underlay, warnings)),
                view == null ? View.DEFAULT : ViewFormat.read(view, View.DEFAULT, warnings));
    }

    /** Refuses another format, and a version that is newer than the given one. */
    public static void requireFormat(Json root, String format, int newest) {
        Json found = root.isObject() ? root.find("format") : null;
        if (found == null || !found.isText() || !found.text().equals(format)) {
            throw root.fail("this is not a " + format + " file: it needs \"format\": \"" + format + "\"");
        }
        Json version = root.get("version");
        if (version.number() > newest) {
            throw version.fail("version " + JsonText.number(version.number()) + " is newer than this program, which"
                    + " reads up to version " + newest);
        }
        if (version.number() < 1 || version.number() != Math.rint(version.number())) {
            throw version.fail("the version must be a whole number from 1");
        }
    }

    /**
     * The scene in an object's keys; the caller checks for unknown ones.
     *
     * @param optional whether p and q may be left out, as they may from version 3
     */
    public Scene scene(Json root, boolean optional) {
        if (!optional) {
            root.get("p");
            root.get("q");
        }
        Scene points = withPoints(new Scene(ExactPoint.ABSENT, ExactPoint.ABSENT, List.of()), root);
        Json listed = root.find("obstacles");
        Json origin = root.find("origin");
        Json sight = root.find("sight");
        Site site = new Site(root.text("unit", ""), origin == null ? null : origin.point());
        Scene scene = new Scene(
                points.p(),
                points.q(),
                listed == null ? List.of() : obstacles(listed),
                null,
                root.text("title", ""),
                site,
                null,
                Artwork.NONE,
                sight == null ? Sight.PLAIN : SightFormat.read(sight, warnings),
                points.tracks());
        Json room = root.find("room");
        if (room == null) {
            return scene;
        }
        Geometry shape = shape(room, true);
        return room.checking(() -> scene.withRoom(shape));
    }

    /** With the p, the q and the moment that an object gives, where it does. New tracks start where both are known. */
    public Scene withPoints(Scene scene, Json owner) {
        Scene result = scene;
        Map<PointPart, Track> read = new EnumMap<>(PointPart.class);
        for (PointPart point : PointPart.values()) {
            Json json = owner.find(Json.word(point));
            if (json != null) {
                result = result.withTracks(result.tracks().with(point, null));
                if (TrackFormat.isTrack(json)) {
                    read.put(point, TrackFormat.read(json, fix -> component(fix, "time"), warnings));
                } else {
                    result = point.withDistribution(result, distribution(json));
                }
            }
        }
        Tracks tracks = result.tracks();
        for (Map.Entry<PointPart, Track> each : read.entrySet()) {
            Tracks sofar = tracks;
            tracks = owner.get(Json.word(each.getKey())).checking(() -> sofar.with(each.getKey(), each.getValue()));
        }
        return TrackFormat.timed(read.isEmpty() ? result : result.withTracks(tracks.atStart()), owner, warnings);
    }

    private Distribution distribution(Json json) {
        if (json.isText() && json.text().equals("none")) {
            return ExactPoint.ABSENT;
        }
        if (json.get("type").choice(Type.class) != Type.MIXTURE) {
            return component(json, "type");
        }
        json.allow(warnings, "type", "parts");
        List<Weighted> parts = new ArrayList<>();
        for (Json part : json.get("parts").list()) {
            Component component = component(part, "weight");
            double weight = part.get("weight").number();
            parts.add(part.get("weight").checking(() -> new Weighted(weight, component)));
        }
        return json.get("parts").checking(() -> new Mixture(parts));
    }

    /** @param extra a further key that is allowed */
    private Component component(Json json, String extra) {
        return switch (json.get("type").choice(Type.class)) {
            case GAUSSIAN -> {
                json.allow(warnings, "type", "center", "sigma", "covariance", extra);
                yield gaussian(json, json.get("center").point());
            }
            case UNIFORM -> {
                json.allow(warnings, "type", "region", "disk", extra);
                if (isDisk(json, "region")) {
                    yield new UniformDisk(disk(json.get("disk")));
                }
                Geometry region = shape(json.get("region"), false);
                yield json.get("region").checking(() -> new Uniform(region));
            }
            case POINT -> {
                json.allow(warnings, "type", "center", extra);
                yield new ExactPoint(json.get("center").point());
            }
            case MIXTURE ->
                throw json.fail(
                        extra.equals("time")
                                ? "a fix must be a Gaussian or an exact point"
                                : "a part of a mixture cannot be a mixture itself; list its parts instead");
            case TRACK -> throw json.fail("only p or q as a whole can be a track");
        };
    }

    private static boolean isDisk(Json json, String otherKey) {
        if (json.find("disk") != null && json.find(otherKey) != null) {
            throw json.fail("give either \"" + otherKey + "\" or \"disk\", not both");
        }
        return json.find("disk") != null;
    }

    private Disk disk(Json json) {
        json.allow(warnings, "center", "radius");
        Vec center = json.get("center").point();
        double radius = json.get("radius").number();
        if (++vertices > Limits.VERTICES) {
            throw Limits.tooManyVertices().at(json.place());
        }
        return json.get("radius").checking(() -> new Disk(center, radius));
    }

    private static Gaussian gaussian(Json json, Vec center) {
        Json sigma = json.find("sigma");
        Json covariance = json.find("covariance");
        if (sigma != null && covariance == null) {
            double deviation = sigma.number();
            return sigma.checking(() -> Gaussian.round(center, deviation));
        }
        if (sigma != null || covariance == null) {
            throw json.fail(
                    "a Gaussian needs either \"sigma\" or \"covariance\"" + (sigma == null ? "" : ", not both"));
        }
        List<Json> first = covariance.list(2).get(0).list(2);
        List<Json> second = covariance.list(2).get(1).list(2);
        double xx = first.get(0).variance();
        double xy = first.get(1).variance();
        double yy = second.get(1).variance();
        if (Math.abs(xy - second.get(0).variance()) > 1e-12 * Math.sqrt(Math.abs(xx)) * Math.sqrt(Math.abs(yy))) {
            throw covariance.fail("the covariance is not symmetric");
        }
        return covariance.checking(() -> new Gaussian(center, xx, xy, yy));
    }

    public List<Obstacle> obstacles(Json list) {
        List<Obstacle> obstacles = new ArrayList<>();
        for (Json item : list.list()) {
            if (!item.isObject()) {
                bodies(item, item).forEach(body -> obstacles.add(new Obstacle(body)));
                continue;
            }
            item.allow(warnings, "shape", "disk", "name", "color", "flags");
            List<Body> bodies =
                    isDisk(item, "shape") ? List.of(disk(item.get("disk"))) : bodies(item, item.get("shape"));
            String name = item.text("name", "");
            String color = item.text("color", "");
            Json listed = item.find("flags");
            Set<Obstacle.Flag> flags = listed == null
                    ? Set.of()
                    : listed.list().stream()
                            .map(flag -> flag.choice(Obstacle.Flag.class))
                            .collect(Collectors.toSet());
            bodies.forEach(body -> obstacles.add(item.checking(() -> new Obstacle(body, name, color, flags))));
        }
        return obstacles;
    }

    private List<Body> bodies(Json item, Json text) {
        Geometry shape = shape(text, true);
        if (shape.isEmpty()) {
            warnings.accept(item.place() + ": the empty obstacle is left out");
        }
        return item.checking(() -> parts(shape).map(Body::of).toList());
    }

    private static Stream<Geometry> parts(Geometry shape) {
        return shape.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)
                ? IntStream.range(0, shape.getNumGeometries()).boxed().flatMap(i -> parts(shape.getGeometryN(i)))
                : Stream.of(shape).filter(part -> !part.isEmpty());
    }

    /** @param counted regions have a limit of their own, as they often repeat the room */
    private Geometry shape(Json json, boolean counted) {
        String text = json.text();
        Geometry shape = json.checking(() -> Wkt.read(text));
        int count = Shapes.vertexCount(shape);
        vertices += counted ? count : 0;
        if (Math.max(vertices, count) > Limits.VERTICES) {
            throw Limits.tooManyVertices().at(json.place());
        }
        TopologyValidationError fault = shape instanceof Polygonal ? new IsValidOp(shape).getValidationError() : null;
        if (fault != null) {
            json.checking(() -> crossings.add(shape));
            warnings.accept(json.place() + ": the polygon is not valid (" + fault.getMessage() + " near "
                    + JsonText.number(fault.getCoordinate().x) + " " + JsonText.number(fault.getCoordinate().y)
                    + "); its repair is used");
        }
        return shape;
    }
}
