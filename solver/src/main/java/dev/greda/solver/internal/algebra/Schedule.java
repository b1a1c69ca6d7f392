package dev.greda.solver.internal.algebra;

import dev.greda.solver.internal.algebra.dense.Kernel;
import java.util.Arrays;

/** How a multifrontal factorisation is shared between threads, and the memory that it will take. */
final class Schedule {
    /** Below this, starting threads costs more than they save. */
    private static final double FLOPS_WORTH_THREADS = 2e8;

    private static final int SUBTREES_PER_THREAD = 16;

    /** An array's header and the reference to it. */
    private static final int BYTES_PER_ARRAY = 24;

    private final Supernodes supernodes;
    private final Kernel kernel;
    private final int threads;
    private final double flops;
    private final int largestFront;
    private final int[] firstDescendant;
    private final int[] roots;
    private final int seam;

    Schedule(Supernodes supernodes, int threadsAllowed) {
        this.supernodes = supernodes;
        var work = new double[supernodes.count()];
        firstDescendant = new int[supernodes.count()];
        Arrays.fill(firstDescendant, Integer.MAX_VALUE);
        double total = 0;
        int largest = 0;
        for (int s = 0; s < work.length; s++) {
            total += supernodes.flops(s);
            largest = Math.max(largest, supernodes.rows(s).length);
            work[s] += supernodes.flops(s);
            firstDescendant[s] = Math.min(firstDescendant[s], s);
            int parent = supernodes.parent(s);
            if (parent != Supernodes.NONE) {
                work[parent] += work[s];
                firstDescendant[parent] = Math.min(firstDescendant[parent], firstDescendant[s]);
            }
        }
        flops = total;
        kernel = Kernel.forFlops(total);
        largestFront = largest;
        threads = total < FLOPS_WORTH_THREADS ? 1 : threadsAllowed;
        roots = rootsOfSubtrees(work, total / SUBTREES_PER_THREAD / threads);
        seam = seam(supernodes);
    }

    private static int seam(Supernodes supernodes) {
        int middle = supernodes.count() / 2;
        int best = 0;
        for (int s = 1; s < supernodes.count(); s++) {
            if (supernodes.parent(s - 1) == Supernodes.NONE && Math.abs(s - middle) < Math.abs(best - middle)) {
                best = s;
            }
        }
        return best;
    }

    /** Finds the largest subtrees within a limit of work. A leaf is always within it. */
    private int[] rootsOfSubtrees(double[] work, double limit) {
        var found = new int[work.length];
        int count = 0;
        for (int s = 0; s < work.length; s++) {
            int parent = supernodes.parent(s);
            if ((work[s] <= limit || firstDescendant[s] == s) && (parent == Supernodes.NONE || work[parent] > limit)) {
                found[count++] = s;
            }
        }
        return Arrays.copyOf(found, count);
    }

    Supernodes supernodes() {
        return supernodes;
    }

    Kernel kernel() {
        return kernel;
    }

    int threads() {
        return threads;
    }

    double flops() {
        return flops;
    }

    int largestFront() {
        return largestFront;
    }

    int subtrees() {
        return roots.length;
    }

    int first(int subtree) {
        return firstDescendant[roots[subtree]];
    }

    int root(int subtree) {
        return roots[subtree];
    }

    /** Returns the start of the tree that begins nearest the middle, or 0. No row lies on both sides of it. */
    int seam() {
        return seam;
    }

    /**
     * Predicts the bytes of all columns, by following the {@link ColumnPool} through the work of one thread. Further
     * threads have fronts of their own open, for which each doubling of their number is allowed one more of the largest.
     */
    long bytes(boolean keepsFactor) {
        var spare = new int[largestFront];
        long total = 0;
        for (int s = 0; s < supernodes.count(); s++) {
            int order = supernodes.rows(s).length;
            for (int k = 0; k < order; k++) {
                if (spare[k] > 0) {
                    spare[k]--;
                } else {
                    total += (long) Double.BYTES * Front.columnLength(k) + BYTES_PER_ARRAY;
                }
            }
            for (int c = supernodes.firstChild(s); c != Supernodes.NONE; c = supernodes.nextSibling(c)) {
                release(spare, 0, supernodes.passed(c));
            }
            if (!keepsFactor) {
                release(spare, supernodes.passed(s), order);
            }
        }
        int doublings = Integer.SIZE - Integer.numberOfLeadingZeros(threads - 1);
        return total + (long) doublings * largestFront * largestFront * Double.BYTES / 2;
    }

    private static void release(int[] spare, int first, int end) {
        for (int k = first; k < end; k++) {
            spare[k]++;
        }
    }
}
