package penumbra.internal.views.primal;

import org.locationtech.jts.geom.Envelope;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.Result;
import penumbra.internal.figure.Item;
import penumbra.internal.photo.Photo;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Underlay;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Viewport;

/** Draws the image under the scene, or a note that says why it is not there. */
final class UnderlayPainter {
    private UnderlayPainter() {}

    static void draw(Analysis analysis, Pen pen) {
        Underlay underlay = analysis.scene().underlay();
        if (underlay == null || underlay.opacity() == 0) {
            return;
        }
        Result<Photo> photo = analysis.photo(underlay);
        String cause = photo.remark();
        if (!cause.isEmpty()) {
            pen.complain("The underlay " + underlay.image().getFileName() + " " + Character.toLowerCase(cause.charAt(0))
                    + cause.substring(1));
        }
        Viewport viewport = pen.viewport();
        Box whole = underlay.box();
        Envelope seen = whole.envelope().intersection(viewport.world().envelope());
        if (Math.min(seen.getWidth(), seen.getHeight()) > viewport.perPoint() / 100) {
            Box area = new Box(
                    viewport.x(seen.getMinX()),
                    viewport.y(seen.getMaxY()),
                    viewport.x(seen.getMaxX()),
                    viewport.y(seen.getMinY()));
            Box part = new Box(
                    (seen.getMinX() - whole.minX()) / whole.width(),
                    (whole.maxY() - seen.getMaxY()) / whole.height(),
                    (seen.getMaxX() - whole.minX()) / whole.width(),
                    (whole.maxY() - seen.getMinY()) / whole.height());
            pen.group("underlay");
            photo.known().ifPresent(pixels -> pen.add(new Item.Bitmap(area, pixels, part, underlay.opacity(), false)));
        }
    }
}
