package org.warrantor.result;

import java.util.List;
import java.util.Optional;

/** The models that were fitted to field data. */
public interface Fitting {
    /** By AICc, the best first, and then those that have no fit. The first always has one. */
    List<FittedModel> models();

    /** The best model again, with the law of the usage rate and its effect on life; present if there are odometers. */
    Optional<FittedModel> usage();

    /** In the singular, such as "month"; empty if the data do not give it. */
    String timeUnit();

    /** How the file was read, what was assumed of it, and warnings. Show them to whoever relies on the result. */
    List<String> notes();

    /** The text of a fitted file, which a problem file can name as its {@code product}. */
    String fittedFile();
}
