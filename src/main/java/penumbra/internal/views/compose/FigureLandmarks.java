package penumbra.internal.views.compose;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Paint;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.page.DragTarget;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.page.Theme;
import penumbra.internal.views.page.Viewport;

/** Names a figure's points and colours, for an author who draws on top of it. */
final class FigureLandmarks {
    private static final int LONGEST = 24;

    private FigureLandmarks() {}

    /** A name that an earlier panel has taken gets the panel's letter: {@code p-b}. */
    static Figure.Landmarks of(Analysis analysis, Look look, List<ViewKind> kinds, List<Panel> panels) {
        Scene scene = analysis.scene();
        Map<String, Vec> points = new LinkedHashMap<>();
        for (int i = 0; i < panels.size(); i++) {
            Viewport viewport = panels.get(i).viewport();
            Map<String, Vec> own = new LinkedHashMap<>();
            if (kinds.get(i) == ViewKind.PRIMAL) {
                Stream.of(PointPart.values())
                        .filter(point -> point.existsIn(scene))
                        .forEach(point -> own.put(point.name(scene), viewport.toPage(point.center(scene))));
            }
            panels.get(i).dragTargets().stream()
                    .filter(target -> target.role() == DragTarget.Role.LABEL
                            && viewport.area().contains(target.box().center())
                            && !word(target.markup()).isEmpty())
                    .forEach(target -> own.putIfAbsent(
                            word(target.markup()),
                            target.path().at(target.path().nearest(target.box().center()))));
            own.values()
                    .removeIf(
                            at -> !viewport.area().grown(viewport.area().size()).contains(at));
            String suffix = "-" + (char) ('a' + i);
            own.forEach((name, at) -> points.put(points.containsKey(name) ? name + suffix : name, at));
        }
        Theme theme = look.colored(analysis.artwork()).theme();
        Map<String, Paint> colors = new LinkedHashMap<>();
        colors.put("p", theme.p());
        colors.put("q", theme.q());
        colors.put("ink", theme.ink());
        colors.put("light", theme.light());
        if (kinds.contains(ViewKind.PRIMAL) || kinds.contains(ViewKind.DUAL)) {
            analysis.culprits()
                    .all()
                    .forEach(blocker ->
                            colors.putIfAbsent(word(blocker.label(scene)), theme.of(analysis.culprits(), blocker)));
            colors.remove("");
        }
        return new Figure.Landmarks(points, colors);
    }

    /** {@code $s_1$} becomes {@code s1}, and {@code $\ell^*$} becomes {@code ellstar}. */
    private static String word(String markup) {
        String word = Normalizer.normalize(markup, Normalizer.Form.NFKD)
                .replaceAll("\\{\\{.*?}}|: .*%$", "")
                .replace("*", "star")
                .replace("'", "prime")
                .replaceAll("[^A-Za-z0-9]", "");
        return word.substring(0, Math.min(LONGEST, word.length()));
    }
}
