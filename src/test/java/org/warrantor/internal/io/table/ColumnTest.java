package org.warrantor.internal.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.io.table.TableOptions.DateOrder;
import org.warrantor.internal.io.table.TableOptions.Decimal;

class ColumnTest {
    private static Column column(String cells, TableOptions options) {
        return Table.parse("t", "x\tid\n" + cells.replace("~", "\ta\n") + "\tb\n", options)
                .find("x");
    }

    private static Column column(String cells) {
        return column(cells, TableOptions.NONE);
    }

    @Test
    void everyDoubleComesBackAsItWasPrinted() {
        Random random = new Random(2);
        Numeral numeral = new Numeral();
        for (int i = 0; i < 50_000; i++) {
            double x = random.nextGaussian()
                    * Math.pow(10, random.nextInt(i % 10 == 0 ? 600 : 16) - (i % 10 == 0 ? 300 : 6));
            String text = i % 3 == 0
                    ? Double.toString(x)
                    : new BigDecimal(x)
                            .round(new MathContext(i % 3 == 1 ? 19 : 1 + random.nextInt(17)))
                            .toString();
            assertThat(numeral.read(text)).as(text).isTrue();
            assertThat(numeral.value).as(text).isEqualTo(Double.parseDouble(text));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1.234~0.5|1.234",
                "1.234~0,5|1234",
                "1,234~0.5|1234",
                "1,234~1.000,5|1.234",
                "1.234~1.000.000|1234",
                "1.234~5678|1.234",
                "1.200~950|1200",
                "0,125|0.125",
                "12,34,567.5|1234567.5",
                "1,5E+03|1500",
                ".5|0.5",
                "−3|-3",
                "(3)|-3",
                "3-|-3",
                "-$3.50|-3.5",
                "$-3|-3",
                "3,5 €|3.5",
                "EUR 7|7",
                "12%|0.12",
                "-0|0"
            })
    void theColumnSettlesItsNumbers(String cells, double first) {
        assertThat(column(cells).numbers()[0]).isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1.234~5.678|may be 1.234 or 1234, and nothing in the file says which; give --decimal point for the first",
                "1.5~2,5|t:3:1: x: '2,5' has another decimal mark than '1.5' in row 2",
                "2 h~3 days|has another unit",
                "1~1e999|is not a number",
                "1~inf|is not a number",
                "1~1.2.3|is not a number",
                "1~5k|is not a number",
                "1~1 2|is not a number",
                "1~--3|is not a number",
                "1~>5|is not a number",
                "1~3-5|is not a number"
            })
    void doubtfulNumbersAreRefused(String cells, String message) {
        assertThatThrownBy(column(cells)::numbers).hasMessageContaining(message);
    }

    @Test
    void theOptionOtherColumnsAndTheSeparatorSettleTheMark() {
        TableOptions comma = new TableOptions(null, Decimal.COMMA, null, null);
        assertThat(column("1.234", comma).numbers()).containsExactly(1234);
        assertThatThrownBy(column("1.5", comma)::numbers).hasMessageContaining("does not fit --decimal comma");
        assertThat(TableTest.table("x;y\n1.234;2,5\n").find("x").numbers()).containsExactly(1234);
        assertThat(TableTest.table("x,y\n1.234,2\n").find("x").numbers()).containsExactly(1.234);
        Table quoted = TableTest.table("x,y\n\"1,234\",2\n");
        assertThat(quoted.find("x").numbers()).containsExactly(1234);
        assertThat(quoted.notices())
                .containsExactly("t.csv:2:1: read '1,234' as 1234; if it is 1.234, give --decimal comma");
    }

    @Test
    void aCountIsWhole() {
        assertThat(column("2.020~1.000~7").counts()).containsExactly(2020, 1000, 7);
        assertThatThrownBy(column("2.000~1.000")::counts).hasMessageContaining("may be 2 or 2000");
    }

    @Test
    void missingMarksAreNotANumber() {
        assertThat(column("1~~NA~*~n/a~#N/A~-~NULL~Inf").openEnded()).hasSize(9).containsOnly(1, Double.NaN);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2024-02-03|2024-02-03|DAY",
                "2024/2/3|2024-02-03|DAY",
                "03.02.2024|2024-02-03|DAY",
                "3.2.24|2024-02-03|DAY",
                "03/02/2024~13/02/2024|2024-02-03|DAY",
                "2/3/24~2/13/24|2024-02-03|DAY",
                "3-Feb-24|2024-02-03|DAY",
                "Sat, February 3rd, 2024|2024-02-03|DAY",
                "3. März 2024|2024-03-03|DAY",
                "03FEB2024|2024-02-03|DAY",
                "2024年2月3日|2024-02-03|DAY",
                "20240203|2024-02-03|DAY",
                "45325|2024-02-03|DAY",
                "Feb-24|2024-02-01|MONTH",
                "2024-02|2024-02-01|MONTH",
                "02/2024|2024-02-01|MONTH",
                "202402|2024-02-01|MONTH",
                "févr. 2024|2024-02-01|MONTH",
                "June|2001-06-01|MONTH",
                "Q2 2024|2024-04-01|QUARTER",
                "2021-W01|2021-01-04|WEEK",
                "2024|2024-01-01|YEAR"
            })
    void datesAreReadInAnySpelling(String cells, LocalDate first, Dates.Span span) {
        Column column = column(cells);
        assertThat(column.holdsDates()).isTrue();
        assertThat(column.dates().days()[0]).isEqualTo((double) first.toEpochDay());
        assertThat(column.dates().span()).isEqualTo(span);
    }

    @Test
    void timesAreFractionsOfADayInUtc() {
        String cells =
                "1970-01-02T18:00:00Z~1970-01-02 18:00~1970-01-02T23:30+05:30~1970-01-02T13:00-0500~2 Jan 1970 6:00 PM";
        assertThat(column(cells).dates().days()).containsOnly(1.75);
    }

    @Test
    void theOrderOfDayAndMonthIsNeverGuessed() {
        assertThatThrownBy(column("01/01/2024~01/02/2024")::dates)
                .hasMessageStartingWith(
                        "t:3:1: x: '01/02/2024' may be 2024-02-01 (--date-order dmy) or 2024-01-02 (--date-order mdy)");
        assertThatThrownBy(column("13/01/2024~01/13/2024")::dates)
                .hasMessageContaining("another order than '13/01/2024' in row 2");
        assertThatThrownBy(column("2024-02-01~2024-02-30")::dates)
                .hasMessageContaining("t:3:1: x: '2024-02-30' is not a date");
        assertThat(column("01/02/1970", new TableOptions(null, null, DateOrder.MDY, null))
                        .dates()
                        .days())
                .containsExactly(1);
        assertThat(TableTest.table("sold,failed\n01/02/1970,30/03/1970\n")
                        .find("sold")
                        .dates()
                        .days())
                .containsExactly(31);
        assertThatThrownBy(() -> Column.day("01/02/2024", Place.of("--as-of")))
                .hasMessageContaining("either of two days");
        assertThat(Column.day("1970-01-31", Place.of("--as-of"))).isEqualTo(30);
    }

    @Test
    void manyLabelsKeepTheirCodes() {
        String cells =
                IntStream.range(0, 3000).mapToObj(i -> "unit " + i % 1000).collect(Collectors.joining("~"));
        Labels labels = column(cells + "~NA").labels();
        assertThat(labels.names()).hasSize(1000);
        assertThat(labels.codes())
                .containsExactly(IntStream.rangeClosed(0, 3000)
                        .map(i -> i == 3000 ? -1 : i % 1000)
                        .toArray());
    }
}
