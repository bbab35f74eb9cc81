package dev.ansigate.it.guest;

import java.lang.ref.WeakReference;

/** Tells whether anything still holds a class loader. */
public final class Garbage {
    private Garbage() {}

    /** It may take several collections, since cleaners and ending threads let go of objects in between. */
    public static boolean isCollected(WeakReference<ClassLoader> loader) throws InterruptedException {
        replaceTheJdksLastRecord();
        for (int i = 0; i < 50 && loader.get() != null; i++) {
            System.gc();
            Thread.sleep(100);
        }
        return loader.get() == null;
    }

    /**
     * JDK 17 strongly holds the types of whichever record last linked its {@code equals}, {@code hashCode} or {@code
     * toString}, Boot's own records included. That pins any application's loader until another record does the same.
     */
    private static void replaceTheJdksLastRecord() {
        record Unrelated(String name) {}
        Unrelated record = new Unrelated("unrelated");
        if (record.toString().isEmpty() || record.hashCode() == 0 || record.equals(new Unrelated("other"))) {
            throw new AssertionError(record);
        }
    }
}
