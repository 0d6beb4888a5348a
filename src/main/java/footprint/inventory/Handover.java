package footprint.inventory;

import org.jspecify.annotations.Nullable;

/** Passes a half-built model to the next phase of linking. That phase builds on it in place, so it can be taken only once. */
final class Handover<T> {
    private @Nullable T value;

    Handover(T value) {
        this.value = value;
    }

    T take() {
        T taken = value;
        if (taken == null) {
            throw new IllegalStateException("The next phase has had this already. Link the input again.");
        }
        value = null;
        return taken;
    }
}
