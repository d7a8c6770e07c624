package org.warrantor.cli;

/** The options that mean the same in every command that has them. */
enum Shared {
    SET("--set", "NAME=VALUE", "Fix a parameter. Repeatable."),
    OVER("--over", "NAME=VALUES", "One result for each of 1,2,5 or from:to:step. Repeatable."),
    STRATEGY("--strategy", "NAME", "Only this strategy."),
    METHOD("--method", "auto|deterministic|simulation", "By default auto: simulation only where nothing else applies."),
    PRECISION("--precision", "ERROR", "The relative error to reach. The default depends on the method."),
    SEED("--seed", "N", "Of the random numbers; by default 1."),
    THREADS("--threads", "N", "By default one per core. No result depends on it."),
    FORMAT("--format", "table|json|csv", "By default table."),
    REPORT("--report", "FILE.html", "Also write a report with pictures, as one file.");

    final String option;
    final String label;
    final String description;

    Shared(String option, String label, String description) {
        this.option = option;
        this.label = label;
        this.description = description;
    }
}
