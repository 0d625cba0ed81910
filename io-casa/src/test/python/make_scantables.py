"""Has casacore write scantables to ASAP's schema, versions 2 to 5, each with what jdish should read in it."""

import numpy as np
from casacore import tables

from common import POSITION, convert, expect, fill
from schema import MAIN, SUBTABLES

rng = np.random.default_rng(3)


def create(path, schema, endian):
    columns = [
        (
            tables.makearrcoldesc(
                name, 0, valuetype=kind[:-2], **(dict(shape=[2], options=5) if name == "DIRECTION" else {})
            )
            if kind.endswith("[]")
            else tables.makescacoldesc(name, 0, valuetype=kind)
        )
        for name, kind in schema.items()
    ]
    return tables.table(path, tables.maketabdesc(columns), endian=endian, ack=False)


def make(version, frame, hand):
    name, endian = f"v{version}", "big" if version == 2 else "little"
    main, schemas = dict(MAIN), {key: dict(value) for key, value in SUBTABLES.items()}
    del schemas["FIT"]["ERRORS"]
    if version == 2:
        del main["FLAGROW"]
        main["PARANGLE"] = schemas["FOCUS"].pop("PARANGLE")
    if version < 4:
        schemas["MOLECULES"] = {key: kind.replace("[]", "") for key, kind in schemas["MOLECULES"].items()}
    table = create(f"{name}.asap", main, endian)
    table.putcolkeyword("DIRECTION", "MEASINFO", dict(type="direction", Ref=frame))
    table.putkeywords(
        dict(
            VERSION=version,
            POLTYPE="linear",
            DIRECTIONREF="GALACTIC",
            Observer="an observer",
            Project="P1",
            Obstype="SC",
            AntennaName="ALMA//PM03@T704",
            AntennaPosition=np.array(POSITION),
            FluxUnit="Jy",
        )
    )
    lines = dict(RESTFREQUENCY=[1.665e9, 1.667e9], NAME=["OH a", "OH b"])
    contents = dict(
        FREQUENCIES=dict(ID=[9, 4], REFPIX=[2.0, 0.5], REFVAL=[1.666e9, 1.7e9], INCREMENT=[-1e3, 2e3]),
        MOLECULES=dict(
            ID=[1, 0],
            **(
                lines
                if version < 4
                else dict(
                    RESTFREQUENCY=[np.array([hertz, 1e9]) for hertz in lines["RESTFREQUENCY"]],
                    NAME=[[label, "other"] for label in lines["NAME"]],
                )
            ),
        ),
        FOCUS=dict(
            ID=[0],
            ROTATION=[0.25],
            USERPHASE=[0.5],
            MOUNT=[0.125],
            HAND=[hand],
            **({} if version == 2 else dict(PARANGLE=[1.5])),
        ),
        WEATHER=dict(ID=[0, 1], TEMPERATURE=[0.0, 290.0], PRESSURE=[0.0, 1000.0], HUMIDITY=[0.0, 75.0]),
        TCAL=dict(ID=[0], TCAL=[np.float32([1.5])]),
        FIT=dict(
            ID=[3, 5],
            FUNCTIONS=[["gauss", "gauss"], ["poly"]],
            COMPONENTS=[[3, 3], [1]],
            PARAMETERS=[np.array([5.0, -20, 2, 1, -30, 4]), np.array([0.5, 0.25])],
            PARMASKS=[np.array([0, 0, 1, 0, 0, 0], bool), np.zeros(2, bool)],
            FRAMEINFO=[["km/s", "LSRK", "OPTICAL"], ["", "TOPO", "RADIO"]],
        ),
        HISTORY=dict(
            ID=[0, 1],
            ITEM=["2009/03/04 05:06:07##poly_baseline##order=3##mask=None##", "---- `0` \\u000a exit()\nexit() ----"],
        ),
    )
    for key, schema in schemas.items():
        with create(f"{name}.asap/{key}", schema, endian) as subtable:
            fill(subtable, **contents[key])
            subtable.putkeywords(
                {
                    "FREQUENCIES": dict(FRAME="LSRK", BASEFRAME="TOPO", UNIT="km/s", DOPPLER="OPTICAL"),
                    "FOCUS": {} if version == 2 else dict(PARALLACTIFY=True),
                }.get(key, {})
            )
            table.putkeyword(key, subtable)
    truth = []
    for row in range(40):
        band, pol, place = row // 4 % 2, row % 4, rng.uniform(0.1, 1, 2)
        values, flags = np.float32(rng.normal(size=5 + 4 * band)), rng.choice(np.uint8([0, 0, 1, 128]), 5 + 4 * band)
        tsys = np.float32(rng.uniform(20, 30, 9 if band else 1))
        shared = dict(
            SCANNO=3 + row // 16,
            CYCLENO=row // 8 % 2,
            BEAMNO=2,
            IFNO=band,
            POLNO=pol,
            REFBEAMNO=1,
            TIME=54000.5 + row // 8 / 1e4,
            INTERVAL=4.5,
            SRCNAME="G351_R",
            FIELDNAME="f",
            SRCTYPE=row // 16,
            AZIMUTH=-1.25,
            ELEVATION=0.5,
            OPACITY=0.125,
            SRCVELOCITY=-2e4,
            **(dict(PARANGLE=1.5) if version == 2 else dict(FLAGROW=int(row == 7))),
        )
        fill(
            table,
            **{
                key: [value]
                for key, value in dict(
                    shared,
                    SPECTRA=values,
                    FLAGTRA=flags,
                    TSYS=tsys,
                    DIRECTION=convert(place, "J2000", frame),
                    FREQ_ID=[9, 4][band],
                    MOLECULE_ID=1 - band,
                    WEATHER_ID=band,
                    FIT_ID={0: 3, 1: 5}.get(row, -1),
                ).items()
            },
        )
        truth.append(
            shared
            | dict(
                POLTYPE=["XX", "YY", "REAL_XY", "IMAGINARY_XY"][pol],
                TELESCOPE="ALMA",
                ANTENNANAME="PM03",
                SITE_Z=POSITION[2],
                OBSERVER="an observer",
                PROJECT="P1",
                OBSMODE="SC",
                FLUXUNIT="Jy",
                BASEFRAME="TOPO",
                PARANGLE=1.5,
                ROTATION=0.875,
                PARALLACTIFY=int(version > 2),
                RESTFREQUENCY=lines["RESTFREQUENCY"][band],
                MOLECULE=lines["NAME"][band],
                TEMPERATURE=[np.nan, 290][band],
                PRESSURE=[np.nan, 1e5][band],
                HUMIDITY=[np.nan, 0.75][band],
                TCAL=1.5,
                TSYS=np.mean(tsys, dtype=float),
                j2000=place,
                values=values * (hand if pol == 3 else 1),
                flags=flags != 0,
                hertz=1.7e9 + 2e3 * (np.arange(9) - 0.5) if band else 1.666e9 - 1e3 * (np.arange(5) - 2),
            )
        )
    table.close()
    expect(name, truth)


for arguments in [(2, "J2000", 1), (3, "GALACTIC", -1), (4, "B1950", 1), (5, "J2000", 1)]:
    make(*arguments)
