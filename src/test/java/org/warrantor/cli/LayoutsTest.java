package org.warrantor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way of writing data must give the fit of its plainest form, which was worked out from it row by row. */
class LayoutsTest {
    private static final String LIVES = "time,status,count / 10,F,1 / 25,F,2 / 31,S,1 / 60,F,1 / 70,S,2";
    private static final String CHART =
            "Month,Shipped,2024-12,2025-01,2025-02 / 2024-11,100,3,3,5 / 2024-12,140,,2,4 / 2025-01,150,,,4";
    private static final String CHART_ROWS = "start,end,count / 0,1,9 / 1,2,7 / 2,3,5 / 3,,89 / 2,,134 / 1,,146";
    private static final String HISTORIES =
            "unit,age,event / a,4,failure / a,7,preventive / a,12,failure / a,15,end / b,6,failure / b,9,failure / b,10,end / c,8,end";
    private static final String DATES = "--as-of 2024-03-11";
    private static final String CLAIMS =
            "vin,sale date,claim date / a,2024-01-01,2024-01-11 / b,2024-01-01,2024-01-26 / c,2024-02-09,2024-03-05 / d,2024-01-01,2024-03-01";

    @TempDir
    Path folder;

    private Fits fits() {
        return new Fits(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Anzahl;Zustand;Alter (Tage) / 2;läuft;70 / 1;Ausfall;60,0 / 1;zensiert;31 / 2;Ausfall;25 / 1;Ausfall;10 |
            durée,état,nombre / 10,panne,1 / 25,défaillant,2 / 31,censuré,1 / 60,panne,1 / 70,en service,2 |
            age,censored,n / 10,0,1 / 25,0,2 / 31,1,1 / 60,0,1 / 70,1,2 |
            age,failed,qty / 10,TRUE,1 / 25,TRUE,2 / 31,FALSE,1 / 60,TRUE,1 / 70,FALSE,2 |
            age,mark,qty / 10,,1 / 25,,2 / 31,S,1 / 60,,1 / 70,S,2 |
            Stan;Czas;Ilość / uszkodzony;10;1 / uszkodzony;25;2 / sprawny;31;1 / uszkodzony;60;1 / sprawny;70;2 |
            Edad;Fallo;Cantidad / 10;S;1 / 25;S;2 / 31;N;1 / 60;S;1 / 70;N;2 |
            Durée;Panne;Qté / 10 jours;O;1 / 25 jours;O;2 / 31 jours;N;1 / 60 jours;O;1 / 70 jours;N;2 |
            age,Still working?,No. of units / 10,N,1 / 25,N,2 / 31,Y,1 / 60,N,1 / 70,Y,2 |
            age,not failed,n / 10,0,1 / 25,0,2 / 31,1,1 / 60,0,1 / 70,1,2 |
            age,Status (0=failed 1=ok),n / 10,0,1 / 25,0,2 / 31,1,1 / 60,0,1 / 70,1,2 |
            age,Status (1=running 2=failed),n / 10,2,1 / 25,2,2 / 31,1,1 / 60,2,1 / 70,1,2 |
            age,claims / 10,1 / 25,1 / 25,1 / 31,0 / 60,1 / 70,0 / 70,0 |
            age,suspensions / 10,0 / 25,0 / 25,0 / 31,1 / 60,0 / 70,1 / 70,1 |
            age,failed,censored,n / 10,1,0,1 / 25,1,0,2 / 31,0,1,1 / 60,1,0,1 / 70,0,1,2 |
            age,failed,censored / 10,1,0 / 25,1,0 / 25,1,0 / 31,0,1 / 60,1,0 / 70,0,2 |
            State,age,Failed,n / TX,10,Y,1 / CA,25,Y,2 / TX,31,N,1 / OH,60,Y,1 / CA,70,N,2 |
            Number,age,status / 1,10,F / 2,25,F / 3,25,F / 4,31,S / 5,60,F / 6,70,S / 7,70,S |
            Number in State,Last Inspected,State F or S,State End Time / 1,10,F,10 / 2,25,F,25 / 1,31,S,31 / 1,60,F,60 / 2,70,S,70 |
            time,right_censored,n / 10,0,1 / 25,0,2 / 31,1,1 / 60,0,1 / 70,1,2 |
            Std;Ergebnis;Stk / 10;n.i.O.;1 / 25;n.i.O.;2 / 31;i.O.;1 / 60;n.i.O.;1 / 70;i.O.;2 |
            Sales office,age,Status at end / 10,10,1 / 10,25,1 / 20,25,1 / 20,31,0 / 10,60,1 / 10,70,0 / 20,70,0 |
            age,status,Sales price,Weight (kg) / 10,F,90,3 / 25,F,90,3 / 25,F,80,3 / 31,S,80,4 / 60,F,90,4 / 70,S,70,3 / 70,S,70,3 |
            Dealer ID,Cycle count,Labour hours,status,n / 7,10,2,F,1 / 7,25,1,F,2 / 8,31,0,S,1 / 7,60,3,F,1 / 7,70,0,S,2 |
            age,status,qty / 10,F,1 / 25,F,1 / 25,F,1 / 31,S,1 / 60,F,1 / 70,S,1 / 70,S,1 / 90,F,0 |
            age,status,qty / 10,F,5 / 25,F,5 / 25,F,5 / 31,S,5 / 60,F,5 / 70,S,5 / 70,S,5 | --count-column none
            age,status,n,sensor1,sensor2 / 10,F,1,3,4 / 25,F,2,5,1 / 31,S,1,2,2 / 60,F,1,7,9 / 70,S,2,3,3 |
            plant,age,status,n / A,10,F,1 / A,25,F,2 / A Total,35,,3 / B,31,S,1 / B,60,F,1 / B,70,S,2 / B Total,161,,4 / Grand Total,196,,7 |
            Alter;Status;Anzahl / 10;F;1 / 25;F;2 / Zwischensumme;;3 / 31;S;1 / 60;F;1 / 70;S;2 / Summe Werk 2;;4 |
            age,status,n / 10,F,1 / 25,F,2 / 31,S,1 / 60,F,1 / 70,S,2 /  / Key / F,failed / S,suspended / Rows:,,5 |
            age,status,n / 10,F,1 / 25,F,2 / 31,S,1 / 60,F,1 / 70,S,2 / Source: service, north, south, and west / Printed: Monday, page 1 |
            Report:,Field returns / Printed:,2024-01-05 /  / age,status,n / 10,F,1 / 25,F,2 / 31,S,1 / 60,F,1 / 70,S,2 |
            Age,Unit,Number of / (days),state,units / 10,F,1 / 25,F,2 / 31,S,1 / 60,F,1 / 70,S,2 |
            entry (weeks),age (in days),status,n / 0,10,F,1 / 0,25,F,2 / 0,31,S,1 / 0,60,F,1 / 0,35,S,2 / 5,70,S,2 |
            age,status,qty / 10,2,1 / 25,2,2 / 31,1,1 / 60,2,1 / 70,1,2 | --failure-status 2
            age,failures,suspensions / 10,1,0 / 25,2, / 31,0,1 / 60,1,0 / 70,0,2 |
            10,1 / 25,1 / 25,1 / 31,0 / 60,1 / 70,0 / 70,0 |
            a,b,c / 10,1,1 / 25,1,2 / 31,0,1 / 60,1,1 / 70,0,2 | --time-column a --count-column c
            machine,hours,status / x,10,F / x,25,F / y,25,F / x,31,S / y,60,F / x,70,S / y,70,S |
            from,to,freq / 10,10,1 / 25,25,2 / 31,*,1 / 60,60,1 / 70,inf,2 |
            start,stop,event,n / 0,10,1,1 / 0,25,1,2 / 0,31,0,1 / 0,60,1,1 / 0,40,0,2 / 40,70,0,2 |
            days,status,n / 10,F,1 / 25,F,2 / 31,S,1 / 60,F,1 / 75,F,1 / 99,S,1 | --warranty-period 10weeks
            days,status,n / 15,F,1 / 30,F,2 / 38,S,1 / 65,F,1 / 77,S,2 / 6,S,9 | --sales-delay 5 --report-lag 2
            days,km,status,n / 10,5,F,1 / 25,9,F,2 / 62,200,S,1 / 60,70,F,1 / 70,50,S,2 | --usage-limit 100
            """)
    void lifetimesInAnyDress(String rows, String options) throws IOException {
        fits().assertAlike(rows, options, LIVES, "");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CHART,
                "Month,Shipments,December,January,February / November,100,3,3,5 / December,140,,2,4 / January,150,,,4",
                "Month,Shipments,December,January,February / January,150,,,4 / December,140,,2,4 / November,100,3,3,5",
                "Month,Units,2024-12-31,2025-01-31,2025-02-28,2025-03-31,Total / 2025-01-15,150,0,0,4,,4 / 2024-11-15,100,3,3,5,,11 / 2024-12-15,140,0,2,4,,6",
                "Month,2024-12,2025-01,2025-02,Shipped / 2024-11,3,3,5,100 / 2024-12,,2,4,140 / 2025-01,,,4,150",
                "Month,Sold,1,2,3 / 2025-01-01,150,4,0,0 / 2024-12-01,140,2,4,0 / 2024-11-01,100,3,3,5",
                "Month,Shipped,Dec-24,Jan-25,Feb-25 / Nov-24,100,3,3,5 / Dec-24,140,-,2,4 / 2024 Total,240,3,5,9 / Jan-25,150,-,-,4",
                ",,Returned in,, / Month,Shipped,12/2024,01/2025,02/2025 / 11/2024,100,3,3,5 / 12/2024,140,,2,4 / 01/2025,150,,,4",
                ";;2024;2025; / Monat;Absatz;Dez;Jan;Feb / Nov;100;3;3;5 / Dez;140;;2;4 / Jan;150;;;4 / Summe;390;3;5;13",
                "Feb,Jan,Dec,Shipped,Month / 5,3,3,100,Nov / 4,2,,140,Dec / 4,,,150,Jan",
                "Month,Shipped,2025-02,2025-01,2024-12 / 2025-01,150,4,, / 2024-12,140,4,2, / 2024-11,100,5,3,3",
                "Ship,Month1,Month2,Month3 / 100,3,3,5 / 140,,2,4 / 150,,,4",
                "Lot,Sold,1,2,3 / 2024-11,100,3,3,5 / 2024-12,140,2,4, / 2025-01,150,4,,",
                "Month,Sold,2024-11,2024-12,2025-01,2025-02 / 2024-11,100,1,2,3,5 / 2024-12,140,,0,2,4 / 2025-01,150,,,1,3"
            })
    void chartsInAnyDress(String rows) throws IOException {
        fits().assertAlike(rows, "", CHART_ROWS, "");
    }

    @Test
    void chartUnderEachAssumption() throws IOException {
        fits().assertAlike(
                        CHART,
                        "--returns exact",
                        "t,status,n / 1,F,9 / 2,F,7 / 3,F,5 / 3,S,89 / 2,S,134 / 1,S,146",
                        "");
        fits().assertAlike(CHART, "--report-lag 20days", "start,end,n / 0,1,5 / 1,2,3 / 2,,94 / 1,,138", "");
        fits().assertAlike(CHART, "--warranty-period 2", "start,end,n / 0,1,9 / 1,2,7 / 2,,228 / 1,,146", "");
        fits().assertAlike(
                        CHART,
                        "--sales-delay 0.5",
                        "start,end,n / 0,0.5,9 / 0.5,1.5,7 / 1.5,2.5,5 / 2.5,,89 / 1.5,,134 / 0.5,,146",
                        "");
        fits().assertAlike(
                        CHART,
                        "--time-unit quarter --report-lag 1month",
                        "start months,end months,n / 0,1,5 / 1,2,3 / 2,,94 / 1,,138",
                        "--time-unit quarter");
        fits().assertAlike(
                        "shipped,returned,n / 2024-11,2024-12,3 / 2024-11,2025-01,3 / 2024-11,2025-02,5 / 2024-12,2025-01,2 / 2024-12,2025-02,4 / 2025-01,2025-02,4 / 2024-11,,89 / 2024-12,,134 / 2025-01,,146",
                        "--as-of 2025-02-28",
                        CHART_ROWS,
                        "");
    }

    @Test
    void datedClaimsWithSurvivorsAnywhere() throws IOException {
        String survivors = " / e,2024-02-09, / f,2024-01-01, / g,2024-01-01,2024-04-01";
        fits().assertAlike(CLAIMS + survivors + " / a,2024-01-01,2024-02-02", DATES, LIVES, "");
        for (String fleet : List.of(
                "date,survivors / 2024-02-09,1 / 2024-01-01,2",
                "date,units sold / 2024-02-09,2 / 2024-01-01,5",
                "vin,sold / a,2024-01-01 / c,2024-02-09 / e,2024-02-09 / f,2024-01-01 / g,2024-01-01")) {
            fits().assertAlike(CLAIMS, DATES + " --fleet \"" + fits().file("fleet.csv", fleet) + "\"", LIVES, "");
        }
        fits().assertAlike(
                        CLAIMS + survivors + " / a,2024-01-01,2024-02-02",
                        DATES + " --repair-model perfect",
                        "t,status,n / 10,F,1 / 22,F,1 / 25,F,2 / 60,F,1 / 38,S,1 / 45,S,1 / 6,S,1 / 10,S,1 / 31,S,1 / 70,S,2",
                        "");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Claim ID,Serial No,Sale date,Warranty end date,Failure date,Failure mode,Goodwill / 1,a,2024-01-01,2026-01-01,2024-01-11,leak,N / 2,b,2024-01-01,2026-01-01,2024-01-26,crack,Y / 3,c,2024-02-09,2026-02-09,2024-03-05,leak,N / 4,d,2024-01-01,2026-01-01,2024-03-01,leak,N / ,e,2024-02-09,2026-02-09,,,N / ,f,2024-01-01,2026-01-01,,,N / ,g,2024-01-01,2026-01-01,,,N",
                "Verkaufsdatum;Ausfalldatum;Menge / 01.01.2024;11.01.2024;1,000 / 01.01.2024;26.01.2024;1,000 / 09.02.2024;05.03.2024;1,000 / 01.01.2024;01.03.2024;1,000 / 09.02.2024;00.00.0000;1,000 / 01.01.2024;00.00.0000;2,000",
                "SALE_DT|CLAIM_DT|QTY / 20240101|20240111|1 / 20240101|20240126|1 / 20240209|20240305|1 / 20240101|20240301|1 / 20240209|NULL|1 / 20240101|NULL|2 /  / (6 rows affected)",
                "sold,returned,n / 1/1/24,1/11/24,1 / 1/1/24,1/26/24,1 / 2/9/24,3/5/24,1 / 1/1/24,3/1/24,1 / 2/9/24,12/31/9999,1 / 1/1/24,12/31/9999,2"
            })
    void datedClaimsAsBusinessSystemsExportThem(String rows) throws IOException {
        fits().assertAlike(rows, DATES, LIVES, "");
    }

    @Test
    void fleetIsMatchedAfterASpreadsheetHasChangedIt() throws IOException {
        String claims = "serial,sold,failed / 007,2024-01-01,2024-01-11 / 012,2024-01-20,2024-02-14";
        Path serials = fits().file("serials.csv", "serial,sold / 7,2024-01-01 / 12,2024-01-20 / 13,2024-01-01");
        Path months = fits().file("months.csv", "month,units sold,price / 2024-01-01,3,950");
        for (Path fleet : List.of(serials, months)) {
            fits().assertAlike(claims, DATES + " --fleet \"" + fleet + "\"", "t,status / 10,F / 25,F / 70,S", "");
        }
    }

    @Test
    void intervalsMayNameTheirCensoringAndDifferInUnit() throws IOException {
        String plain = "start,end / 0,7 / 7,21 / 14,14 / 28,";
        fits().assertAlike("start,end,status / 7,,L / 7,21,I / 14,14,F / 28,,R", "", plain, "");
        fits().assertAlike("start (days),end (weeks) / 0,1 / 7,3 / 14,2 / 28,", "", plain, "");
        fits().assertAlike(
                        "start,end / 2,5 / 4,9 / 6,inf / 7,Inf / 8,inf",
                        "",
                        "start,end / 2,5 / 4,9 / 6, / 7, / 8,",
                        "");
        fits().assertAlike("Age from,Age to / 0,7 / 7,21 / 14,14 / 28,", "", plain, "");
        fits().assertAlike("last inspected,age,state / 0,7,F / 7,21,F / 14,14,F / 28,28,S", "", plain, "");
    }

    @Test
    void thousandsInACountAreNoDecimals() throws IOException {
        fits().assertAlike(
                        "Alter;Status;Anzahl / 4;F;3 / 6;F;2 / 9;S;1.250",
                        "",
                        "t,status,n / 4,F,3 / 6,F,2 / 9,S,1250",
                        "");
    }

    @Test
    void whatMayBeMisreadIsWarnedOf() throws IOException {
        assertThat(fits().run("age,status,kpl / 4,F,3 / 6,F,2 / 9,S,40", "").err())
                .contains("If 'kpl' counts units");
        assertThat(fits().run("age,status,n / 4,F,3 / 6,F,2 / 7,F,0 / 9,S,40", "")
                        .err())
                .contains("Rows with a count of 0: 1.");
        assertThat(fits().run("Lot,Sold,1,2,3,4,5,6,7 / 1,90,1,2,2,4,5,7,8 / 2,90,2,2,3,5,6,6, / 3,90,1,3,4,4,7,,", "")
                        .err())
                .contains("running totals");
    }

    @Test
    void historiesAreLivesThatEnterAtTheirVirtualAge() throws IOException {
        String held = " --fix degree=0.5 --fix maintenanceDegree=0.75";
        fits().assertAlike(
                        HISTORIES,
                        "--repair-model kijima1" + held,
                        "entry,t,status / 0,4,F / 2,5,S / 2.75,7.75,F / 5.25,8.25,S / 0,6,F / 3,6,F / 4.5,5.5,S / 0,8,S",
                        "");
        fits().assertAlike(
                        HISTORIES,
                        "--repair-model kijima2" + held,
                        "entry,t,status / 0,4,F / 2,5,S / 1.25,6.25,F / 3.125,6.125,S / 0,6,F / 3,6,F / 3,4,S / 0,8,S",
                        "");
        fits().assertAlike(
                        "box,hours,code / a,4,-1 / a,3,1 / a,5,-1 / a,3,0 / b,6,-1 / b,3,-1 / b,1,0 / c,8,0",
                        "--gaps --repair-model minimal",
                        HISTORIES,
                        "--repair-model minimal");
        fits().assertAlike(
                        "unit,age,event / b,10,end / a,12,failure / c,8,end / a,4,failure / b,9,failure / a,15,end / b,6,failure / a,7,PM",
                        "--repair-model quasiRenewal",
                        HISTORIES,
                        "--repair-model quasiRenewal");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            age,status / 4,F / -3,F | | data.csv:3:1: age: '-3' is negative
            age,status / 4,F / ,F / 7,S | | data.csv:3:1: age: this row has no value
            age,status,entry / 4,F,0 / 3,F,6 | | data.csv:3:
            age,status,count / 4,F,1.5 / 5,S,2 | | is not a count of units
            age,status / 4,F / 5,maybe / 6,S | | --failure-status
            age,censor / 4,0 / 5,1 | | --failure-status
            age,status / 4,2 / 5,1 | | --failure-status
            hours,tila / 4,rikki / 5,ehjä / 6,rikki | | --status-column none
            hours,status / 4, / 5, / 6, | | may tell failures from survivors
            hours,status,count / 4,F, / 5,F, | | count: this row has no value
            hours,status / 4,F / 5,F / 6,S / 4:30,F | | '4:30' is not a number
            start,end / 2,5 / 6,later / 7,later | | end: 'later' is not a number
            time,left_censored / 4,0 / 5,1 / 6,0 | | --failure-status
            months,units,failures / 1,100,1 / 2,98,0 / 3,95,1 | | --count-column
            hours,extended / 4,Y / 5,N / 6,Y | | --failure-status
            hours,failed or censored / 4,0 / 5,1 / 6,1 | | --failure-status
            hours,claim date / 4,2024-01-05 / 5, / 6,2024-02-01 | | may tell failures from survivors
            hours,survivors / 4,3 / 5,0 / 6,7 | | may tell failures from survivors
            unit,hours,type / a,4,C / a,6,P / b,5,C | | --failure-status
            number,age,status / 1040,4,F / 1077,5,F / 1102,2,S / 1300,7,S / 1301,9,F | | --count-column none
            year,run,status / 2021,4,F / 2022,5,F / 2021,7,S | | --time-column
            time,load,status / 4:30,7,F / 5:15,8,F / 6:00,9,S | | time: '4:30' is not a number
            age,status,count / 4,F,3 boxes / 5,S,2 boxes | | is not a number
            entry (km),days,status / 0,4,F / 1,5,S | | its unit cannot be turned into
            Quarter,Units,2024-04,2024-05 / Q1 2024,50,3,3 / Q2 2024,50,,1 | | give the shipments by month
            Month,Absatz,Bestand,2024-02,2024-03 / 2024-01,50,70,3,3 / 2024-02,50,60,,1 | | --count-column
            Lot,Sold,1,2,3 / 1,50,0,2,0 / 2,50,0,1,0 | | calendar periods or ages
            Month,Units,2024-02,2024-03 / 2024-01,50,3,3 / 2024-02,50,,1 | --status-column Month | has no use
            hours,days,status / 4,1,F / 5,2,S | | 'hours' or 'days'; say which with --time-column
            age,status / 4,F / 5,S | --time-column aeg | did you mean 'age'
            start,end / 4,3 / 1,2 | | is before the start of its interval
            start,end,status / 1,3,F / 2,5,S | | --entry-column
            Month,Units,2024-02,2024-03 / 2024-01,5,3,3 / 2024-02,5,,1 | | more returns than the 5 units shipped
            Month,Units,2024-02,2024-03 / 2024-01,50,3,3 / 2024-03,50,1,1 | | before their shipment
            Month,Units,2024-02,2024-04 / 2024-01,50,3,3 / 2024-02,50,,1 | | with none left out
            unit,age,event / a,9,repair / a,2,repair / a,4,end | | --gaps
            unit,age / a,9 / a,2 / a,4 | | --gaps
            sold,failed / 2024-01-05,2024-01-02 / 2024-01-05, | --as-of 2024-03-01 | data.csv:2:
            sold,failed / 2024-01-05,2024-01-09 / 2024-01-05, | | --as-of
            sold,failed / 2024-01-05,2024-01-09 / 2024-01-05,2024-01-19 | --as-of 2024-03-01 | --fleet
            age,status / 4,F / 5,F | --gaps | --gaps: has no use here
            age,status / 4,F / 5,F | --usage-limit 9 | --usage-column
            miles,status / 4,F / 5,F | --time-unit year | cannot be turned into
            age,status / 4,F / 5,F | --warranty-period 2years | the data's unit, which is not known
            age,status / 4,F / 5,F | --repair-model kijima1 | needs repair histories
            age,status / 4,F / 5,F | --family lognormal --fix shape=2 | those are: mu, sigma
            age,status / 4,F / 5,F | --family weibul | did you mean 'weibull'
            age,status / 4,S / 5,F | --family weibull | --fix shape=2
            age,status / 4,S / 5,S | | no unit has failed
            """)
    void faultsAndDoubtsAreNamed(String rows, String options, String message) throws IOException {
        Run run = fits().run(rows, options);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void resultsThemselvesSayHowAChartWasTaken() throws IOException {
        assertThat(fits().run(CHART, "--returns exact").out()).contains("at age k (--returns exact)");
    }

    @Test
    void readingAndAssumptionsAreStated() throws IOException {
        Run run = fits().run(
                        "hours,state,count,colour / 0,F,1,red / 2,F,9,red / 3,F,8,red / 0,S,4,red / 40,S,1700,blue",
                        "--family weibull");
        assertThat(run.err())
                .contains(
                        "1,722 units, 18 failures; time = hours",
                        "not used: 'colour'",
                        "Failures at age 0 or before first use: 1.",
                        "no time at risk observed: 4.",
                        "--warranty-period");
        assertThat(run.out())
                .contains("No end of cover", "No report lag", "No sales delay", "Kaplan-Meier", "Warning: claims stop");
    }
}
