package org.warrantor.internal.availability.estimate;

import org.warrantor.internal.formula.Place;

/**
 * One cycle a row, with NaN for a blank.
 *
 * @param openUp the length of unfinished up periods, which adds to the time and not to the count
 * @param unit of time; may be empty
 */
@SuppressWarnings("ArrayRecordComponent") // up to millions of rows
public record UpDownLog(double[] up, double[] down, double openUp, double openDown, String unit, Place place) {
    public static UpDownLog empty(Place place) {
        return new UpDownLog(new double[0], new double[0], 0, 0, "", place);
    }

    public UpDownLog plusOpen(double moreUp, double moreDown) {
        return new UpDownLog(up, down, openUp + moreUp, openDown + moreDown, unit, place);
    }
}
