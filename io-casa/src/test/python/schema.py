"""The columns of ASAP's scantable, version 4. [] marks arrays."""


def columns(**names_by_type):
    return {
        name.rstrip("[]"): kind + "[]" * name.endswith("[]")
        for kind, names in names_by_type.items()
        for name in names.split()
    }


MAIN = columns(
    uint="SCANNO CYCLENO BEAMNO IFNO POLNO FLAGROW FREQ_ID MOLECULE_ID TCAL_ID FOCUS_ID WEATHER_ID",
    int="REFBEAMNO SRCTYPE FIT_ID",
    string="SRCNAME FIELDNAME",
    uchar="FLAGTRA[]",
    float="AZIMUTH ELEVATION OPACITY SPECTRA[] TSYS[]",
    double="TIME INTERVAL SRCVELOCITY DIRECTION[] SRCPROPERMOTION[] SRCDIRECTION[] SCANRATE[]",
)
KEYWORDS = (
    "VERSION POLTYPE DIRECTIONREF OBSMODE nIF nBeam nPol nChan Observer Project Obstype AntennaName "
    "AntennaPosition Equinox FreqRefFrame FreqRefVal Bandwidth UTC FluxUnit Epoch"
).split()
SUBTABLES = {
    name: columns(uint="ID", **others)
    for name, others in dict(
        FREQUENCIES=dict(double="REFPIX REFVAL INCREMENT"),
        MOLECULES=dict(double="RESTFREQUENCY[]", string="NAME[] FORMATTEDNAME[]"),
        FOCUS=dict(float="PARANGLE ROTATION AXIS TAN HAND USERPHASE MOUNT XYPHASE XYPHASEOFFSET"),
        WEATHER=dict(float="TEMPERATURE PRESSURE HUMIDITY WINDSPEED WINDAZ"),
        TCAL=dict(string="TIME", float="TCAL[]"),
        FIT=dict(
            string="FUNCTIONS[] FRAMEINFO[]", int="COMPONENTS[]", double="PARAMETERS[] ERRORS[]", boolean="PARMASKS[]"
        ),
        HISTORY=dict(string="ITEM"),
    ).items()
}
