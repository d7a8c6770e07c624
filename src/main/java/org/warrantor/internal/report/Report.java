package org.warrantor.internal.report;

import java.util.List;
import org.warrantor.internal.problem.Definition;

/**
 * A command's results, ready to be written in any format.
 *
 * @param swept the parameters of {@code --over}
 */
public record Report<T>(String command, Definition problem, List<String> swept, List<T> results) {}
