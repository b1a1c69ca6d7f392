package dev.greda.mesher.internal.join;

import dev.greda.solver.internal.algebra.parallel.Workers;

/**
 * A hierarchy of bounds over line segments, each with a margin. A point is a segment of no length.
 *
 * <p>The tree splits on the six coordinates of both ends, so long and short segments, and segments of different
 * direction, fall into different branches. A branch is bounded by a box and, where it is a slender skew bundle that a
 * box would fit badly, by a capsule too. No cell size has to suit the model.
 */
final class SegmentTree {
    /** Values for each segment: start, end, margin. */
    static final int STRIDE = 7;

    private static final int MARGIN = 6;
    private static final int LEAF = 6;
    private static final int SIZE_WORTH_SHARING = 5000;

    /** Receives two segments, by their position in the input, that may come within the sum of their margins. */
    interface Pairs {
        void accept(int first, int second);
    }

    private final double[] segments;
    private final int[] ids;
    private final Workers workers;
    private final Branch root;

    /** Takes over the array and reorders it. */
    SegmentTree(double[] segments, Workers workers) {
        this.segments = segments;
        this.workers = workers;
        ids = new int[segments.length / STRIDE];
        for (int i = 0; i < ids.length; i++) {
            ids[i] = i;
            orient(i * STRIDE);
        }
        root = new Branch(0, ids.length, new double[2 * STRIDE]);
    }

    /** Writes a segment, given by its start and end, into an array for the constructor. */
    static void put(double[] segments, int position, double[] line, double margin) {
        System.arraycopy(line, 0, segments, position * STRIDE, MARGIN);
        segments[position * STRIDE + MARGIN] = margin;
    }

    /** Visits each near pair once. Segments that share an end may be left out. */
    void pairsWithin(Pairs pairs) {
        within(root, pairs);
    }

    /** Visits each near pair of a segment of this tree and one of the other. Those that share an end may be left out. */
    void pairsWith(SegmentTree other, Pairs pairs) {
        if (ids.length > 0 && other.ids.length > 0) {
            between(root, other, other.root, pairs);
        }
    }

    private void within(Branch branch, Pairs pairs) {
        workers.stopIfCancelled();
        if (branch.isLeaf()) {
            for (int i = branch.from; i < branch.to; i++) {
                visit(i, this, i + 1, branch.to, pairs);
            }
        } else {
            within(branch.left, pairs);
            within(branch.right, pairs);
            between(branch.left, this, branch.right, pairs);
        }
    }

    private void between(Branch a, SegmentTree other, Branch b, Pairs pairs) {
        if (!a.mayMeet(b)) {
            return;
        }
        if (a.isLeaf() && b.isLeaf()) {
            for (int i = a.from; i < a.to; i++) {
                visit(i, other, b.from, b.to, pairs);
            }
        } else if (b.isLeaf() || (!a.isLeaf() && a.radius >= b.radius)) {
            between(a.left, other, b, pairs);
            between(a.right, other, b, pairs);
        } else {
            between(a, other, b.left, pairs);
            between(a, other, b.right, pairs);
        }
    }

    private void visit(int i, SegmentTree other, int from, int to, Pairs pairs) {
        for (int j = from; j < to; j++) {
            if (boxesMeet(segments, i * STRIDE, other.segments, j * STRIDE)) {
                pairs.accept(ids[i], other.ids[j]);
            }
        }
    }

    private static boolean boxesMeet(double[] a, int i, double[] b, int j) {
        double margin = a[i + MARGIN] + b[j + MARGIN];
        for (int k = 0; k < 3; k++) {
            double a0 = a[i + k];
            double a1 = a[i + k + 3];
            double b0 = b[j + k];
            double b1 = b[j + k + 3];
            if ((a0 < a1 ? a0 : a1) > (b0 > b1 ? b0 : b1) + margin
                    || (b0 < b1 ? b0 : b1) > (a0 > a1 ? a0 : a1) + margin) {
                return false;
            }
        }
        return true;
    }

    /** Points parallel segments the same way, by a direction that no usual member is square to. */
    private void orient(int at) {
        var s = segments;
        if ((s[at + 3] - s[at]) + 0.618 * (s[at + 4] - s[at + 1]) + 0.271 * (s[at + 5] - s[at + 2]) < 0) {
            exchange(at, at + 3, 3);
        }
    }

