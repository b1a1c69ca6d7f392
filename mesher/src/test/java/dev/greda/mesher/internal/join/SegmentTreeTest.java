package dev.greda.mesher.internal.join;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.greda.solver.internal.algebra.parallel.Workers;
import dev.greda.solver.internal.geometry.Vec3;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SegmentTreeTest {
    private static final double MARGIN = 0.03;

    private static SegmentTree tree(List<double[]> lines, double margin) {
        var segments = new double[lines.size() * SegmentTree.STRIDE];
        for (int i = 0; i < lines.size(); i++) {
            SegmentTree.put(segments, i, lines.get(i), margin);
        }
        return new SegmentTree(segments, new Workers(2));
    }

    private static Vec3 any(Random random, double size) {
        return new Vec3(random.nextDouble() - 0.5, random.nextDouble() - 0.5, 0.1 * random.nextDouble()).times(size);
    }

    @Test
    void findsEveryPairThatTryingAllWould() {
        var random = new Random(1);
        var lines = IntStream.range(0, 1200)
                .mapToObj(i -> {
                    var start = any(random, 10);
                    var line = i % 3 == 0 ? new Vec3(9, 7, 1) : any(random, Math.pow(10, 1 - i % 4));
                    return Route.line(start, start.plus(line));
                })
                .toList();
        var found = new HashSet<List<Integer>>();
        tree(lines, MARGIN).pairsWithin((a, b) -> assertTrue(found.add(List.of(Math.min(a, b), Math.max(a, b)))));
        int near = 0;
        for (int a = 0; a < lines.size(); a++) {
            for (int b = a + 1; b < lines.size(); b++) {
                if (Approach.of(lines.get(a), lines.get(b)).gap() <= 2 * MARGIN) {
                    assertTrue(found.contains(List.of(a, b)));
                    near++;
                }
            }
        }
        assertTrue(near > 500, "the sample must hold near pairs");
    }

    @Test
    void noPointOfEitherSegmentIsNearerThanTheApproach() {
        var random = new Random(2);
        for (int trial = 0; trial < 300; trial++) {
            var a = any(random, 1);
            var b = trial % 5 == 0 ? a : any(random, 1);
            var c = any(random, 1);
            var d = trial % 3 == 0 ? c.plus(b.minus(a).times(0.7)) : any(random, 1);
            var approach = Approach.of(Route.line(a, b), Route.line(c, d));
            assertEquals(
                    a.towards(b, approach.first()).distanceTo(c.towards(d, approach.second())), approach.gap(), 1e-12);
            for (int k = 0; k < 21 * 21; k++) {
                int row = k / 21;
                assertTrue(a.towards(b, row / 20.0).distanceTo(c.towards(d, k % 21 / 20.0)) >= approach.gap() - 1e-12);
            }
        }
    }

    @Test
    void longDiagonalsAndHubsDoNotMeetEveryOtherSegment() {
        int count = 20_000;
        List<IntFunction<double[]>> families = List.of(
                i -> Route.line(new Vec3(i * 0.01, 0, 0), new Vec3(i * 0.01 + 500, 500, 500)),
                i -> Route.line(Vec3.ZERO, new Vec3(100 * Math.cos(i * 3e-4), 100 * Math.sin(i * 3e-4), 50)));
        for (var family : families) {
            var visits = new long[1];
            tree(IntStream.range(0, count).mapToObj(family).toList(), 1e-4).pairsWithin((a, b) -> visits[0]++);
            assertTrue(visits[0] < 30L * count, visits[0] + " pairs");
        }
    }
}
