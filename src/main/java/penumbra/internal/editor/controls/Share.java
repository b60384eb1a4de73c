package penumbra.internal.editor.controls;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import penumbra.internal.analysis.Shares;
import penumbra.internal.editor.frames.LiveShares;
import penumbra.internal.figure.Paint;
import penumbra.internal.scene.Blocker;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.SightPart;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Theme;
import penumbra.internal.views.painters.SharedStyles;

/** One stretch of the bar that splits all pairs into those in sight and each culprit's. */
public record Share(Focus focus, String name, double share, Paint paint) {
    /** In sight, six culprits at most, and the others. */
    public static final int MOST = 8;

    /** From left to right; none before the first result. */
    public static List<Share> all(LiveShares live, Theme theme) {
        return live.split.get().map(split -> all(split, live.lit.get(), theme)).orElse(List.of());
    }

    /** A grey obstacle that is pointed at steps out of the others for that time. */
    private static List<Share> all(LiveShares.Split split, Focus lit, Theme theme) {
        Scene scene = split.culprits().scene();
        Shares shares = split.shares();
        List<Blocker> named = new ArrayList<>(split.culprits().all());
        if (lit instanceof Focus.OnBlocker on
                && !named.contains(on.blocker())
                && on.blocker().existsIn(scene)) {
            named.add(on.blocker());
        }
        List<Share> all =
                new ArrayList<>(List.of(new Share(new Focus.OnSight(), "in sight", shares.inSight(), theme.light())));
        named.sort(Comparator.comparing(blocker -> blocker.asLimit().isEmpty()));
        named.stream()
                .limit(MOST - 2)
                .forEach(blocker -> all.add(new Share(
                        new Focus.OnBlocker(blocker),
                        blocker.asLimit().map(SightPart::shareName).orElseGet(() -> blocker.label(scene)),
                        shares.of(blocker),
                        SharedStyles.lit(theme, split.culprits(), blocker))));
        double others = shares.besides(named.subList(0, all.size() - 1));
        if (others > 1e-4) {
            all.add(new Share(Focus.NONE, all.size() == 1 ? "blocked" : "others", others, theme.of("")));
        }
        return all;
    }
}
