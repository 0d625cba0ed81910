package jdish.internal.casa.ms;

import jdish.internal.casa.Measures;
import jdish.internal.casa.table.Numbers;
import jdish.internal.casa.table.StoredRow;
import jdish.internal.handle.Extras;
import jdish.internal.sky.Site;
import jdish.internal.table.IntField;
import jdish.internal.table.TextField;

/** A row of ANTENNA, with the number that it gets. */
record Antenna(int number, String name, Site site, double diameterM) {
    static Antenna read(StoredRow row) {
        String ownName = Extras.name(TextField.ANTENNA_NAME);
        double diameterM = Measures.number(row, "DISH_DIAMETER", "m");
        return new Antenna(
                row.whole(Extras.name(IntField.ANTENNA), row.index()),
                row.text(row.table().has(ownName) ? ownName : "NAME"),
                site(row),
                diameterM > 0 ? diameterM : Double.NaN);
    }

    private static Site site(StoredRow row) {
        Numbers position = row.numbers("POSITION");
        if (position.count() != 3) {
            return Site.UNKNOWN;
        }
        double factor = Measures.factor(row.table(), "POSITION", "m");
        Site site = new Site(position.get(0) * factor, position.get(1) * factor, position.get(2) * factor);
        return site.isKnown() ? site : Site.UNKNOWN;
    }
}
