package jdish.internal.sky;

import java.util.List;
import java.util.Optional;
import jdish.internal.base.Words;

/** The telescopes that we know by name. Positions are ITRF metres, as their own data files give them. */
public enum Observatory implements Words.Spelled {
    PARKES("ATPKSMB PARKES ATPKS PKS", -4554232.087, 2816759.046, -3454035.950, 64),
    PARKES_HOH("ATPKSHOH", -4554232.087, 2816759.046, -3454035.950, 64),
    MOPRA("ATMOPRA MOPRA", -4682769.444, 2802618.963, -3291758.864, 22),
    HOBART("HOBART", -3950236.735, 2522347.567, -4311562.569, 26),
    CEDUNA("CEDUNA", -3753443.168, 3912709.794, -3348067.060, 30),
    TIDBINBILLA("DSS-43 TIDBINBILLA TID", -4460894.727, 2682361.530, -3674748.424, 70),
    ATCA("ATCA", -4750915.837, 2792906.182, -3200483.747, 22),
    SARDINIA("SRT", 4865168.40, 791921.11, 4035120.62, 64),
    // These four are converted from WGS84 positions given to 0.0001 degree: good to about 10 m.
    GREEN_BANK("GBT NRAO_GBT", 882591, -4924874, 3943729, 100),
    EFFELSBERG("EFFELSBERG", 4033950, 486990, 4900429, 100),
    HARTEBEESTHOEK("HARTRAO", 5085445, 2668265, -2768692, 26),
    ALMA("ALMA", 2225145, -5440306, -2481031, 12);

    private final String names;

    @SuppressWarnings("ImmutableEnumChecker") // a record of doubles
    private final Site site;

    private final double diameterM;

    Observatory(String names, double xM, double yM, double zM, double diameterM) {
        this.names = names;
        this.site = new Site(xM, yM, zM);
        this.diameterM = diameterM;
    }

    public static Optional<Observatory> named(String name) {
        return Words.find(Observatory.class, name);
    }

    @Override
    public List<String> spellings() {
        return List.of(names.split(" "));
    }

    public Site site() {
        return site;
    }

    public double diameterM() {
        return diameterM;
    }
}
