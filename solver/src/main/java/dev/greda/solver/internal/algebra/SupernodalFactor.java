package dev.greda.solver.internal.algebra;

import static dev.greda.solver.internal.algebra.Front.TOP;

import dev.greda.solver.internal.algebra.dense.Kernel;
import dev.greda.solver.internal.algebra.parallel.Workers;
import java.util.Arrays;

/**
 * The result of a {@link Multifrontal} factorisation. Each supernode keeps the pivot columns of its {@link Front}, which
 * hold L D. Right-hand sides go through them together, so that a column is fetched from memory once for all.
 */
final class SupernodalFactor implements Decomposition {
    /** The most right-hand sides in one pass: their rows of a front stay in cache. */
    private static final int WIDEST_PASS = 24;

    private final Schedule schedule;
    private final Supernodes supernodes;
    private final double[][][] columns;
    private final Pivots pivots;
    private final Kernel kernel;

    SupernodalFactor(Schedule schedule, double[][][] columns, Pivots pivots) {
        this.schedule = schedule;
        this.columns = columns;
        this.pivots = pivots;
        supernodes = schedule.supernodes();
        kernel = schedule.kernel();
    }

    @Override
    public Pivots pivots() {
        return pivots;
    }

    /** Threads share out the sides, and also the uncoupled halves of a matrix such as a flat grillage's. */
    @Override
    public void solve(double[][] sides, Part part) {
        int threads = Math.max(1, Math.min(schedule.threads(), (sides.length + 2) / 3));
        int rounds = Math.max(1, (sides.length + WIDEST_PASS * threads - 1) / (WIDEST_PASS * threads));
        int width = Math.max(1, (sides.length + 3 * rounds * threads - 1) / (3 * rounds * threads)) * 3;
        var workers = new Workers(schedule.seam() > 0 ? schedule.threads() : threads);
        int[] halves = {0, schedule.seam(), supernodes.count()};
        workers.forEach((sides.length + width - 1) / width, pass -> {
            double[][] some = Arrays.copyOfRange(sides, pass * width, Math.min(sides.length, (pass + 1) * width));
            if (part != Part.UPPER_HALF) {
                workers.forEach(2, half -> forward(some, halves[half], halves[half + 1], workers));
            }
            if (part != Part.WHOLE) {
                scaleByRoots(some, part == Part.UPPER_HALF);
            }
            if (part != Part.LOWER_HALF) {
                workers.forEach(2, half -> backward(some, halves[half], halves[half + 1], workers));
            }
        });
    }

    private void scaleByRoots(double[][] sides, boolean multiply) {
        for (double[] side : sides) {
            for (int i = 0; i < side.length; i++) {
                double root = Math.sqrt(pivots.value()[i]);
                side[i] = multiply ? side[i] * root : side[i] / root;
            }
        }
    }

    /** Overwrites each b with L⁻¹ b, over the trees from supernode {@code first} up to {@code end}. */
    private void forward(double[][] sides, int first, int end, Workers workers) {
        var local = new double[sides.length][TOP + schedule.largestFront()];
        for (int s = first; s < end; s++) {
            workers.stopIfCancelled();
            double[][] loaded = notZeroAt(sides, supernodes.rows(s), supernodes.passed(s));
            if (loaded.length > 0) {
                forward(s, gather(s, loaded, local));
                scatter(s, 0, local, loaded);
            }
        }
    }

    /** Overwrites each y with L⁻ᵀ D⁻¹ y. */
    private void backward(double[][] sides, int first, int end, Workers workers) {
        var local = new double[sides.length][TOP + schedule.largestFront()];
        for (int s = end - 1; s >= first; s--) {
            workers.stopIfCancelled();
            double[][] moving = notZeroAt(sides, supernodes.rows(s), 0);
            if (moving.length > 0) {
                backward(s, gather(s, moving, local), false);
                scatter(s, supernodes.passed(s), local, moving);
            }
        }
    }

    /** Overwrites x, which is zero except at held equations, with the null vector that has those values there. */
    void extendFromHeld(double[] x) {
        double[][] sides = {x};
        var local = new double[1][TOP + schedule.largestFront()];
        for (int s = supernodes.count() - 1; s >= 0; s--) {
            backward(s, gather(s, sides, local), true);
            scatter(s, supernodes.passed(s), local, sides);
        }
    }

    Supernodes supernodes() {
        return supernodes;
    }

    /** Leaves out the sides that are zero from row {@code first} on, as half of a flat grillage's unknowns often are. */
    private static double[][] notZeroAt(double[][] sides, int[] rows, int first) {
        var found = new double[sides.length][];
        int count = 0;
        for (double[] side : sides) {
            int k = first;
            while (k < rows.length && side[rows[k]] == 0) {
                k++;
            }
            if (k < rows.length) {
                found[count++] = side;
            }
        }
        return leading(found, count);
    }

