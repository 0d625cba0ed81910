package jdish.internal.casa.ms;

import java.util.List;
import jdish.internal.base.Words;
import jdish.internal.casa.Tables;
import jdish.internal.casa.table.StoredRow;
import jdish.internal.table.Field;
import jdish.internal.table.IntField;
import jdish.internal.table.Row;
import jdish.internal.table.SourceType;
import jdish.internal.table.TextField;

/** A row of STATE: the purpose of a subscan, and its switches. */
record Intent(String mode, boolean signal, boolean reference, boolean diode) {
    /** For data that have no state, all of which CASA takes as the target. */
    static final Intent NONE = new Intent("", true, true, false);

    /** All that a row's intent depends on. */
    static final List<Field> FIELDS =
            List.of(IntField.SOURCE_TYPE, IntField.DIODE, IntField.REFERENCE_PHASE, TextField.OBSERVING_MODE);

    private static final String TARGET = "OBSERVE_TARGET";
    private static final String ATMOSPHERE = "CALIBRATE_ATMOSPHERE";

    static Intent read(StoredRow row) {
        String mode = row.text("OBS_MODE");
        // Only Green Bank's form of the mode uses CAL as a switch.
        return new Intent(mode, row.flag("SIG"), row.flag("REF"), mode.contains(":") && row.number("CAL") > 0);
    }

    /** A state that reads back as a row's type. It keeps the mode that the data came with, if that will do. */
    static Intent of(Row row) {
        int code = Tables.typeCode(row);
        String ownMode = row.get(TextField.OBSERVING_MODE);
        boolean diode = row.get(IntField.DIODE) != 0;
        SourceType type = SourceType.of(code);
        boolean reference = type == SourceType.OFF
                || type == SourceType.OFF_CALIBRATION
                || type == SourceType.REFERENCE
                || Tables.isReferencePhase(code);
        boolean fired = code >= Tables.WITH_DIODE && code <= SourceType.SWITCHED_OFF_CALIBRATION.code();
        Intent own = new Intent(ownMode, !reference, reference, fired && ownMode.contains(":"));
        if (own.type() == type) {
            return own;
        }
        String side = reference ? "#OFF_SOURCE" : "#ON_SOURCE";
        String mode =
                switch (type) {
                    case ON, OFF -> TARGET + side + ",POSITION_SWITCH";
                    case ON_CALIBRATION, OFF_CALIBRATION ->
                        diode ? "OnOff:PSWITCH" + (reference ? "OFF" : "ON") + ":TPWCAL" : ATMOSPHERE + side;
                    case NOD, NOD_CALIBRATION -> "Nod:NONE:TPWCAL";
                    case SWITCHED_ON, SWITCHED_OFF, SWITCHED_ON_CALIBRATION, SWITCHED_OFF_CALIBRATION ->
                        "Track:FSWITCH:FSW12";
                    case SIGNAL, REFERENCE -> "";
                    case CALIBRATION -> "CALIBRATE_UNSPECIFIED#UNSPECIFIED";
                    case UNKNOWN -> "UNSPECIFIED#UNSPECIFIED";
                };
        return new Intent(mode, !reference, reference, fired && mode.contains(":"));
    }

    SourceType type() {
        if (equals(NONE)) {
            return SourceType.ON;
        }
        List<String> items = Words.split(Words.upper(mode));
        String item = items.stream()
                .filter(each -> each.startsWith(TARGET))
                .findFirst()
                .orElse(items.isEmpty() ? "" : items.get(0));
        if (item.contains(":")) {
            SourceType plain = greenBank(item);
            return !diode
                    ? plain
                    : plain == SourceType.UNKNOWN
                            ? SourceType.CALIBRATION
                            : SourceType.of(plain.code() + Tables.WITH_DIODE);
        } else if (item.matches(".*[#._].*")) {
            return alma(item);
        }
        return signal ? SourceType.SIGNAL : reference ? SourceType.REFERENCE : SourceType.UNKNOWN;
    }

    /** The procedure, the switching state, and the switching mode. */
    private SourceType greenBank(String item) {
        if (item.startsWith("NOD:")) {
            return SourceType.NOD;
        } else if (item.contains(":FSWITCH")) {
            return reference ? SourceType.SWITCHED_OFF : SourceType.SWITCHED_ON;
        }
        return item.contains(":PSWITCHON")
                ? SourceType.ON
                : item.contains(":PSWITCHOFF") ? SourceType.OFF : SourceType.UNKNOWN;
    }

    /** The scan's purpose and the subscan's. Older data put a dot or an underscore between them. */
    private static SourceType alma(String item) {
        if (item.matches(TARGET + "[#._]ON_SOURCE.*")) {
            return SourceType.ON;
        } else if (item.matches(TARGET + "[#._]OFF_SOURCE.*")) {
            return SourceType.OFF;
        } else if (item.matches(ATMOSPHERE + "[#._](ON_SOURCE|HOT|AMBIENT).*")) {
            return SourceType.ON_CALIBRATION;
        } else if (item.matches(ATMOSPHERE + "[#._]OFF_SOURCE.*")) {
            return SourceType.OFF_CALIBRATION;
        }
        return item.startsWith("CALIBRATE_") ? SourceType.CALIBRATION : SourceType.UNKNOWN;
    }
}
