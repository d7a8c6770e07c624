package org.warrantor.internal.evaluate.recursion;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.figure.Scheme;
import org.warrantor.internal.lifetime.Law;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.numerics.Chebyshev;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.numerics.FixedPoint;
import org.warrantor.internal.numerics.Quadrature;
import org.warrantor.internal.numerics.Resolution;
import org.warrantor.internal.numerics.Warp;
import org.warrantor.internal.repair.Unit;

/**
 * Solves for U(t, A), the value just after a claim, in zones where any number of claims may change the unit. There U
 * stands on both sides of the {@link Recursion}: a Volterra equation if the age after a claim follows from the time
 * (every failure replaced, or Kijima I with one degree), and its like over time and age otherwise.
 *
 * <p>The sweep goes backward in time, by collocation at Chebyshev points on one {@link Slab} after another. A slab is
 * shortened, or split in age, until its highest coefficients are below the tolerance; the next may be four times as
 * long. That grades the mesh towards the cusps that a hazard infinite at 0 leaves, and crosses a long horizon, where U
 * is nearly a straight line, in a few steps. Convergence is geometric in the order where U is smooth between the lines
 * of the {@link Mesh}. It needs the state to be the age alone, so a repair that alters the law ends it.
 */
public final class Sweep implements Sequel {
    /** Elimination copes with a slab of many lives. It is kept for a track of so many unknowns; on an area iteration is far cheaper. */
    private static final int DIRECT = 100;

    /** Bounds the memory of the slabs and of one slab's system, at about 30 MB each. */
    private static final int MOST_NODES = 200_000;

    private static final int MOST_UNKNOWNS = 5000;

    private final Recursion recursion;
    private final Timeline line;
    private final @Nullable Mesh[] meshes;

    /** For each zone, the slabs from the last in time to the first. */
    private final List<List<Slab>> slabs = new ArrayList<>();

    private @Nullable Slab open;
    private int openZone;
    private double[] @Nullable [] row = new double[0][];
    private int nodes;

    private Sweep(Recursion recursion, @Nullable Mesh[] meshes) {
        this.recursion = recursion;
        this.line = recursion.line;
        this.meshes = meshes;
        for (int z = 0; z < meshes.length; z++) {
            slabs.add(new ArrayList<>());
        }
    }

    /** Solves the zones that need it and hands the values to the recursion. Returns the method that this amounts to. */
    public static Scheme prepare(Recursion recursion) {
        Timeline line = recursion.line;
        ZoneTraits traits = recursion.traits;
        boolean repeats = false;
        int nested = 0;
        boolean byAge = false;
        for (int z = 0; z < line.zones(); z++) {
            boolean entered = traits.entered(z);
            repeats |= entered && traits.changes(z, true);
            byAge |= line.zoneAge[z] < Double.POSITIVE_INFINITY;
            nested += entered && byAge && traits.changes(z, false) ? 1 : 0;
        }
        // Zones that end by age meet no landmark, so their integrals would nest.
        boolean everyZone = line.plan.model().movesAgeOnly() && (repeats ? nested > 0 : nested > 3);
        if (!repeats && !everyZone) {
            return Scheme.QUADRATURE;
        }
        Mesh[] meshes = new Mesh[line.zones()];
        Scheme scheme = Scheme.VOLTERRA;
        for (int z = 0; z < meshes.length; z++) {
            if (traits.entered(z) && traits.changes(z, !everyZone)) {
                meshes[z] = new Mesh(line, z, traits.earliest[z]);
                scheme = meshes[z].trackOnly ? scheme : Scheme.SWEEP;
            }
        }
        Sweep sweep = new Sweep(recursion, meshes);
        recursion.use(sweep);
        for (int z = meshes.length - 1; z >= 0; z--) {
            if (meshes[z] != null) {
                sweep.march(z, meshes[z]);
            }
        }
        return scheme;
    }

    private void march(int zone, Mesh mesh) {
        double tolerance = recursion.resolution.tolerance();
        int order = recursion.resolution.order();
        Chebyshev inTime = Chebyshev.of(mesh.trackOnly ? order * 3 / 2 : order);
        double life = line.life();
        double length = mesh.trackOnly ? life : life / 2;
        for (int piece = mesh.times.length - 1; piece >= 0; piece--) {
            double start = piece == 0 ? recursion.traits.earliest[zone] : mesh.times[piece - 1];
            double to = mesh.times[piece];
            List<Edge> edges = mesh.edgesAt((start + to) / 2);
            double prepared = Double.NaN;
            while (to > start) {
                double from = to - start < 1.3 * length ? start : to - length;
                Warp warp = mesh.renews() && to == mesh.times[piece] && !recursion.onset.smooth()
                        ? new Warp(to, recursion.onset.inTime())
                        : Warp.NONE;
                // A walk that starts within the gap of a change is taken to start at it, so no node may lie there.
                Warp.Span times =
                        warp.over(from, warp.power() == 1 ? to : to - Math.min(10 * line.gap, (to - from) / 100));
                Slab slab = new Slab(
                        from,
                        to,
                        times,
                        mesh.track,
                        edges,
                        line.customer.populations().size(),
                        inTime,
                        Chebyshev.of(order));
                if (to != prepared && !mesh.trackOnly) { // a slab that is tried again is no longer than before
                    recursion.preparePause(slab.oldestAtEnd());
                    prepared = to;
                }
                if (!solve(zone, slab)) {
                    length = (to - from) / 2;
                    continue;
                }
                double share = slab.timeShare(life);
                double rough = 0;
                for (int cell = 0; cell < slab.values.length; cell++) {
                    rough = Math.max(rough, share * slab.ageShare(cell, life) * slab.roughness(cell, false));
                }
                double factor = 0.9 * Math.pow(tolerance / (rough + 1e-300), 1.0 / inTime.size());
                List<Edge> refined = slab.refinedEdges(tolerance / share, life);
                boolean tooLong = rough > tolerance && to - from > 1e3 * line.gap;
                if (tooLong) {
                    boolean atCusp = rough > 100 * tolerance && to == mesh.times[piece];
                    length = (to - from) * Math.max(atCusp ? 0.1 : 0.25, Math.min(0.6, factor * factor));
                }
                if (refined != null && !(tooLong && rough > 100 * tolerance)) {
                    edges = refined;
                }
                if (!tooLong && refined == null) {
                    keep(zone, slab);
                    length = Math.max(length, (to - from) * Math.min(4, factor));
                    to = from;
                }
            }
        }
    }

