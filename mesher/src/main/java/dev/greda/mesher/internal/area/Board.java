package dev.greda.mesher.internal.area;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** One board of a one-way floor. It is simply supported from beam to beam, and runs on over the outer ones. */
final class Board {
    /** An overhang is held down by a beam that is at least this part of its length further in. */
    static final double SHORTEST_BACK_SPAN = 0.25;

    private final double[] places;
    /** The beams from first to last; of those that lie in one place, the one of lowest rank. */
    private final List<Integer> beams = new ArrayList<>();

    private final double[] shares;
    private final double[] moments;

    Board(double[] places, IntUnaryOperator rank, double tolerance) {
        this.places = places;
        shares = new double[places.length];
        moments = new double[places.length];
        var sorted = IntStream.range(0, places.length).boxed().sorted(Comparator.comparingDouble(i -> places[i]));
        for (int beam : sorted.toList()) {
            int last = beams.size() - 1;
            if (last < 0 || places[beam] - place(last) > tolerance) {
                beams.add(beam);
            } else if (rank.applyAsInt(beam) < rank.applyAsInt(beams.get(last))) {
                beams.set(last, beam);
            }
        }
    }

    /** Returns the length of board that a beam carries, which is negative where it holds an overhang down. */
    double share(int beam) {
        return shares[beam];
    }

    /** Returns the first moment of that length about the beam, where no second beam can take it. */
    double moment(int beam) {
        return moments[beam];
    }

    double largest() {
        double largest = 0;
        for (double share : shares) {
            largest = Math.max(largest, Math.abs(share));
        }
        return largest;
    }

    void load(double from, double to) {
        int last = beams.size() - 1;
        overhang(from, Math.min(to, place(0)), 0, 1);
        for (int i = 0; i < last; i++) {
            lever(Math.max(from, place(i)), Math.min(to, place(i + 1)), i, i + 1);
        }
        overhang(Math.max(from, place(last)), to, last, -1);
    }

    private void overhang(double from, double to, int outer, int inwards) {
        if (to <= from) {
            return;
        }
        double reach = Math.max(place(outer) - from, to - place(outer));
        for (int inner = outer + inwards; inner >= 0 && inner < beams.size(); inner += inwards) {
            if (Math.abs(place(inner) - place(outer)) >= SHORTEST_BACK_SPAN * reach) {
                lever(from, to, outer, inner);
                return;
            }
        }
        shares[beams.get(outer)] += to - from;
        moments[beams.get(outer)] += (to - from) * ((from + to) / 2 - place(outer));
    }

    private void lever(double from, double to, int first, int second) {
        if (to > from) {
            double part = ((from + to) / 2 - place(first)) / (place(second) - place(first));
            shares[beams.get(first)] += (to - from) * (1 - part);
            shares[beams.get(second)] += (to - from) * part;
        }
    }

    private double place(int position) {
        return places[beams.get(position)];
    }
}
