package dev.ansigate.sample;

/** Stands for a slow service. */
final class Prices {
    private Prices() {}

    static String fetch() throws InterruptedException {
        Thread.sleep(1200);
        return "tea 3.50";
    }
}
