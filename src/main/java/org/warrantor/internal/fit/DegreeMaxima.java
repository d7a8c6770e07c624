package org.warrantor.internal.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.warrantor.internal.fit.model.Model;
import org.warrantor.internal.fit.model.ModelTerm;

/**
 * Finds the maxima of a likelihood over the whole range of the repair degrees, where there are often several. The law is
 * fitted at each node of a grid that is finest next to 0 and 1, and each of the grid's highest peaks is then climbed.
 */
final class DegreeMaxima {
    private static final int MOST_PEAKS = 4;
    private static final double ROUGH = 1e-4;

    /** A peak of the grid that is further below the highest cannot reach it, nor enter its intervals. */
    private static final double HOPELESS = 50;

    private DegreeMaxima() {}

    /** Evenly spaced in the degree's coordinate. */
    static double[] grid(int steps, double top) {
        double[] grid = new double[steps + 1];
        for (int i = 0; i <= steps; i++) {
            grid[i] = Math.min(top, ModelTerm.DEGREE.value(Math.PI / 2 * i / steps));
        }
        return grid;
    }

    /** @param repeats whether two repairs share an instant, which makes a rise towards degree 1 meaningless */
    static Fit fit(Likelihood likelihood, Model model, boolean repeats) {
        boolean capped = repeats && model.estimates(ModelTerm.DEGREE);
        double[] degrees = model.estimates(ModelTerm.DEGREE)
                ? grid(24, capped ? HistoryLikelihood.NEARLY_PERFECT : 1)
                : new double[1];
        double[] visits = model.estimates(ModelTerm.MAINTENANCE_DEGREE) ? grid(3, 1) : new double[1];
        LocalMaximum[][] nodes = new LocalMaximum[degrees.length][visits.length];
        for (int i = 0; i < degrees.length; i++) {
            for (int j = 0; j < visits.length; j++) {
                Model held =
                        holding(holding(model, ModelTerm.DEGREE, degrees[i]), ModelTerm.MAINTENANCE_DEGREE, visits[j]);
                nodes[i][j] = likelihood.maximum(held, i == 0 ? null : nodes[i - 1][j].values(), ROUGH);
            }
        }
        List<LocalMaximum> peaks = new ArrayList<>();
        for (int i = 0; i < degrees.length - (capped ? 1 : 0); i++) {
            for (int j = 0; j < visits.length; j++) {
                if (isPeak(nodes, i, j)) {
                    peaks.add(nodes[i][j]);
                }
            }
        }
        peaks.sort(Comparator.comparingDouble(peak -> -peak.logLikelihood()));
        List<Fit> fits = new ArrayList<>();
        NoFit failure = new NoFit(
                "two repairs at one instant make the likelihood rise without limit towards degree 1, and it has no other maximum");
        for (LocalMaximum peak : peaks.subList(0, Math.min(MOST_PEAKS, peaks.size()))) {
            try {
                if (peak.logLikelihood() >= peaks.get(0).logLikelihood() - HOPELESS) {
                    Fit fit = Fit.of(likelihood, model, peak.values());
                    if (!capped || fit.value(ModelTerm.DEGREE) < HistoryLikelihood.NEARLY_PERFECT) {
                        fits.add(fit);
                    }
                }
            } catch (NoFit e) {
                if (fits.isEmpty()) { // the highest peak has no top, so no lower one is the maximum
                    throw e;
                }
            }
        }
        if (fits.isEmpty()) {
            throw failure;
        }
        fits.sort(Comparator.comparingDouble(fit -> -fit.logLikelihood()));
        return fits.get(0).beside(fits.subList(1, fits.size()));
    }

    private static Model holding(Model model, ModelTerm term, double value) {
        return model.estimates(term) ? model.holding(term, value) : model;
    }

    private static boolean isPeak(LocalMaximum[][] nodes, int i, int j) {
        for (int a = Math.max(0, i - 1); a <= Math.min(nodes.length - 1, i + 1); a++) {
            for (int b = Math.max(0, j - 1); b <= Math.min(nodes[a].length - 1, j + 1); b++) {
                if (nodes[a][b].logLikelihood() > nodes[i][j].logLikelihood()) {
                    return false;
                }
            }
        }
        return true;
    }
}
