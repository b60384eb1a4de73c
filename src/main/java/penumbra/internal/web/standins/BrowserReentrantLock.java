package penumbra.internal.web.standins;

/** Stands in for {@link java.util.concurrent.locks.ReentrantLock}, which the JSON parser makes, but never needs here. */
public final class BrowserReentrantLock {}
