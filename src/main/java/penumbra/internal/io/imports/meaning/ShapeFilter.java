package penumbra.internal.io.imports.meaning;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Envelope;
import penumbra.internal.io.imports.meaning.ImportOptions.Target;
import penumbra.internal.io.imports.report.ImportReport;
import penumbra.internal.io.imports.report.ImportReport.Event;
import penumbra.internal.io.imports.shapes.FileShape;
import penumbra.internal.io.imports.shapes.ImportedShapes;
import penumbra.internal.io.imports.shapes.ShapeGroup;
import penumbra.internal.io.imports.shapes.Tags;
import penumbra.internal.io.imports.source.Element;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;

/** Which of a file's shapes count: by the user's picks, and else by what the shapes seem to be. */
final class ShapeFilter {
    /** The share of the page that a background covers, and of its own box that it fills. */
    private static final double COVER = 0.95;

    private static final Pattern ANNOTATIONS =
            Pattern.compile("(?i)(.*[^a-z])?(dims?|dimensions?|anno|annotations?|texts?"
                    + "|labels?|title ?block|legend|grid|defpoints|bema(ß|ss)ung|cotas?)([^a-z].*)?");

    private final ImportedShapes contents;
    private final ShapeChoices choices;
    private final Target target;
    private final ImportReport report;
    private final boolean hasBuildings;
    private final Set<Integer> backgrounds = new HashSet<>();

    ShapeFilter(ImportedShapes contents, ShapeChoices choices, Target target, ImportReport report) {
        this.contents = contents;
        this.choices = choices;
        this.target = target;
        this.report = report;
        hasBuildings = contents.isMap()
                && contents.shapes().stream().anyMatch(source -> Tags.sight(source.labels()) == Tags.Sight.BUILDING);
        Stream.concat(choices.only().stream(), choices.named().keySet().stream())
                .forEach(this::requireKnown);
        if (!contents.isMap()) {
            findBackgrounds();
        }
    }

    /** Whether it is a map that tells its buildings from the rest. */
    boolean hasBuildings() {
        return hasBuildings;
    }

    boolean hasBackground() {
        return !backgrounds.isEmpty();
    }

    private void requireKnown(String name) {
        if (contents.shapes().stream().noneMatch(source -> isCalled(source, name))) {
            List<String> known = contents.shapes().stream()
                    .flatMap(source -> source.labels().allGroups().stream())
                    .map(group -> Element.brief(group.name()))
                    .distinct()
                    .limit(9)
                    .toList();
            throw new BadInputException("there is no layer, group or tag \"" + Element.brief(name) + "\"; the file has "
                    + (known.isEmpty() ? "none" : String.join(", ", known.subList(0, Math.min(8, known.size()))))
                    + (known.size() > 8 ? " and more" : ""));
        }
    }

    private static boolean isCalled(FileShape source, String name) {
        return source.labels().name().equalsIgnoreCase(name)
                || source.labels().allGroups().stream().anyMatch(group -> group.isCalled(name));
    }

    /**
     * A background is a filled rectangle that covers the page, or a white one on a white page with most of the drawing
     * on it. One with a drawn outline may be a room, and a rectangle alone is the drawing.
     */
    private void findBackgrounds() {
        List<FileShape> shapes = contents.shapes();
        Box paper = contents.paper();
        boolean whitePage = true;
        for (int i = 0; i < shapes.size() && i < 100; i++) {
            FileShape source = shapes.get(i);
            Envelope box = source.shape().getEnvelopeInternal();
            if (source.closed()
                    && source.paint().filled()
                    && isRectangle(source)
                    && !(source.paint().outlined() && target != Target.OBSTACLES)) {
                boolean page = paper != null
                        && box.intersection(paper.envelope()).getArea()
                                >= COVER * paper.envelope().getArea();
                boolean card = whitePage
                        && source.paint().white()
                        && !source.paint().outlined()
                        && shapes.stream()
                                        .skip(i + 1L)
                                        .filter(other ->
                                                box.covers(other.shape().getEnvelopeInternal()))
                                        .count()
                                >= shapes.size() / 2.0;
                if (page || card) {
                    backgrounds.add(i);
                    whitePage = source.paint().white();
                }
            }
        }
        if (backgrounds.size() == shapes.size()) {
            backgrounds.clear();
        }
    }

    private static boolean isRectangle(FileShape source) {
        return source.shape().getNumGeometries() == 1
                && Area.ofRing(source.shape().getCoordinates())
                        >= COVER * source.shape().getEnvelopeInternal().getArea();
    }

    /** The role that is settled for a shape, or null to leave it to the kind of import. Counts what is left out. */
    @Nullable
    Role of(int index) {
        FileShape source = contents.shapes().get(index);
        Role picked = choices.shapes().containsKey(index) ? choices.shapes().get(index) : byName(source);
        if (picked != null) {
            return picked == Role.OUT ? out(Event.UNWANTED) : picked;
        }
        if (!choices.only().isEmpty() && choices.only().stream().noneMatch(name -> isCalled(source, name))) {
            return out(Event.UNWANTED);
        }
        if (choices.all()) {
            return null;
        }
        if (backgrounds.contains(index)) {
            return out(Event.BACKGROUND);
        }
        Tags.Sight sight = hasBuildings ? Tags.sight(source.labels()) : Tags.Sight.UNKNOWN;
        if (sight == Tags.Sight.FLAT && onlyUnasked(source, Tags::isFlat)) {
            return out(Event.FLAT);
        }
        if (target == Target.PLAN && onlyUnasked(source, ShapeFilter::isAnnotation)) {
            return out(Event.ANNOTATION);
        }
        return sight == Tags.Sight.BARRIER && source.closed() ? Role.WALL : null;
    }

    private static boolean isAnnotation(ShapeGroup group) {
        return group.kind().compareTo(ShapeGroup.Kind.BLOCK) < 0
                && ANNOTATIONS.matcher(group.name()).matches();
    }

    /** Whether the shape is in such a group, and the user has asked neither for one of those nor for the shape. */
    private boolean onlyUnasked(FileShape source, Predicate<ShapeGroup> kind) {
        List<ShapeGroup> groups =
                source.labels().allGroups().stream().filter(kind).toList();
        return !groups.isEmpty()
                && choices.only().stream()
                        .noneMatch(name -> name.equalsIgnoreCase(source.labels().name())
                                || groups.stream().anyMatch(group -> group.isCalled(name)));
    }

    private @Nullable Role byName(FileShape source) {
        Role role = null;
        for (ShapeGroup group : choices.named().isEmpty()
                ? List.<ShapeGroup>of()
                : source.labels().allGroups()) {
            for (Map.Entry<String, Role> pick : choices.named().entrySet()) {
                role = group.isCalled(pick.getKey()) ? pick.getValue() : role;
            }
        }
        for (Map.Entry<String, Role> pick : choices.named().entrySet()) {
            role = source.labels().name().equalsIgnoreCase(pick.getKey()) ? pick.getValue() : role;
        }
        return role;
    }

    private Role out(Event reason) {
        report.add(reason);
        return Role.OUT;
    }
}
