package penumbra.internal.web.build;

import org.teavm.extension.spi.substitution.SimpleSubstitutionPolicy;
import org.teavm.extension.spi.substitution.SubstitutionSink;

/** Tells TeaVM that a class {@code BrowserX} among the stand-ins is the JDK's class {@code X}, which it lacks. */
public final class MissingClasses extends SimpleSubstitutionPolicy {
    @Override
    public void contribute(SubstitutionSink sink) {
        standIn(sink, "java.util", "SplittableRandom");
        standIn(sink, "java.util", "StringJoiner");
        standIn(sink, "java.util.concurrent.atomic", "AtomicReferenceArray");
        standIn(sink, "java.util.concurrent.locks", "ReentrantLock");
        standIn(sink, "java.text", "Normalizer");
    }

    private static void standIn(SubstitutionSink sink, String inPackage, String name) {
        sink.selectClasses(type -> type.startsWith(inPackage + "." + name))
                .replacePackage(inPackage, "penumbra.internal.web.standins")
                .simpleNamePrefix("Browser");
    }
}
