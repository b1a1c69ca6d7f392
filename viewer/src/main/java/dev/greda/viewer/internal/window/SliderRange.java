package dev.greda.viewer.internal.window;

import dev.greda.viewer.internal.scene.Ticks;
import java.util.Arrays;

/** The travel of a parameter's slider, in round steps. */
record SliderRange(double min, double max, double step) {
    /** From a quarter of a value to its double. A bare whole number may be a count or a switch, and stays whole. */
    static SliderRange around(double value, boolean bare) {
        if (bare && value == Math.rint(value) && Math.abs(value) < 100) {
            return new SliderRange(value > 1 ? 1 : Math.min(0, 2 * value), Math.max(1, 2 * value), 1);
        }
        return value == 0 ? new SliderRange(0, 100, 1) : over(value / 4, 2 * value);
    }

    static SliderRange over(double... values) {
        var extremes = Arrays.stream(values).summaryStatistics();
        double span = extremes.getMax() - extremes.getMin();
        return new SliderRange(extremes.getMin(), extremes.getMax(), span > 0 ? Ticks.step(span, 200) : 1);
    }

    /** An end that has been written to eight digits is still in the range. */
    boolean contains(double value) {
        double slack = 1e-7 * Math.abs(value);
        return value >= min - slack && value <= max + slack;
    }

    double snap(double value) {
        return Math.max(min, Math.min(max, step * Math.rint(value / step)));
    }
}
