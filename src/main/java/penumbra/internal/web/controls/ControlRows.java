package penumbra.internal.web.controls;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import penumbra.internal.editor.controls.Control;
import penumbra.internal.web.platform.Dom;

/** Makes the lines of a Show menu, and keeps them in step with the editor. */
public final class ControlRows {
    private final List<Runnable> viewers = new ArrayList<>();

    void clear() {
        viewers.clear();
    }

    void refresh() {
        viewers.forEach(Runnable::run);
    }

    /** Adds a line for one control. */
    void add(HTMLElement parent, Control control) {
        if (control instanceof Control.Heading heading) {
            Dom.add(parent, "h3", "", heading.text());
        } else if (control instanceof Control.Switch model) {
            HTMLElement row = Dom.add(parent, "label", "", "");
            HTMLInputElement box = input(row, model.exclusive() ? "radio" : "checkbox", model.id(), model.tip());
            Dom.add(row, "span", "", model.caption());
            Dom.on(box, "click", event -> model.flip().run());
            viewers.add(() -> {
                box.setChecked(model.on().getAsBoolean());
                Dom.enable(box, model.enabled().getAsBoolean());
            });
        } else if (control instanceof Control.Slider model) {
            viewers.add(slider(parent, model));
        }
    }

    /** Returns the way to bring it up to date. */
    public static Runnable slider(HTMLElement parent, Control.Slider model) {
        HTMLElement row = Dom.add(parent, "label", "slider", "");
        Dom.add(row, "span", "", model.name());
        HTMLInputElement slider = input(row, "range", model.id(), model.tip());
        slider.setAttribute("max", "200");
        slider.setAttribute("aria-label", model.tip());
        HTMLElement value = Dom.add(row, "span", "value", "");
        boolean[] moving = {false};
        Dom.on(slider, "input", event -> {
            moving[0] = true;
            model.move().accept(Integer.parseInt(slider.getValue()) / 200.0);
            moving[0] = false;
        });
        return () -> {
            if (!moving[0]) {
                slider.setValue(
                        String.valueOf((int) Math.rint(200 * model.position().getAsDouble())));
            }
            Dom.text(value, model.text().get());
            slider.setAttribute("aria-valuetext", model.text().get());
            Dom.enable(slider, model.enabled().getAsBoolean());
        };
    }

    private static HTMLInputElement input(HTMLElement row, String type, String id, String tip) {
        HTMLInputElement input = (HTMLInputElement) Dom.add(row, "input", "", "");
        input.setType(type);
        input.setId(id);
        row.setTitle(tip);
        return input;
    }
}
