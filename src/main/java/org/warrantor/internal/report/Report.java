package org.warrantor.internal.report;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.report.sheet.Digits;

/**
 * A command's results, ready to be written in any format.
 *
 * @param name of the problem, or of the file of data
 * @param swept the parameters of {@code --over}
 */
public record Report<T>(String command, String name, Definition.Units units, List<String> swept, List<T> results) {
    /** An amount with the currency, if there is one. */
    public String money(String amount) {
        return units.currency().isEmpty() ? amount : amount + " " + units.currency();
    }

    /** A result's name, with its values of the swept parameters. */
    public String heading(String result, Map<String, Double> parameters) {
        StringJoiner heading = new StringJoiner(", ").add(result);
        for (String parameter : swept) {
            heading.add(parameter + " = " + Digits.plain(parameters.getOrDefault(parameter, Double.NaN)));
        }
        return heading.toString();
    }
}
