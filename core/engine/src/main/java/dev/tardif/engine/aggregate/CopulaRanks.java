package dev.tardif.engine.aggregate;

import dev.tardif.engine.ParallelLoop;
import dev.tardif.numerics.random.Draws;
import java.util.Arrays;

/** Draws from a Gaussian or Student copula, as each simulation's rank within each segment. */
final class CopulaRanks {
    private static final int BLOCK = 1000;

    private CopulaRanks() {}

    /** Returns ranks by segment, then simulation. Zero degrees of freedom stand for the Gaussian copula. */
    static int[][] draw(CorrelationMatrix correlations, int degrees, int count, long seed, int threads) {
        double[][] root = correlations.root();
        double[][] scores = new double[root.length][count];
        ParallelLoop.run((count + BLOCK - 1) / BLOCK, seed, threads, (block, random) -> {
            Draws draws = new Draws(random);
            double[] normals = new double[root.length];
            for (int simulation = block * BLOCK; simulation < Math.min(count, (block + 1) * BLOCK); simulation++) {
                for (int segment = 0; segment < normals.length; segment++) {
                    normals[segment] = draws.normal();
                }
                // Student's vector is the normal one over √(χ²/ν), and constants do not change ranks.
                double scale = degrees == 0 ? 1 : 1 / Math.sqrt(draws.gamma(degrees / 2.0));
                for (int segment = 0; segment < normals.length; segment++) {
                    double score = 0;
                    for (int factor = 0; factor < normals.length; factor++) {
                        score += root[segment][factor] * normals[factor];
                    }
                    scores[segment][simulation] = scale * score;
                }
            }
        });
        int[][] ranks = new int[root.length][];
        ParallelLoop.run(root.length, seed, threads, (segment, unused) -> {
            double[] sorted = scores[segment].clone();
            Arrays.sort(sorted);
            ranks[segment] = Arrays.stream(scores[segment])
                    .mapToInt(score -> Arrays.binarySearch(sorted, score))
                    .toArray();
        });
        return ranks;
    }
}