    private static double[][] leading(double[][] vectors, int count) {
        return count == vectors.length ? vectors : Arrays.copyOf(vectors, count);
    }

    /** Copies each side's rows of a front into {@code local}, and returns the vectors of it that now hold them. */
    private double[][] gather(int s, double[][] sides, double[][] local) {
        int[] rows = supernodes.rows(s);
        for (int v = 0; v < sides.length; v++) {
            double[] from = sides[v];
            double[] to = local[v];
            for (int k = 0; k < rows.length; k++) {
                to[TOP + k] = from[rows[k]];
            }
        }
        return leading(local, sides.length);
    }

    private void scatter(int s, int first, double[][] local, double[][] sides) {
        int[] rows = supernodes.rows(s);
        for (int v = 0; v < sides.length; v++) {
            double[] from = local[v];
            double[] to = sides[v];
            for (int k = first; k < rows.length; k++) {
                to[rows[k]] = from[TOP + k];
            }
        }
    }

    private void forward(int s, double[][] local) {
        double[][] own = columns[s];
        int passed = supernodes.passed(s);
        var m = new double[9];
        int j = own.length - 1;
        for (; j >= 2; j -= 3) {
            int shared = TOP + passed + j - 2;
            int v = 0;
            for (; v + 3 <= local.length; v += 3) {
                for (int i = 0; i < 3; i++) {
                    forwardTriangle(s, j, local[v + i], m, i);
                }
                kernel.addThreeToThree(local, v, own, j, m, TOP, shared);
            }
            for (; v < local.length; v++) {
                forwardTriangle(s, j, local[v], m, 0);
                kernel.addThree(local[v], own[j], m[0], own[j - 1], m[3], own[j - 2], m[6], TOP, shared);
            }
        }
        for (; j >= 0; j--) {
            for (double[] x : local) {
                kernel.addOne(x, own[j], -overPivot(x[TOP + passed + j], s, passed + j), TOP, TOP + passed + j);
            }
        }
    }

    /** Eliminates pivots j, j - 1 and j - 2 among themselves, and notes their multipliers for the other rows. */
    private void forwardTriangle(int s, int j, double[] x, double[] multipliers, int slot) {
        int passed = supernodes.passed(s);
        for (int step = 0; step < 3; step++) {
            int k = passed + j - step;
            double multiplier = -overPivot(x[TOP + k], s, k);
            multipliers[3 * step + slot] = multiplier;
            for (int i = TOP + passed + j - 2; i < TOP + k; i++) {
                x[i] = kernel.multiplyAdd(columns[s][j - step][i], multiplier, x[i]);
            }
        }
    }

    /** Finds a supernode's unknowns from the later ones. Held unknowns become zero, or keep their values. */
    void backward(int s, double[][] local, boolean keepHeld) {
        double[][] own = columns[s];
        int passed = supernodes.passed(s);
        var sums = new double[9];
        int j = 0;
        for (; j + 3 <= own.length; j += 3) {
            int shared = TOP + passed + j;
            int v = 0;
            for (; v + 3 <= local.length; v += 3) {
                kernel.dotThreeByThree(local, v, own, j, sums, TOP, shared);
                for (int i = 0; i < 9; i++) {
                    finish(s, j + i % 3, local[v + i / 3], sums[i], shared, keepHeld);
                }
            }
            for (; v < local.length; v++) {
                kernel.dotThree(local[v], own, j, sums, TOP, shared);
                for (int i = 0; i < 3; i++) {
                    finish(s, j + i, local[v], sums[i], shared, keepHeld);
                }
            }
        }
        for (; j < own.length; j++) {
            for (double[] x : local) {
                finish(s, j, x, 0, TOP, keepHeld);
            }
        }
    }

    /** Finds unknown j, given the part of its dot product that lies before row {@code from}. */
    private void finish(int s, int j, double[] x, double sum, int from, boolean keepHeld) {
        int k = supernodes.passed(s) + j;
        double pivot = pivots.value()[supernodes.rows(s)[k]];
        if (pivot != 0) {
            x[TOP + k] = (x[TOP + k] - kernel.dot(sum, x, columns[s][j], from, TOP + k)) / pivot;
        } else if (!keepHeld) {
            x[TOP + k] = 0;
        }
    }

    private double overPivot(double value, int s, int k) {
        double pivot = pivots.value()[supernodes.rows(s)[k]];
        return pivot == 0 ? 0 : value / pivot;
    }
}
