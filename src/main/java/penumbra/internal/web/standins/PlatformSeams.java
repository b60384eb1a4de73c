package penumbra.internal.web.standins;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import penumbra.internal.figure.Typeface;
import penumbra.internal.figure.Typeset;
import penumbra.internal.figure.Typesetter;
import penumbra.internal.figure.markup.ParsedFormula;
import penumbra.internal.io.Resources;
import penumbra.internal.io.imports.Importer;
import penumbra.internal.io.imports.meaning.ImportOptions;
import penumbra.internal.io.imports.meaning.Imported;
import penumbra.internal.lessons.Formula;
import penumbra.internal.lessons.Progress;
import penumbra.internal.photo.Photo;
import penumbra.internal.photo.PhotoFile;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Site;
import penumbra.internal.web.platform.BrowserFont;
import penumbra.internal.web.platform.BrowserStorage;
import penumbra.internal.web.platform.BrowserThreads;
import penumbra.internal.web.platform.CarriedFormulas;
import penumbra.internal.web.platform.CarriedPhoto;
import penumbra.internal.work.Parallel;
import penumbra.internal.work.Work;

/** Every place at which Penumbra's shared code reaches for threads, fonts or files, and what a browser does there. */
public final class PlatformSeams {
    private PlatformSeams() {}

    /** Wherever work can be cancelled, it can also be interrupted for the page's sake. */
    @Replaces(value = Work.class, onInstance = true)
    public static void check(Work work) {
        BrowserThreads.giveWay();
        if (work.cancelled().getAsBoolean()) {
            throw new CancellationException();
        }
    }

    @Replaces(value = Parallel.class, withInitializer = true)
    public static void forEach(int count, int grain, Work work, Supplier<IntConsumer> bodies) {
        if (count > 0) {
            IntConsumer body = bodies.get();
            for (int i = 0; i < count; i++) {
                if (i % grain == 0) {
                    work.reached((double) i / count);
                }
                body.accept(i);
            }
        }
    }

    @Replaces(value = Typeface.class, withInitializer = true)
    public static double advance(int codePoint) {
        return BrowserFont.advance(codePoint);
    }

    @Replaces(value = Typesetter.class, withInitializer = true)
    public static Typeset typeset(String latex, boolean display) {
        return CarriedFormulas.typeset(latex, display);
    }

    /** A lesson's texts need their outlines only as the page has them already. */
    @Replaces(Formula.class)
    public static Formula of(String latex, boolean display) {
        CarriedFormulas.Entry set = CarriedFormulas.require(latex, display);
        return new Formula(
                latex,
                ParsedFormula.of(latex),
                display,
                set.getPath(),
                set.getWidth(),
                set.getAscent(),
                set.getDescent());
    }

    @Replaces(value = PhotoFile.class, withInitializer = true)
    public static Photo read(Path file) {
        return CarriedPhoto.named(file.toString());
    }

    @Replaces(value = Importer.class, withInitializer = true)
    public static Imported readText(String text, ImportOptions options, Site site) {
        throw new BadInputException("a web page imports nothing; save the scene, and open it in Penumbra");
    }

    /** A lesson may name one of the built-in scenes, so its page carries those. */
    @Replaces(Resources.class)
    public static String text(String name) {
        return Objects.requireNonNull(Carried.file(name), name);
    }

    @Replaces(Progress.class)
    public static Optional<String> stored(Path file) {
        return BrowserStorage.read(file.toString());
    }

    @Replaces(Progress.class)
    public static void store(Path file, String text) {
        BrowserStorage.write(file.toString(), text);
    }

    private static final class Carried {
        @JSBody(params = "name", script = "return penumbraData.files[name] || null;")
        static native @Nullable String file(String name);
    }
}
