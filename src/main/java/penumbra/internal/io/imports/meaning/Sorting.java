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
import penumbra.internal.io.imports.ImportOptions.Target;
import penumbra.internal.io.imports.harvest.Find;
import penumbra.internal.io.imports.harvest.Grouping;
import penumbra.internal.io.imports.harvest.Harvest;
import penumbra.internal.io.imports.harvest.Ledger;
import penumbra.internal.io.imports.harvest.Ledger.Event;
import penumbra.internal.io.imports.harvest.Tags;
import penumbra.internal.io.imports.source.Element;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;

/** Which of a file's shapes count: by the user's picks, and else by what the shapes seem to be. */
final class Sorting {
    /** The share of the page that a background covers, and of its own box that it fills. */
    private static final double COVER = 0.95;

    private static final Pattern ANNOTATIONS =
            Pattern.compile("(?i)(.*[^a-z])?(dims?|dimensions?|anno|annotations?|texts?"
                    + "|labels?|title ?block|legend|grid|defpoints|bema(ß|ss)ung|cotas?)([^a-z].*)?");

    private final Harvest harvest;
    private final Picks picks;
    private final Target target;
    private final Ledger ledger;
    private final boolean hasBuildings;
    private final Set<Integer> backgrounds = new HashSet<>();

    Sorting(Harvest harvest, Picks picks, Target target, Ledger ledger) {
        this.harvest = harvest;
        this.picks = picks;
        this.target = target;
        this.ledger = ledger;
        hasBuildings = harvest.isMap()
                && harvest.finds().stream().anyMatch(find -> Tags.sight(find.naming()) == Tags.Sight.BUILDING);
        Stream.concat(picks.only().stream(), picks.named().keySet().stream()).forEach(this::requireKnown);
        if (!harvest.isMap()) {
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
        if (harvest.finds().stream().noneMatch(find -> isCalled(find, name))) {
            List<String> known = harvest.finds().stream()
                    .flatMap(find -> find.naming().allGroups().stream())
                    .map(group -> Element.brief(group.name()))
                    .distinct()
                    .limit(9)
                    .toList();
            throw new BadInputException("there is no layer, group or tag \"" + Element.brief(name) + "\"; the file has "
                    + (known.isEmpty() ? "none" : String.join(", ", known.subList(0, Math.min(8, known.size()))))
                    + (known.size() > 8 ? " and more" : ""));
        }
    }

    private static boolean isCalled(Find find, String name) {
        return find.naming().name().equalsIgnoreCase(name)
                || find.naming().allGroups().stream().anyMatch(group -> group.isCalled(name));
    }

    /**
     * A background is a filled rectangle that covers the page, or a white one on a white page with most of the drawing
     * on it. One with a drawn outline may be a room, and a rectangle alone is the drawing.
     */
    private void findBackgrounds() {
        List<Find> finds = harvest.finds();
        Box paper = harvest.paper();
        boolean whitePage = true;
        for (int i = 0; i < finds.size() && i < 100; i++) {
            Find find = finds.get(i);
            Envelope box = find.shape().getEnvelopeInternal();
            if (find.closed()
                    && find.paint().filled()
                    && isRectangle(find)
                    && !(find.paint().outlined() && target != Target.OBSTACLES)) {
                boolean page = paper != null
                        && box.intersection(paper.envelope()).getArea()
                                >= COVER * paper.envelope().getArea();
                boolean card = whitePage
                        && find.paint().white()
                        && !find.paint().outlined()
                        && finds.stream()
                                        .skip(i + 1L)
                                        .filter(other ->
                                                box.covers(other.shape().getEnvelopeInternal()))
                                        .count()
                                >= finds.size() / 2.0;
                if (page || card) {
                    backgrounds.add(i);
                    whitePage = find.paint().white();
                }
            }
        }
        if (backgrounds.size() == finds.size()) {
            backgrounds.clear();
        }
    }

    private static boolean isRectangle(Find find) {
        return find.shape().getNumGeometries() == 1
                && Area.ofRing(find.shape().getCoordinates())
                        >= COVER * find.shape().getEnvelopeInternal().getArea();
    }

    /** The role that is settled for a shape, or null to leave it to the kind of import. Counts what is left out. */
    @Nullable
    Role of(int index) {
        Find find = harvest.finds().get(index);
        Role picked = picks.shapes().containsKey(index) ? picks.shapes().get(index) : byName(find);
        if (picked != null) {
            return picked == Role.OUT ? out(Event.UNWANTED) : picked;
        }
        if (!picks.only().isEmpty() && picks.only().stream().noneMatch(name -> isCalled(find, name))) {
            return out(Event.UNWANTED);
        }
        if (picks.all()) {
            return null;
        }
        if (backgrounds.contains(index)) {
            return out(Event.BACKGROUND);
        }
        Tags.Sight sight = hasBuildings ? Tags.sight(find.naming()) : Tags.Sight.UNKNOWN;
        if (sight == Tags.Sight.FLAT && onlyUnasked(find, Tags::isFlat)) {
            return out(Event.FLAT);
        }
        if (target == Target.PLAN && onlyUnasked(find, Sorting::isAnnotation)) {
            return out(Event.ANNOTATION);
        }
        return sight == Tags.Sight.BARRIER && find.closed() ? Role.WALL : null;
    }

    private static boolean isAnnotation(Grouping group) {
        return group.kind().compareTo(Grouping.Kind.BLOCK) < 0
                && ANNOTATIONS.matcher(group.name()).matches();
    }

    /** Whether the shape is in such a group, and the user has asked neither for one of those nor for the shape. */
    private boolean onlyUnasked(Find find, Predicate<Grouping> kind) {
        List<Grouping> groups = find.naming().allGroups().stream().filter(kind).toList();
        return !groups.isEmpty()
                && picks.only().stream()
                        .noneMatch(name -> name.equalsIgnoreCase(find.naming().name())
                                || groups.stream().anyMatch(group -> group.isCalled(name)));
    }

    private @Nullable Role byName(Find find) {
        Role role = null;
        for (Grouping group :
                picks.named().isEmpty() ? List.<Grouping>of() : find.naming().allGroups()) {
            for (Map.Entry<String, Role> pick : picks.named().entrySet()) {
                role = group.isCalled(pick.getKey()) ? pick.getValue() : role;
            }
        }
        for (Map.Entry<String, Role> pick : picks.named().entrySet()) {
            role = find.naming().name().equalsIgnoreCase(pick.getKey()) ? pick.getValue() : role;
        }
        return role;
    }

    private Role out(Event reason) {
        ledger.add(reason);
        return Role.OUT;
    }
}
