package penumbra.internal.io;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Underlay;
import penumbra.internal.scene.ViewedScene;

/** An {@link Underlay} as the {@code underlay} object of a scene. Its path is relative to the scene's folder. */
final class UnderlayFormat {
    private UnderlayFormat() {}

    /** Null, with a warning, for a path that this computer cannot spell or that leads to another computer. */
    static @Nullable Underlay read(Json json, Consumer<String> warnings) {
        json.allow(warnings, "image", "box", "opacity");
        String name = json.get("image").text().replace('\\', '/');
        double[] n = json.get("box").list(4).stream().mapToDouble(Json::number).toArray();
        double opacity = json.number("opacity", Underlay.USUAL_OPACITY);
        try {
            if (!name.startsWith("//")) {
                Path image = Path.of(name);
                return json.checking(() -> new Underlay(image, new Box(n[0], n[1], n[2], n[3]), opacity));
            }
        } catch (InvalidPathException e) {
            // The warning below covers this too.
        }
        warnings.accept(json.place() + ": the image's path is not one on this computer, so the underlay is ignored");
        return null;
    }

    static Map<String, Object> write(Underlay underlay) {
        Box box = underlay.box();
        return JsonText.object(
                "image", underlay.image().toString().replace(File.separatorChar, '/'),
                "box", List.of(box.minX(), box.minY(), box.maxX(), box.maxY()),
                "opacity", underlay.opacity());
    }

    /** The scene as read from this file, with the image's full path. */
    static ViewedScene resolved(ViewedScene viewed, Path file) {
        return withPath(
                viewed, image -> file.toAbsolutePath().resolveSibling(image).normalize());
    }

    /** The scene to write to this file. An image on another drive keeps its full path. */
    static ViewedScene relative(ViewedScene viewed, Path file) {
        Path folder = file.toAbsolutePath().normalize().getParent();
        return withPath(
                viewed,
                image -> folder != null && Objects.equals(folder.getRoot(), image.getRoot())
                        ? folder.relativize(image)
                        : image);
    }

    private static ViewedScene withPath(ViewedScene viewed, UnaryOperator<Path> change) {
        Underlay underlay = viewed.scene().underlay();
        return underlay == null
                ? viewed
                : new ViewedScene(
                        viewed.scene().withUnderlay(underlay.withImage(change.apply(underlay.image()))), viewed.view());
    }
}
