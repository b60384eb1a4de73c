package penumbra.internal.editor.controls;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** One line of a pane's Show menu. A shell asks for its state again whenever the document or the tab changes. */
public sealed interface Control {
    /** The title of the lines that follow. */
    record Heading(String text) implements Control {}

    /** @param exclusive whether it is one of several of which exactly one is on */
    record Switch(
            String id,
            String caption,
            String tip,
            boolean exclusive,
            BooleanSupplier on,
            BooleanSupplier enabled,
            Runnable flip)
            implements Control {}

    /** @param position from 0 to 1 */
    record Slider(
            String id,
            String name,
            String tip,
            DoubleSupplier position,
            Supplier<String> text,
            BooleanSupplier enabled,
            DoubleConsumer move)
            implements Control {}
}
