package penumbra.internal.io.imports.meaning;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Envelope;
import penumbra.internal.io.imports.meaning.ImportOptions.Target;
import penumbra.internal.io.imports.plan.PlanPart;
import penumbra.internal.io.imports.plan.PlanParts;
import penumbra.internal.io.imports.report.ImportReport;
import penumbra.internal.io.imports.report.ImportReport.Event;
import penumbra.internal.io.imports.shapes.FileShape;
import penumbra.internal.io.imports.shapes.ImportedShapes;
import penumbra.internal.io.imports.shapes.ShapeGroup;
import penumbra.internal.io.imports.shapes.ShapeLabels;
import penumbra.internal.io.imports.shapes.Standing;
import penumbra.internal.io.imports.source.Element;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;

/** Which of a file's shapes count: by the user's picks, and else by what the shapes seem to be. */
final class ShapeFilter {
    /** The share of the page that a background covers, and of its own box that it fills. */
    private static final double COVER = 0.95;

    /** The parts of a plan that hide nothing. Floor patterns are left out later, once they have shown the floor. */
    private static final Map<PlanPart, Event> UNSEEN = Map.of(
            PlanPart.NOTE,
            Event.NOTE,
            PlanPart.OVERHEAD,
            Event.OVERHEAD,
            PlanPart.DASHED,
            Event.DASHED,
            PlanPart.SITE,
            Event.SITE,
            PlanPart.SWING,
            Event.SWING);

    /** The features of a map with buildings that hide nothing. */
    private static final Map<Standing, Event> OFF_EYE_LEVEL = Map.of(
            Standing.FLAT,
            Event.FLAT,
            Standing.UNDERGROUND,
            Event.UNDERGROUND,
            Standing.OVERHEAD,
            Event.RAISED,
            Standing.GONE,
            Event.GONE);

    private final ImportedShapes contents;
    private final ShapeChoices choices;
    private final Target target;
    private final ImportReport report;
    private final @Nullable PlanParts parts;
    private final boolean hasBuildings;

    /** Whether the buildings have OpenStreetMap's tags, so that all else that stands would be tagged too. */
    private final boolean osm;

    private final Set<Integer> backgrounds = new HashSet<>();

    /** @param parts null unless the file is read as a plan */
    ShapeFilter(
            ImportedShapes contents,
            ShapeChoices choices,
            Target target,
            @Nullable PlanParts parts,
            ImportReport report) {
        this.parts = parts;
        this.contents = contents;
        this.choices = choices;
        this.target = target;
        this.report = report;
        hasBuildings = hasGroup(Standing::isBuilding);
        osm = hasGroup(Standing::isOsmBuilding);
        Stream.concat(choices.only().stream(), choices.named().keySet().stream())
                .forEach(this::requireKnown);
        if (!contents.isMap()) {
            findBackgrounds();
        }
    }

    private boolean hasGroup(Predicate<ShapeGroup> kind) {
        return contents.isMap()
                && contents.shapes().stream()
                        .anyMatch(shape -> shape.labels().groups().stream().anyMatch(kind));
    }

    private Standing standing(int index) {
        Standing standing =
                hasBuildings ? Standing.of(contents.shapes().get(index).labels()) : Standing.UNKNOWN;
        return osm && standing == Standing.UNKNOWN ? Standing.FLAT : standing;
    }

    /** Whether it is a map that tells its buildings from the rest. */
    boolean hasBuildings() {
        return hasBuildings;
    }

    boolean hasBackground() {
        return !backgrounds.isEmpty();
    }

    private void requireKnown(String name) {
        if (IntStream.range(0, contents.shapes().size()).noneMatch(i -> isCalled(labels(i), name))) {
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

    private static boolean isCalled(ShapeLabels labels, String name) {
        return labels.name().equalsIgnoreCase(name)
                || labels.allGroups().stream().anyMatch(group -> group.isCalled(name));
    }

    /** What the file calls a shape, and the group of what it depicts. */
    ShapeLabels labels(int index) {
        ShapeLabels own = contents.shapes().get(index).labels();
        if (standing(index) == Standing.FLAT && !own.groups().contains(Standing.FLAT.group())) {
            return own.in(Standing.FLAT.group());
        }
        return own.in(parts == null ? null : parts.of(index).group());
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

    /** A shape that counts, with the role that is settled for it, or null to leave that to the kind of import. */
    record Kept(FileShape shape, @Nullable Role role) {}

    /** Null for a shape that is left out, which is then counted in the report. */
    @Nullable
    Kept of(int index) {
        FileShape source = target == Target.ROOM
                ? contents.outline(index)
                : contents.shapes().get(index);
        ShapeLabels labels = labels(index);
        Role picked = choices.shapes().containsKey(index) ? choices.shapes().get(index) : byName(labels);
        if (picked != null) {
            return picked == Role.OUT ? out(Event.UNWANTED) : new Kept(source, picked);
        }
        if (!choices.only().isEmpty() && choices.only().stream().noneMatch(name -> isCalled(labels, name))) {
            return out(Event.UNWANTED);
        }
        if (choices.all()) {
            return new Kept(source, null);
        }
        if (backgrounds.contains(index)) {
            return out(Event.BACKGROUND);
        }
        Event unseen = parts == null ? null : UNSEEN.get(parts.of(index));
        if (parts != null && unseen == Event.SWING) {
            report.add(unseen);
            FileShape leaf = parts.withoutSwing(index);
            return leaf == null ? null : new Kept(leaf, null);
        }
        Standing standing = standing(index);
        Event reason = unseen != null ? unseen : OFF_EYE_LEVEL.get(standing);
        if (reason != null && choices.only().stream().noneMatch(name -> asksFor(name, labels, standing))) {
            return out(reason);
        }
        return new Kept(source, standing == Standing.BARRIER && source.closed() ? Role.WALL : null);
    }

    /** Whether a name to keep means this very shape, or the kind of thing for which it would be left out. */
    private static boolean asksFor(String name, ShapeLabels labels, Standing standing) {
        return name.equalsIgnoreCase(labels.name())
                || isCalled(labels, name) && (standing == Standing.FLAT || PlanParts.namesUnseen(name))
                || labels.groups().stream()
                        .anyMatch(group -> group.kind() == ShapeGroup.Kind.DETECTED && group.isCalled(name));
    }

    private @Nullable Role byName(ShapeLabels labels) {
        Role role = null;
        for (ShapeGroup group : choices.named().isEmpty() ? List.<ShapeGroup>of() : labels.allGroups()) {
            for (Map.Entry<String, Role> pick : choices.named().entrySet()) {
                role = group.isCalled(pick.getKey()) ? pick.getValue() : role;
            }
        }
        for (Map.Entry<String, Role> pick : choices.named().entrySet()) {
            role = labels.name().equalsIgnoreCase(pick.getKey()) ? pick.getValue() : role;
        }
        return role;
    }

    private @Nullable Kept out(Event reason) {
        report.add(reason);
        return null;
    }
}
