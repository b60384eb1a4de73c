package penumbra.internal.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import penumbra.internal.dual.Arc;
import penumbra.internal.dual.Chart;
import penumbra.internal.dual.Layers;
import penumbra.internal.dual.Trapezoid;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Text;
import penumbra.internal.geometry.FreeSpace;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;

/**
 * The layers that a picture has room for, in sheets: all layers with the same two ends share a sheet and a colour.
 *
 * @param sheets from the bottom of the stack up
 * @param others the layers left out
 */
record LayerChoice(List<Sheet> sheets, List<Layers.Layer> others) {
    private static final int MOST_SHEETS = 8;

    /** The layers between two given obstacles. */
    record Sheet(Layers.Ends ends, Text name, Paint paint, List<Layers.Layer> layers) {}

    /** The sheets that fill most of a chart box. */
    static LayerChoice of(Analysis analysis, Layers layers, Box box, Theme theme) {
        Map<Layers.Ends, Double> areas = new HashMap<>();
        for (Layers.Layer layer : layers.all()) {
            areas.merge(layer.ends(), areaIn(layer, layers.chart(), box), Double::sum);
        }
        Comparator<Layers.Ends> upwards = Comparator.comparingInt(Layers.Ends::obstacles)
                .thenComparingInt(e -> Math.max(rank(e.back()), rank(e.front())))
                .thenComparingInt(Layers.Ends::back)
                .thenComparingInt(Layers.Ends::front);
        List<Layers.Ends> chosen = areas.keySet().stream()
                .filter(ends -> areas.getOrDefault(ends, 0.0) > 0)
                .sorted(Comparator.comparingDouble((Layers.Ends e) -> -areas.getOrDefault(e, 0.0))
                        .thenComparing(upwards))
                .limit(MOST_SHEETS)
                .sorted(upwards)
                .toList();
        List<Sheet> sheets = new ArrayList<>();
        for (Layers.Ends ends : chosen) {
            sheets.add(new Sheet(
                    ends,
                    name(analysis.scene(), ends),
                    paint(analysis.scene(), ends, theme),
                    layers.all().stream().filter(l -> l.ends().equals(ends)).toList()));
        }
        return new LayerChoice(
                sheets,
                layers.all().stream().filter(l -> !chosen.contains(l.ends())).toList());
    }

    /** Roughly, by one vertical cut through each trapezoid. */
    static double areaIn(Layers.Layer layer, Chart chart, Box box) {
        double area = 0;
        for (Layers.Patch patch : layer.patches()) {
            Trapezoid t = patch.lines();
            double from = Math.max(box.minX(), chart.abscissa(t.from()));
            double to = Math.min(box.maxX(), chart.abscissa(t.to()));
            double a = from < to ? chart.ordinate(t.lower(), (from + to) / 2) : 0;
            double b = from < to ? chart.ordinate(t.upper(), (from + to) / 2) : 0;
            area += Math.max(0, to - from)
                    * Math.max(0, Math.min(box.maxY(), Math.max(a, b)) - Math.max(box.minY(), Math.min(a, b)));
        }
        return area;
    }

    /** The colours of the obstacles at the ends; the sheet that runs the other way gets a darker one. */
    private static Paint paint(Scene scene, Layers.Ends ends, Theme theme) {
        if (ends.obstacles() == 0) {
            return theme.light();
        }
        Paint back = paint(scene, rank(ends.back()) < 0 ? ends.front() : ends.back(), theme);
        Paint front = paint(scene, rank(ends.front()) < 0 ? ends.back() : ends.front(), theme);
        return back.mixed(front, 0.5).mixed(rank(ends.back()) > rank(ends.front()) ? theme.ink() : theme.paper(), 0.22);
    }

    private static Paint paint(Scene scene, int owner, Theme theme) {
        return owner >= 0 ? theme.obstacle(scene, owner) : theme.hole(scene, FreeSpace.ROOM - owner - 1);
    }

    static Text holeName(int hole) {
        return Text.markup("$H_{" + (hole + 1) + "}$");
    }

    static Text name(Scene scene, Layers.Ends ends) {
        return end(scene, ends.back()).then(Text.markup(" $→$ ")).then(end(scene, ends.front()));
    }

    private static Text end(Scene scene, int owner) {
        if (owner == FreeSpace.FRAME) {
            return Text.markup("$∞$");
        }
        if (owner < FreeSpace.ROOM) {
            return holeName(FreeSpace.ROOM - owner - 1);
        }
        String name = owner == FreeSpace.ROOM ? "room" : scene.nameOf(owner);
        return Text.plain(name.length() > 16 ? name.substring(0, 15) + "…" : name);
    }

    /** The layers in which a segment is found that meets both regions. */
    static List<Layers.Layer> joining(Analysis analysis, Layers layers) {
        SightFinder finder = new SightFinder(analysis.regions(), layers.chart());
        return layers.all().stream()
                .filter(layer -> layer.patches().stream().anyMatch(finder::joins))
                .toList();
    }

    static List<Arc> seamsAmong(Layers layers, List<Layers.Layer> some) {
        Set<Integer> ids = some.stream().map(Layers.Layer::id).collect(Collectors.toSet());
        return Arc.merged(layers.seams().stream()
                .filter(seam -> ids.contains(seam.first()) && ids.contains(seam.second()))
                .map(Layers.Seam::arc)
                .toList());
    }

    List<Layers.Layer> layers() {
        return sheets.stream().flatMap(sheet -> sheet.layers.stream()).toList();
    }

    /** The index of the sheet that a layer is on, or −1. */
    int level(Layers.Layer layer) {
        for (int i = 0; i < sheets.size(); i++) {
            if (sheets.get(i).ends.equals(layer.ends())) {
                return i;
            }
        }
        return -1;
    }

    Focus focus(Chart chart, List<Layers.Layer> some) {
        List<Paint> paints =
                some.stream().map(layer -> sheets.get(level(layer)).paint).toList();
        return some.isEmpty() ? Focus.NONE : new Focus.OnLayers(chart, some, paints);
    }

    /** Those of the layers that have a segment on the line at a dual point. */
    static List<Layers.Layer> at(List<Layers.Layer> layers, Chart chart, Vec dual) {
        double theta = chart.thetaAt(dual.x());
        var line = chart.line(dual);
        return layers.stream()
                .filter(layer -> layer.patches().stream()
                        .anyMatch(p -> p.lines().from() <= theta
                                && theta <= p.lines().to()
                                && p.lines().contains(chart, line)))
                .toList();
    }

    private static int rank(int owner) {
        return owner == FreeSpace.FRAME || owner == FreeSpace.ROOM ? -1 : Math.abs(owner);
    }
}
