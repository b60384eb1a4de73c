package penumbra.internal.web.platform;

import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import penumbra.internal.photo.Photo;
import penumbra.internal.scene.BadInputException;

/** The pixels of the underlay that the page was exported with. The browser has decoded them before the editor starts. */
public final class CarriedPhoto {
    private CarriedPhoto() {}

    public static Photo named(String name) {
        HTMLElement image = HTMLDocument.current().getElementById("underlay");
        if (image == null || !name.equals(image.getAttribute("data-name"))) {
            throw new BadInputException("is a file, which a web page cannot open");
        }
        int[] pixels = opaquePixels(image);
        int width = width(image);
        return new Photo(width, pixels.length / width, pixels);
    }

    @JSBody(params = "image", script = "return image.naturalWidth;")
    private static native int width(HTMLElement image);

    @JSBody(params = "image", script = """
            var canvas = document.createElement('canvas');
            canvas.width = image.naturalWidth;
            canvas.height = image.naturalHeight;
            var pen = canvas.getContext('2d');
            pen.drawImage(image, 0, 0);
            return new Int32Array(pen.getImageData(0, 0, canvas.width, canvas.height).data.buffer).map(function(color) {
                return 0xff00ff00 & color | (color & 255) << 16 | color >> 16 & 255;
            });""")
    private static native int[] opaquePixels(HTMLElement image);
}
