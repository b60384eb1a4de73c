package penumbra.internal.io.imports.drawings;

import java.awt.geom.AffineTransform;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import penumbra.internal.io.imports.report.ImportReport.Event;
import penumbra.internal.io.imports.shapes.ImportedShapes;
import penumbra.internal.io.imports.shapes.ShapeGroup;
import penumbra.internal.io.imports.shapes.ShapeLabels;
import penumbra.internal.io.imports.shapes.ShapePaint;
import penumbra.internal.io.imports.source.Element;
import penumbra.internal.io.imports.source.Tokens;
import penumbra.internal.scene.BadInputException;

/** One page of an Ipe file, with the layers that any of its views shows. */
public final class IpeReader {
    private final ImportedShapes contents;

    private final IpeStyles styles;
    private @Nullable ShapeGroup group;

    private IpeReader(ImportedShapes contents, IpeStyles styles) {
        this.styles = styles;
        this.contents = contents;
    }

    public static void read(Element root, int page, ImportedShapes contents) {
        List<Element> pages = root.name().equals("ipe") ? root.children("page") : List.of(root);
        if (pages.isEmpty()) {
            throw root.fail("the file has no page");
        }
        contents.describe("Ipe", null);
        contents.turnTo(page, pages.size());
        IpeStyles styles = new IpeStyles(root);
        contents.setPaper(styles.paper());
        new IpeReader(contents, styles).page(pages.get(page - 1));
    }

    private void page(Element page) {
        Set<String> shown = new HashSet<>();
        page.children("view")
                .forEach(view -> shown.addAll(List.of(view.get("layers").split("\\s+"))));
        String layer = page.children("layer").stream()
                .map(first -> first.get("name"))
                .findFirst()
                .orElse("");
        for (Element object : page.children()) {
            if (Set.of("path", "group", "text", "image", "use").contains(object.name())) {
                layer = object.get("layer").isEmpty() ? layer : object.get("layer");
                if (shown.isEmpty() || layer.isEmpty() || shown.contains(layer)) {
                    group = layer.isEmpty() ? null : new ShapeGroup(layer, ShapeGroup.Kind.LAYER, null);
                    object(object, new AffineTransform());
                } else {
                    contents.report().add(Event.HIDDEN);
                }
            }
        }
    }

    private void object(Element object, AffineTransform outer) {
        try {
            draw(object, outer);
        } catch (BadInputException e) {
            contents.report().skip(e);
        }
    }

    private void draw(Element object, AffineTransform outer) {
        switch (object.name()) {
            case "path" -> object.run(() -> path(object, placement(object, outer)));
            case "group" -> {
                AffineTransform inner = object.checking(() -> placement(object, outer));
                if (!object.get("clip").isEmpty()) {
                    contents.report().add(Event.CLIP);
                }
                object.children().forEach(member -> object(member, inner));
            }
            case "text" -> contents.report().add(Event.TEXT);
            case "image" -> contents.report().add(Event.IMAGE);
            case "use" -> contents.report().add(Event.MARK);
            default -> {}
        }
    }

    private void path(Element path, AffineTransform toScene) {
        ShapePaint paint = styles.paint(path);
        if (!paint.filled() && paint.stroke().isEmpty()) {
            contents.report().add(Event.HIDDEN);
            return;
        }
        IpePath.parse(path.text(), contents.report())
                .flatten(toScene, paint.stroke().isEmpty())
                .addTo(
                        contents,
                        styles.isEvenOdd(path),
                        paint,
                        ShapeLabels.NONE.in(group).in(paint.group()));
    }

    /** An object may allow only translations or rigid motions, and then drops the rest of its matrix. */
    private static AffineTransform placement(Element object, AffineTransform outer) {
        double[] matrix = Tokens.numbers(object.get("matrix"));
        AffineTransform full = new AffineTransform(outer);
        if (matrix.length == 6) {
            full.concatenate(new AffineTransform(matrix));
        } else if (matrix.length > 0) {
            throw new BadInputException("a matrix needs 6 numbers, but has " + matrix.length);
        }
        AffineTransform motion = AffineTransform.getTranslateInstance(full.getTranslateX(), full.getTranslateY());
        return switch (object.get("transformations")) {
            case "translations" -> motion;
            case "rigid" -> {
                motion.rotate(full.getScaleX(), full.getShearY());
                yield motion;
            }
            default -> full;
        };
    }
}
