package penumbra.internal.views.overlays;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.View;

/**
 * The list of overlays, in the order in which they are drawn. The panes' switches, {@code --show}, the scene file and the
 * legends all come from it.
 */
public enum Show {
    MAP(new MapOverlay(), false, 1),
    CONTOURS(new ContourOverlay(), false, 1),
    VISIBILITY_POLYGON(new PolygonOverlay(), false, 3),
    GRID(new GridOverlay(), false, 1),
    DENSITY(new DensityOverlay(), true, 1),
    FRAME(new FrameOverlay(), true, 1),
    DISKS(new DiskStackOverlay(), false, 1),
    ANNULI(new AnnulusOverlay(), false, 1),
    POLYGONS(new PolygonStackOverlay(), false, 1),
    RINGS(new RingOverlay(), true, 1),
    PICKED(new PickedOverlay(), true, 1),
    LIGHT(new LightOverlay(), true, 2),
    SHARES(new CellShareOverlay(), false, 1),
    HOURGLASSES(new HourglassOverlay(), true, 1),
    LAYERS(new LayerOverlay(), true, 1),
    PARTITION(new PartitionOverlay(), true, 1),
    SIGHT_LINES(new SightLineOverlay(), false, 1),
    SWEEP(new SweepOverlay(), false, 3),
    VISIBILITY_GRAPH(GraphOverlay.whole(), false, 3),
    BITANGENTS(GraphOverlay.bitangents(), false, 3);

    private final Overlay overlay;
    private final boolean onByDefault;
    private final int since;

    Show(Overlay overlay, boolean onByDefault, int since) {
        this.overlay = overlay;
        this.onByDefault = onByDefault;
        this.since = since;
    }

    /** The overlays to draw, in order. */
    public static List<Overlay> drawn(Analysis analysis) {
        return Stream.of(values())
                .filter(show -> show.isDrawn(analysis))
                .map(Show::overlay)
                .toList();
    }

    /** The view with these on, and all others off. */
    public static View only(View view, Collection<Show> on) {
        return view.withSwitched(Stream.of(values())
                .filter(show -> on.contains(show) != show.onByDefault)
                .map(Show::name)
                .collect(Collectors.toSet()));
    }

    /** Those that are on. */
    public static List<Show> in(View view) {
        return Stream.of(values()).filter(show -> show.isOn(view)).toList();
    }

    public Overlay overlay() {
        return overlay;
    }

    /** The first version of the scene file that knows its word. */
    public int since() {
        return since;
    }

    public boolean isOn(View view) {
        return view.switched().contains(name()) != onByDefault;
    }

    public boolean isDrawn(Scene scene, View view) {
        return isOn(view) && overlay.applies(scene, view);
    }

    public boolean isDrawn(Analysis analysis) {
        return isDrawn(analysis.scene().withArtwork(analysis.artwork()), analysis.view());
    }

    public View set(View view, boolean on) {
        return only(
                view,
                Stream.of(values())
                        .filter(show -> show == this ? on : show.isOn(view))
                        .toList());
    }
}
