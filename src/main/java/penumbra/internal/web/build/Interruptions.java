package penumbra.internal.web.build;

import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.teavm.callgraph.CallGraph;
import org.teavm.callgraph.CallGraphNode;
import org.teavm.callgraph.CallSite;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;

/**
 * Tells TeaVM which methods are never interrupted. It turns each method that may lead to a check for cancellation into a
 * state machine, which is larger and slower. Through streams, one {@code toString} or {@code hashCode} seems to lead there,
 * and so does every use of a string or a map. TeaVM has no setting for this, so those calls are taken out of its call graph.
 */
final class Interruptions {
    /** No method of these names does work that can be cancelled. */
    private static final Set<String> QUICK =
            Set.of("<clinit>", "equals", "hashCode", "toString", "compareTo", "getMessage");

    /** The methods of these packages are quick too, unless they are handed a function or a {@code Work}. */
    private static final Pattern PURE =
            Pattern.compile("penumbra\\.internal\\.(scene|edit|gaussian|figure|figure\\.markup)\\.[A-Z][A-Za-z0-9]*");

    private static final Pattern HANDED = Pattern.compile("java/util/function/|/Runnable;|/Work;");

    private Interruptions() {}

    /** @param threads the class whose methods give way to the browser */
    static void narrow(CallGraph graph, String threads) {
        Set<CallSite> seen = new HashSet<>();
        Set<CallGraphNode> reached = new HashSet<>();
        Deque<CallGraphNode> open = new ArrayDeque<>();
        Stream.of(
                        new MethodReference(threads, "giveWay", ValueType.VOID),
                        new MethodReference(threads, "pause", ValueType.INTEGER, ValueType.VOID))
                .map(graph::getNode)
                .filter(Objects::nonNull)
                .forEach(open::add);
        while (!open.isEmpty()) {
            for (CallSite site : open.remove().getCallerCallSites()) {
                if (seen.add(site)) {
                    Set<CallGraphNode> callers = new LinkedHashSet<>(site.getCallers());
                    if (callers.removeIf(caller -> isQuick(caller.getMethod()))) {
                        setCallers(site, callers);
                    }
                    callers.stream().filter(reached::add).forEach(open::add);
                }
            }
        }
    }

    private static boolean isQuick(MethodReference method) {
        return QUICK.contains(method.getName())
                || PURE.matcher(method.getClassName()).matches()
                        && !HANDED.matcher(method.getDescriptor().toString()).find();
    }

    private static void setCallers(CallSite site, Set<CallGraphNode> callers) {
        try {
            Field field = site.getClass().getDeclaredField("callers");
            field.setAccessible(true);
            field.set(site, callers);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("this version of TeaVM keeps its call graph in another way", e);
        }
    }
}