    private void keep(int zone, Slab slab) {
        slab.pack();
        slabs.get(zone).add(slab);
        nodes += unknowns(slab);
        if (nodes > MOST_NODES) {
            throw new Budget.Exceeded();
        }
    }

    private static int unknowns(Slab slab) {
        int unknowns = 0;
        for (double[][] cell : slab.values) {
            unknowns += cell.length;
        }
        return unknowns;
    }

    private boolean solve(int zone, Slab slab) {
        int unknowns = unknowns(slab);
        if (unknowns > MOST_UNKNOWNS) {
            throw new Budget.Exceeded();
        }
        open = slab;
        openZone = zone;
        int visits = Cuts.countUpTo(line.visitTime, (slab.from + slab.to) / 2);
        double[][][][] rows = new double[slab.values.length][][][];
        for (int cell = 0; cell < rows.length; cell++) {
            Law law = line.customer.populations().get(cell / slab.strips()).law();
            Quadrature quadrature = quadratureFor(slab, cell);
            rows[cell] = new double[slab.values[cell].length][rows.length][];
            for (int node = 0; node < rows[cell].length; node++) {
                row = rows[cell][node];
                Walk walk =
                        new Walk(line, slab.time(cell, node), Unit.at(law, slab.age(cell, node)), zone, true, visits);
                // The way on from the slab's end is shared, but for a track, which has few nodes, and a steep onset,
                // whose
                // youngest nodes need more digits than an interpolant keeps for them.
                walk.pause = slab.edges.length == 0 || recursion.onset.steep() ? Double.POSITIVE_INFINITY : slab.to;
                slab.values[cell][node] = recursion.sample(walk, quadrature).sum;
            }
        }
        open = null;
        if (unknowns > DIRECT || slab.edges.length > 0) {
            double tolerance = Math.max(1e-15, 1e-2 * recursion.resolution.tolerance());
            return FixedPoint.iterate(rows, slab.values, slab.inTime.size(), tolerance, recursion.budget);
        }
        double[][] solution = FixedPoint.solve(FixedPoint.dense(rows), slab.flatValues(), null, recursion.budget);
        if (solution != null) {
            slab.setValues(solution);
        }
        return solution != null;
    }

    /** A small cell is seldom hit, so its nodes need not be as exact. */
    private Quadrature quadratureFor(Slab slab, int cell) {
        double tolerance = recursion.resolution.tolerance();
        double looser =
                Math.min(1e-3, tolerance / (5 * slab.timeShare(line.life()) * slab.ageShare(cell, line.life())));
        return new Quadrature(
                Resolution.of(Math.max(tolerance, looser), recursion.resolution.careful()), recursion.budget);
    }

    @Override
    public boolean covers(int zone) {
        return meshes[zone] != null;
    }

    @Override
    public boolean unknown(int zone, double time) {
        return open != null && zone == openZone && time < open.to;
    }

    @Override
    public void link(double time, Unit unit, double weight) {
        Slab slab = Objects.requireNonNull(open);
        recursion.budget.spend(slab.edges.length == 0 ? 0 : 1);
        slab.spread(population(unit), time, unit.age(), weight, row);
    }

    @Override
    public void addKnown(int zone, double time, Unit unit, double factor, double[] sum) {
        List<Slab> known = slabs.get(zone);
        if (unknown(zone, time) || known.isEmpty()) {
            return;
        }
        int low = 0;
        int high = known.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (time < known.get(middle).from) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        Slab slab = known.get(low);
        recursion.budget.spend(slab.edges.length == 0 ? 1 : 3);
        slab.add(population(unit), time, unit.age(), factor, sum);
    }

    @Override
    public double nextCusp(int zone, double time) {
        Mesh mesh = Objects.requireNonNull(meshes[zone]);
        int next = Cuts.countUpTo(mesh.times, time);
        return mesh.renews() && next < mesh.times.length ? mesh.times[next] : Double.POSITIVE_INFINITY;
    }

    private int population(Unit unit) {
        int population = line.populationOf(unit.law());
        if (population < 0) {
            throw new Budget.Exceeded();
        }
        return population;
    }

    @Override
    public void addCuts(int zone, double time, double length, double age, double slope, Cuts cuts) {
        Mesh mesh = Objects.requireNonNull(meshes[zone]);
        Slab slab = unknown(zone, time) ? open : null;
        if (Double.isNaN(age)) {
            cuts.addWithin(mesh.times, -time, length);
            cuts.add(slab == null ? 0 : slab.to - time);
        } else if (!mesh.trackOnly) {
            Edge path = new Edge(age - slope * time, slope);
            for (Edge kink : mesh.kinks) {
                cuts.addWithin(path.crossing(kink) - time, length);
            }
            for (int i = 1; slab != null && i < slab.edges.length - 1; i++) {
                cuts.addWithin(path.crossing(slab.edges[i]) - time, Math.min(length, slab.to - time));
            }
        }
    }
}
