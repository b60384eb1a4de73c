package penumbra.internal.analysis;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import penumbra.internal.scene.BadInputException;

/** The outcome of one analysis. Its texts are for the user, with mathematics between dollar signs. */
public sealed interface Result<T> {
    /** The value, or a refusal if computing it is past a limit. */
    static <T> Result<T> attempt(Supplier<T> compute) {
        return within(() -> new Ready<>(compute.get()));
    }

    /** The result, or a refusal if computing it is past a limit. */
    static <T> Result<T> within(Supplier<Result<T>> compute) {
        try {
            return compute.get();
        } catch (BadInputException pastLimit) {
            String cause = pastLimit.getMessage();
            return new Refused<>(Character.toUpperCase(cause.charAt(0)) + cause.substring(1));
        }
    }

    /** Ready if nothing was left out. */
    static <T> Result<T> of(T value, String leftOut) {
        return leftOut.isEmpty() ? new Ready<>(value) : new Partial<>(value, leftOut);
    }

    <R> R match(
            Function<T, R> ready, BiFunction<T, String, R> partial, Supplier<R> pending, Function<String, R> refused);

    /** The value, whole or partial. */
    default Optional<T> known() {
        return match(Optional::of, (value, leftOut) -> Optional.of(value), Optional::empty, reason -> Optional.empty());
    }

    default boolean isPending() {
        return match(value -> false, (value, leftOut) -> false, () -> true, reason -> false);
    }

    /** The value, for a caller that cannot go on without it. */
    default T require() {
        return known().orElseThrow(() -> new BadInputException(remark()));
    }

    /** What was left out, or why there is no value; empty if there is nothing to say. */
    default String remark() {
        return match(value -> "", (value, leftOut) -> leftOut, () -> "", reason -> reason);
    }

    /** A further analysis of the value. What either step left out is told. */
    default <R> Result<R> then(Function<T, Result<R>> next) {
        return match(
                next,
                (value, leftOut) -> next.apply(value)
                        .match(
                                whole -> new Partial<>(whole, leftOut),
                                (part, more) -> new Partial<>(part, leftOut + ". " + more),
                                Pending::new,
                                Refused::new),
                Pending::new,
                Refused::new);
    }

    /** All of it. */
    record Ready<T>(T value) implements Result<T> {
        @Override
        public <R> R match(
                Function<T, R> ready,
                BiFunction<T, String, R> partial,
                Supplier<R> pending,
                Function<String, R> refused) {
            return ready.apply(value);
        }
    }

    /** Less than all of it, which a picture must say. */
    record Partial<T>(T value, String leftOut) implements Result<T> {
        @Override
        public <R> R match(
                Function<T, R> ready,
                BiFunction<T, String, R> partial,
                Supplier<R> pending,
                Function<String, R> refused) {
            return partial.apply(value, leftOut);
        }
    }

    /** Too slow for a frame, and put off. A thorough analysis never gives this. */
    record Pending<T>() implements Result<T> {
        @Override
        public <R> R match(
                Function<T, R> ready,
                BiFunction<T, String, R> partial,
                Supplier<R> pending,
                Function<String, R> refused) {
            return pending.get();
        }
    }

    /** Undefined for this scene, or past a limit. */
    record Refused<T>(String reason) implements Result<T> {
        @Override
        public <R> R match(
                Function<T, R> ready,
                BiFunction<T, String, R> partial,
                Supplier<R> pending,
                Function<String, R> refused) {
            return refused.apply(reason);
        }
    }
}
