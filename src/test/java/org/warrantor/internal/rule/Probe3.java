package org.warrantor.internal.rule;

import org.warrantor.internal.problem.Definition;
import java.nio.file.Path;
import org.warrantor.internal.io.ProblemReader;
import org.warrantor.internal.io.TextFile;
public class Probe3 {
public static void main(String[] a) {
Definition d = ProblemReader.read(TextFile.read(Path.of("problems/truck.yaml")));
PricedActions m = new PricedActions(PricedActions.scenario(d).statedPlan());
for (double r = 25000; r < 200000; r *= 1.17) {
CustomerProblem b = CustomerProblem.of(m, r);
LatticeSeries f = LatticeSeries.of(b, null, 0, 7e-5, 1000000);
System.out.printf("%.0f %d %.2f:", r, f.steps(), f.cost().value());
for (int n : new int[] {8,12,16,20,28,40,56,80,112}) System.out.printf(" %.0f", 1e5*(Induction.cost(new BestPolicy(new States(Lattice.of(b, n), 0)))/f.cost().value()-1));
System.out.println();
}}}