    /** Hoare's selection: puts the segment of the given rank by one coordinate in its place. */
    private void select(int from, int to, int rank, int coordinate) {
        int low = from;
        int high = to - 1;
        long random = rank;
        while (low < high) {
            random = random * 6364136223846793005L + 1442695040888963407L;
            double pivot = segments[(low + (int) ((random >>> 33) % (high - low + 1))) * STRIDE + coordinate];
            int i = low;
            int j = high;
            while (i <= j) {
                while (segments[i * STRIDE + coordinate] < pivot) {
                    i++;
                }
                while (segments[j * STRIDE + coordinate] > pivot) {
                    j--;
                }
                if (i <= j) {
                    swap(i++, j--);
                }
            }
            low = j < rank ? i : low;
            high = rank < i ? j : high;
        }
    }

    private void swap(int i, int j) {
        int id = ids[i];
        ids[i] = ids[j];
        ids[j] = id;
        exchange(i * STRIDE, j * STRIDE, STRIDE);
    }

    private void exchange(int first, int second, int count) {
        for (int k = 0; k < count; k++) {
            double kept = segments[first + k];
            segments[first + k] = segments[second + k];
            segments[second + k] = kept;
        }
    }

    /** A run of segments and its bounds. A leaf is its own two children. */
    private final class Branch {
        final int from;
        final int to;
        final Branch left;
        final Branch right;
        /** The lowest and the highest corner. */
        final double[] box = new double[6];
        /** From the middle of all starts to the middle of all ends: every segment is within the radius of it. */
        final double[] axis = new double[6];

        final double radius;
        final boolean slender;
        /** Where in the axis the end that all segments share stands, or -1. */
        final int hub;

        Branch(int from, int to, double[] range) {
            this.from = from;
            this.to = to;
            measure(from, to, range);
            double margin = range[STRIDE + MARGIN];
            int widest = 0;
            for (int k = 0; k < 6; k++) {
                axis[k] = (range[k] + range[STRIDE + k]) / 2;
                widest = range[STRIDE + k] - range[k] > range[STRIDE + widest] - range[widest] ? k : widest;
            }
            for (int k = 0; k < 3; k++) {
                box[k] = Math.min(range[k], range[k + 3]) - margin;
                box[k + 3] = Math.max(range[STRIDE + k], range[STRIDE + k + 3]) + margin;
            }
            double starts = distance(range, 0, STRIDE) / 2;
            double ends = distance(range, 3, STRIDE + 3) / 2;
            radius = Math.max(starts, ends) + margin;
            slender = distance(axis, 0, 3) > 4 * radius;
            hub = starts == 0 ? 0 : ends == 0 ? 3 : -1;
            if (to - from <= LEAF) {
                left = this;
                right = this;
            } else {
                int middle = (from + to) >>> 1;
                select(from, to, middle, widest);
                var halves = halves(from, middle, to, range);
                left = halves[0];
                right = halves[1];
            }
        }

        boolean isLeaf() {
            return to - from <= LEAF;
        }

        boolean mayMeet(Branch other) {
            for (int k = 0; k < 3; k++) {
                if (box[k] > other.box[k + 3] || other.box[k] > box[k + 3]) {
                    return false;
                }
            }
            if (hub >= 0 && other.hub >= 0 && sharesHub(other)) {
                return false;
            }
            return !(slender || other.slender) || Approach.of(axis, other.axis).gap() <= radius + other.radius;
        }

        private boolean sharesHub(Branch other) {
            return axis[hub] == other.axis[other.hub]
                    && axis[hub + 1] == other.axis[other.hub + 1]
                    && axis[hub + 2] == other.axis[other.hub + 2];
        }
    }

    private Branch[] halves(int from, int middle, int to, double[] range) {
        if (to - from < SIZE_WORTH_SHARING) {
            return new Branch[] {new Branch(from, middle, range), new Branch(middle, to, range)};
        }
        var halves = new Branch[2];
        workers.both(
                () -> halves[0] = new Branch(from, middle, new double[range.length]),
                () -> halves[1] = new Branch(middle, to, new double[range.length]));
        return halves;
    }

    /** Fills the range with the least and then the greatest of each value. */
    private void measure(int from, int to, double[] range) {
        for (int k = 0; k < STRIDE; k++) {
            double least = Double.MAX_VALUE;
            double greatest = -Double.MAX_VALUE;
            for (int i = from * STRIDE + k; i < to * STRIDE; i += STRIDE) {
                double value = segments[i];
                least = value < least ? value : least;
                greatest = value > greatest ? value : greatest;
            }
            range[k] = least;
            range[STRIDE + k] = greatest;
        }
    }

    private static double distance(double[] values, int first, int second) {
        double x = values[first] - values[second];
        double y = values[first + 1] - values[second + 1];
        double z = values[first + 2] - values[second + 2];
        return Math.sqrt(x * x + y * y + z * z);
    }
}
