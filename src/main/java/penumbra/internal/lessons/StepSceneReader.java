package penumbra.internal.lessons;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import penumbra.internal.io.ArtworkReader;
import penumbra.internal.io.Example;
import penumbra.internal.io.Json;
import penumbra.internal.io.SceneReader;
import penumbra.internal.io.SightFormat;
import penumbra.internal.io.ViewFormat;
import penumbra.internal.io.Wkt;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.overlays.Show;

/** Works out a step's scene and view from its keys {@code scene}, {@code change} and {@code view}. */
final class StepSceneReader {
    private final String title;
    private final int version;
    private final Consumer<String> warnings;

    /** One reader for all steps, so that they share the limit on vertices. */
    private final SceneReader scenes;

    StepSceneReader(String title, int version, Consumer<String> warnings) {
        this.version = version;
        this.title = title;
        this.warnings = warnings;
        scenes = new SceneReader(warnings);
    }

    /** A step that goes on from the one before has that one's labels and styles, but annotations of its own. */
    ViewedScene read(Json step, @Nullable ViewedScene previous) {
        ViewedScene viewed = adjusted(
                step,
                previous != null && step.find("scene") == null
                        ? new ViewedScene(
                                unannotated(previous.scene()), previous.view().withProbe(null))
                        : asWritten(given(step.get("scene"))));
        Scene annotated = version == 1 ? viewed.scene() : ArtworkReader.read(step, viewed.scene(), warnings);
        return new ViewedScene(
                StepSketch.added(step, new ViewedScene(annotated, viewed.view()), warnings), viewed.view());
    }

    /** A lesson of version 1 was written about the dual without its light. */
    private ViewedScene asWritten(ViewedScene viewed) {
        return version == 1 ? new ViewedScene(viewed.scene(), Show.LIGHT.set(viewed.view(), false)) : viewed;
    }

    private static Scene unannotated(Scene scene) {
        return scene.withArtwork(scene.artwork().withAnnotations(List.of()));
    }

    /** A solution starts from its step as it is, with the pinned line. */
    ViewedScene solution(Json solution, ViewedScene start) {
        Json scene = solution.find("scene");
        ViewedScene given = scene == null ? start : given(scene);
        boolean ownView = scene != null && (scene.isText() || scene.find("view") != null);
        ViewedScene solved = adjusted(solution, ownView ? given : new ViewedScene(given.scene(), start.view()));
        return new ViewedScene(ArtworkReader.read(solution, solved.scene(), warnings), solved.view());
    }

    private ViewedScene adjusted(Json step, ViewedScene base) {
        Json change = step.find("change");
        Json view = step.find("view");
        return new ViewedScene(
                (change == null ? base.scene() : changed(base.scene(), change)).withTitle(title),
                view == null ? base.view() : viewed(base.view(), view));
    }

    private ViewedScene given(Json scene) {
        if (scene.isText()) {
            return scene.checking(() -> Example.named(scene.text())).viewed();
        }
        if (scene.find("format") != null) {
            return SceneReader.read(scene, warnings);
        }
        scene.allow(warnings, "p", "q", "obstacles", "room", "sight", "unit", "time", "zone", "threshold");
        if (scene.members().keySet().equals(Set.of("room"))) {
            Json room = scene.get("room");
            String shape = room.text();
            return new ViewedScene(room.checking(() -> Scene.convexity(Wkt.read(shape))));
        }
        return new ViewedScene(scenes.scene(scene, version >= 3));
    }

    private Scene changed(Scene scene, Json change) {
        change.allow(warnings, "p", "q", "obstacles", "sight", "time", "threshold");
        Json sight = change.find("sight");

        Json obstacles = change.find("obstacles");
        return scenes.withPoints(scene, change)
                .withObstacles(obstacles == null ? scene.obstacles() : scenes.obstacles(obstacles))
                .withSight(sight == null ? scene.sight() : SightFormat.read(sight, warnings));
    }

    /** A dual box has a meaning in one frame and chart only. */
    private View viewed(View base, Json json) {
        boolean moved = json.find("frame") != null || json.find("chart") != null;
        return ViewFormat.read(json, moved ? base.withDual(null) : base, warnings);
    }
}
