package penumbra.internal.web.lessons;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLElement;
import penumbra.internal.analysis.Quantity;
import penumbra.internal.editor.lessons.LiveNumbers;
import penumbra.internal.lessons.Prose;
import penumbra.internal.lessons.Step;
import penumbra.internal.lessons.takeaway.Html;

/** Puts prose into the page, as the still page has it, with numbers that follow the scene. */
final class LiveProse {
    private final Html html = Html.selfContained();
    private final String prefix;
    private final LiveNumbers numbers;
    private final List<Quantity> used = new ArrayList<>();
    private Predicate<Quantity> hidden = quantity -> false;

    /** @param prefix tells its numbers from those of another */
    LiveProse(String prefix, LiveNumbers numbers) {
        this.prefix = prefix;
        this.numbers = numbers;
    }

    /** @param concealed the numbers that would give a prediction away */
    void start(@Nullable Step step, Predicate<Quantity> concealed) {
        numbers.start(step);
        used.clear();
        hidden = concealed;
    }

    void add(HTMLElement parent, String lead, Prose prose) {
        append(parent, html.paragraphs(lead, prose, this::number));
        numbers.refresh();
    }

    void addTable(HTMLElement parent, List<List<Prose>> rows) {
        append(parent, html.table(rows, this::number));
        numbers.refresh();
    }

    private String number(Quantity quantity) {
        if (hidden.test(quantity)) {
            return "?";
        }
        LiveNumbers.Shown shown = numbers.of(quantity);
        String name = prefix + "-" + (used.contains(quantity) ? used.indexOf(quantity) : used.size());
        if (!used.contains(quantity)) {
            used.add(quantity);
            Runnable show = () -> {
                if (used.contains(quantity) && numbers.of(quantity) == shown) {
                    show(name, shown.text.get(), shown.stale.get());
                }
            };
            shown.text.onChange(show);
            shown.stale.onChange(show);
        }
        return "<span class=\"number " + name + "\">" + Html.escape(shown.text.get()) + "</span>";
    }

    @JSBody(
            params = {"parent", "html"},
            script = "parent.insertAdjacentHTML('beforeend', html);")
    private static native void append(HTMLElement parent, String html);

    @JSBody(
            params = {"name", "text", "stale"},
            script = """
            document.querySelectorAll('#live .' + name).forEach(function(number) {
                number.textContent = text;
                number.classList.toggle('stale', !!stale);
            });""")
    private static native void show(String name, String text, boolean stale);
}
