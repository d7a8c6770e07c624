package org.warrantor.internal.io.field;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.warrantor.internal.fit.CalendarUnit;

/** What a column may hold, and the headers that say so. Of two roles that a header's words suggest, the earlier wins. */
enum Role {
    SALE(
            "sale",
            "sale sold sales saledate dateofsale purchase purchased registration registered inservice delivery delivered install installed installation commissioned commissioning start startdate sell selling retail activation activated verkauf verkaufsdatum verkoopdatum verkauft venda kaufdatum zulassung erstzulassung inbetriebnahme vente achat venta compra vendita",
            "",
            ""),
    SHIPMENT(
            "",
            "ship shipped shipment shipping production produced manufacture manufactured build built lieferung lieferdatum produktion produktionsdatum expedition fabrication envio",
            "",
            ""),
    CLAIM(
            "claim",
            "claim claimed failure failed fail repair repaired return returned end ausfall ausfalldatum reklamation reklamationsdatum reparatur reparaturdatum schaden schadensdatum panne reclamation retour fallo falla reclamacion guasto reclamo falha reclamacao defaillance averia",
            "report reported",
            "warrantyend ofwarranty coverend coverageend contractend expiry expiration"),
    ENTRY("entry", "entry entered truncation truncated eintritt eintrittsalter entree entrada ingresso", "", ""),
    START(
            "start",
            "start starttime from lower left begin lastinspected inspected von beginn debut desde inicio",
            "",
            "status event reason censored fromsale frompurchase fromdelivery frominstallation fromshipment"),
    END("end", "end endtime stop upper right until bis ende fin hasta", "to", "status event reason censored"),
    USAGE(
            "usage",
            "odometer odo mileage usage kilometerstand laufleistung kilometrage kilometraje km kms kilometres kilometers miles meilen chilometri quilometragem przebieg",
            "",
            "limit warranty per annual yearly monthly daily year month day rate"),
    COUNT(
            "count",
            "count counts qty quantity frequency frequencies freq numberinstate shipments shipped sold sales anzahl menge stuck stuckzahl haufigkeit nombre quantite effectif cantidad frecuencia quantita aantal quantidade qte qtd stk antal antall ilosc liczba pocet adet количество 数量 台数",
            "n number num units weight numberofunits nunits volume vehicles noofunits ofunits numunits totalunits noofitems numberofitems items pcs pieces einheiten unites unidades",
            "price cost value revenue order invoice code id year org region soldto shippedto cycle cycles"),
    FAILURES(
            "",
            "",
            "failures failed returns claims fails numberfailed numberoffailures nfailed ausfalle defaillances pannes fallos fallas guasti falhas",
            ""),
    SURVIVORS(
            "",
            "",
            "survivors survived suspensions suspended censored running unfailed inservice remaining numbercensored ncensored numbersuspended zensiert uberlebende survivants censures censurados",
            ""),
    TIME(
            "time",
            "time times age life lifetime lifetimes duration ttf tbf gap gaps interarrival runtime cycle cycles zyklen zeit alter lebensdauer laufzeit dauer temps duree tiempo edad duracion tempo idade eta tijd leeftijd tid alder czas wiek время 时间 時間",
            "t x dis mis",
            "labour labor down lead warranty cover coverage garantie"),
    STATUS(
            "status",
            "status state event events censored censor censoring cens suspended failed failure outcome zustand ereignis ausfall ausgefallen zensiert etat statut evenement estado evento stato",
            "type typ tipo kind action result ergebnis code delta fs fors eventtype",
            ""),
    UNIT(
            "unit",
            "id serial vin sn seriennummer",
            "unit system engine machine vehicle asset item equipment device truck car pump sample einheit maschine anlage gerat motor fahrzeug unite systeme moteur unidad sistema maquina unitno unitnumber systemno systemnumber engineno enginenumber machineno machinenumber",
            "dealer customer plant model batch lot part product supplier claim order site store"),
    /** Known by its contents alone, and never read. */
    ROW_NUMBER("", "", "", "");

    private final String flag;

    @SuppressWarnings("ImmutableEnumChecker") // unmodifiable
    private final Set<String> anywhere;

    @SuppressWarnings("ImmutableEnumChecker") // unmodifiable
    private final Set<String> alone;

    @SuppressWarnings("ImmutableEnumChecker") // unmodifiable
    private final Set<String> against;

    /**
     * @param anywhere words that suggest the role anywhere in a header
     * @param alone weaker ones, which must be the whole header
     * @param against words, or pairs of words run together, that rule the role out, as in "sales price"
     */
    Role(String flag, String anywhere, String alone, String against) {
        this.flag = flag.isEmpty() ? "" : "--" + flag + "-column";
        this.anywhere = Headers.set(anywhere);
        this.alone = Headers.set(alone);
        this.against = Headers.set(against);
    }

    /** The option that names its column; empty if there is none. */
    String flag() {
        return flag;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean isDate() {
        return this == SALE || this == SHIPMENT || this == CLAIM;
    }

    /** False if a word in the header rules this role out. */
    boolean admits(String header) {
        List<String> words = Headers.words(header);
        for (int i = 0; i < words.size(); i++) {
            if (against.contains(words.get(i)) || (i > 0 && against.contains(words.get(i - 1) + words.get(i)))) {
                return false;
            }
        }
        return true;
    }

    /** How surely a header names this role: 0 for not at all. */
    int score(String header) {
        List<String> words = Headers.words(header);
        String whole = String.join("", words);
        if (anywhere.contains(whole)) {
            return 3;
        }
        if (!admits(header)) {
            return 0;
        }
        // "Sales units" counts, but "sales office" does not.
        int sales = words.indexOf("sales");
        boolean ofSales =
                this == COUNT && sales >= 0 && sales + 1 < words.size() && !alone.contains(words.get(sales + 1));
        for (String word : words) {
            if ((anywhere.contains(word) && !(ofSales && word.equals("sales"))) || (this == TIME && namesTime(word))) {
                return words.size() == 1 ? 3 : 2;
            }
        }
        boolean dated = isDate() && !Collections.disjoint(words, alone);
        return dated || alone.contains(whole) || (this == TIME && CalendarUnit.named(whole) != null) ? 1 : 0;
    }

    /** A unit in the plural, or a German compound such as "Betriebsdauer". */
    private static boolean namesTime(String word) {
        return (word.length() > 2 && word.endsWith("s") && CalendarUnit.named(word) != null)
                || word.endsWith("dauer")
                || word.endsWith("stunden")
                || word.endsWith("zeit");
    }
}
