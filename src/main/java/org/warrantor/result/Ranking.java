package org.warrantor.result;

import java.util.List;
import java.util.Map;

/** Alternatives, ranked on several criteria. */
public interface Ranking {
    /** Best first. */
    List<Standing> standings();

    /** By criterion, as the methods used them: they add up to 1. */
    Map<String, Double> weights();

    /** Remarks for a reader; their wording is not fixed. */
    List<String> notes();
}
