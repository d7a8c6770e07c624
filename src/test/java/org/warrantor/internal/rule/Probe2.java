package org.warrantor.internal.rule;

import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.io.ProblemReader;
import org.warrantor.internal.problem.Scenario;
import org.warrantor.internal.io.TextFile;
public class Probe2 {
public static void main(String[] a) throws Exception {
java.lang.reflect.Method any = Class.forName("org.warrantor.RandomProblems").getDeclaredMethod("any", long.class);
any.setAccessible(true);
for (String one : a) { long seed = Long.parseLong(one);
String text = (String) any.invoke(null, seed);
text = text.replace("  renewing: true\n", "").replaceAll("(?s)strategies:.*", "").replaceAll("  maxClaims.*\n", "").replace(" + 10*claims", "");
if (seed % 2 == 0) text = text.replace("  maintenance: 20 + 50*degree\n", "");
if (seed % 3 == 0) text = text.replace("20 + 50*degree", "8 + 40*degree^2");
if (seed % 5 < 2) text = text.replaceAll("period: ([0-9.]+)", "period: 2*$1");
try {
Definition d = ProblemReader.read(TextFile.of("p", text));
Scenario s = PricedActions.scenario(d);
PricedActions m = new PricedActions(s.statedPlan());
CustomerProblem b = CustomerProblem.of(m, m.plan.typicalRate());
StringBuilder o = new StringBuilder(seed + " " + m.state + " " + m.visits);
for (int n : new int[] {8, 12, 16, 20, 28, 40, 56, 80, 112, 160, 224, 320, 448, 640}) { Lattice l = Lattice.of(b, n); if (l.size() > 400000) break; o.append(" " + Induction.cost(new BestPolicy(new States(l, 0))));}
System.out.println(o);
} catch (BadInput e) { }
}
}
}
