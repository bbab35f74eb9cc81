package dev.ansigate.benchmarks.app;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The median of some measurements, and the quartiles between which half of them lie. */
public record Spread(double lowerQuartile, double median, double upperQuartile) {
    public static Spread of(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return new Spread(
                sorted.get(sorted.size() / 4), sorted.get(sorted.size() / 2), sorted.get(sorted.size() * 3 / 4));
    }

    /** Of the ratios of measurements that were made in turns, so that a slow moment of the machine falls on both. */
    static Spread ofRatios(List<Double> values, List<Double> peers) {
        return of(IntStream.range(0, values.size())
                .mapToObj(i -> values.get(i) / peers.get(i))
                .toList());
    }

    public String format(String number) {
        return String.format(
                Locale.ROOT, number + " (" + number + " to " + number + ")", median, lowerQuartile, upperQuartile);
    }
}
