package org.warrantor.internal.rule;

import org.warrantor.internal.evaluate.Figure;
import org.warrantor.internal.evaluate.Answer;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.evaluate.Evaluator;
import java.nio.file.Path;
import org.warrantor.internal.io.ProblemReader;
import org.warrantor.internal.problem.Scenario;
import org.warrantor.internal.evaluate.Settings;
import org.warrantor.internal.io.TextFile;
public class Probe {
public static void main(String[] a) {
for (String f : a) try {
Definition d = ProblemReader.read(TextFile.read(Path.of(f.contains("/") ? f : "problems/" + f + ".yaml")));
Evaluator e = new Evaluator(new Settings(Settings.Route.AUTO, Double.NaN, 1, 1, 1<<20));
java.lang.management.ThreadMXBean mx = java.lang.management.ManagementFactory.getThreadMXBean();
long t0 = mx.getCurrentThreadCpuTime();
Bound b = Bound.of(new PricedActions(PricedActions.scenario(d).statedPlan()), e);
long t1 = mx.getCurrentThreadCpuTime();
RuleMaps at = new RuleMaps(b);
long t2 = mx.getCurrentThreadCpuTime();
Draft dr = Workshop.derive(b, at.typical);
Instructions in = Instructions.of(dr, "w", d.place());
long t3 = mx.getCurrentThreadCpuTime();
Figure an = b.price(dr, new Scenario(d, in.strategy()).statedPlan(), e.progress());
long t4 = mx.getCurrentThreadCpuTime();
System.out.printf("%s %.7g +- %.1e steps %d rates %d | gap %.2f%% %s %.0e | ms %d %d %d %d%n", f, b.cost().value(), b.cost().relativeError(), b.typical().steps(), e.progress().points(), 100*(an.value()/b.cost().value()-1), "", an.relativeError(), (t1-t0)/1000000,(t2-t1)/1000000,(t3-t2)/1000000,(t4-t3)/1000000);
in.lines().forEach(l -> System.out.println("      " + l.when() + ": " + l.what()));
} catch (BadInput e) { System.out.println(f + " " + e.getMessage()); }
}
}
