"""Has casacore write single-dish MeasurementSets into the working folder, each with what jdish should read in it."""

import shutil
import sys

import numpy as np
from casacore import tables

from common import FRAMES, POSITION, START_S, convert, expect, fill, quantity

rng = np.random.default_rng(2)
MODES = [
    ("OBSERVE_TARGET#ON_SOURCE", 0),
    ("OBSERVE_TARGET#OFF_SOURCE,CALIBRATE_WVR#OFF_SOURCE", 1),
    ("CALIBRATE_WVR#ON_SOURCE,OBSERVE_TARGET.ON_SOURCE", 0),
    ("OBSERVE_TARGET_OFF_SOURCE", 1),
    ("CALIBRATE_ATMOSPHERE#HOT,CALIBRATE_WVR#HOT", 10),
    ("CALIBRATE_ATMOSPHERE#OFF_SOURCE", 11),
    ("CALIBRATE_POINTING#ON_SOURCE", 92),
    ("Nod:NONE:TPWCAL", 2),
    ("OffOn:PSWITCHOFF:TPWCAL", 11),
    ("Track:FSWITCH:FSW12", 4),
    ("", 90),
    ("SYSTEM_CONFIGURATION#UNSPECIFIED", 99),
]


def subtable(ms, name, *optional, **columns):
    """Fills a subtable, after making it with some optional columns if the set lacks it."""
    if optional:
        complete = tables.complete_ms_desc(name)
        with tables.default_ms_subtable(name, f"{ms.name()}/{name}", {key: complete[key] for key in optional}) as new:
            ms.putkeyword(name, new)
    table = tables.table(f"{ms.name()}/{name}", readonly=False, ack=False)
    fill(table, **columns)
    table.flush()
    return table


def windows(ms, frequencies, frames, correlations):
    subtable(
        ms,
        "SPECTRAL_WINDOW",
        NUM_CHAN=[len(each) for each in frequencies],
        CHAN_FREQ=frequencies,
        CHAN_WIDTH=[np.full(len(each), 4e6) for each in frequencies],
        MEAS_FREQ_REF=frames,
        NET_SIDEBAND=[1] * len(frames),
    )
    subtable(ms, "POLARIZATION", CORR_TYPE=correlations, NUM_CORR=[len(each) for each in correlations])
    order = list(range(len(correlations)))[::-1]
    subtable(ms, "DATA_DESCRIPTION", SPECTRAL_WINDOW_ID=order, POLARIZATION_ID=order)


def rich():
    """Cross-correlations, four windows, complex data in awkward tiles, and a frame for each field."""
    frequencies = [1.4e9 - 2e5 * np.arange(11), 22e9 + 1e6 * np.arange(6), np.array([90e9]), 5e9 + 1e3 * np.arange(3)]
    # For each window: the product, its number, its place in the cell, and the part of it.
    products = [
        [("XX", 0, 0, np.real), ("YY", 1, 3, np.real), ("REAL_XY", 2, 1, np.real), ("IMAGINARY_XY", 3, 1, np.imag)],
        [("RR", 0, 1, np.real), ("LL", 1, 0, np.real)],
        [("YY", 1, 0, np.real)],
        [("REAL_RL", 2, 0, np.real), ("IMAGINARY_RL", 3, 0, lambda z: -np.imag(z))],
    ]
    correlations = [[9, 10, 11, 12], [8, 5], [12], [7]]
    data = [
        tables.makearrcoldesc(name, 0j, ndim=2, valuetype="complex", keywords={"QuantumUnits": ["K"]})
        for name in ("DATA", "CORRECTED_DATA")
    ]
    managers = {
        "*1": dict(
            TYPE="TiledShapeStMan",
            NAME="Data",
            COLUMNS=["DATA", "CORRECTED_DATA", "FLAG"],
            SPEC={"DEFAULTTILESHAPE": np.int32([3, 4, 5])},
        ),
        "*2": dict(TYPE="IncrementalStMan", NAME="Slow", COLUMNS=["TIME", "FIELD_ID", "FLAG_ROW"], SPEC={}),
    }
    ms = tables.default_ms("rich.ms", tables.maketabdesc(data), managers)
    windows(ms, frequencies, [1, 5, 3, 8], correlations)
    subtable(ms, "ANTENNA", NAME=["PM01", "PM\u00e9"], POSITION=[POSITION] * 2, DISH_DIAMETER=[12.0, 7.0])
    subtable(ms, "OBSERVATION", TELESCOPE_NAME=["ALMA"], OBSERVER=["an observer"], PROJECT=["uid://A001/X1"])
    subtable(
        ms,
        "STATE",
        OBS_MODE=[mode for mode, _ in MODES],
        CAL=[1.5 * ("PSWITCH" in mode) for mode, _ in MODES],
        SIG=[code == 90 for _, code in MODES],
        REF=[code == 4 for _, code in MODES],
    )
    subtable(ms, "FEED", ANTENNA_ID=[0, 1], SPECTRAL_WINDOW_ID=[2, 2], POLARIZATION_TYPE=[["Y"], ["Y"]])
    places, frames = rng.uniform(0.1, 1, (4, 2)), ["J2000", "B1950", "GALACTIC", "ICRS"]
    with subtable(
        ms,
        "FIELD",
        NAME=[f"field {i}" for i in range(4)],
        SOURCE_ID=[7, 7, 3, -1],
        PHASE_DIR=[np.array([convert(place, "J2000", frame)]) for place, frame in zip(places, frames)],
    ) as field:
        field.addcols(tables.makescacoldesc("Frame", 0))
        field.putcol("Frame", [40, 30, 20, 10])
        field.putcolkeyword(
            "PHASE_DIR",
            "MEASINFO",
            dict(type="direction", VarRefCol="Frame", TabRefTypes=frames, TabRefCodes=np.uint32([40, 30, 20, 10])),
        )
    subtable(
        ms,
        "SOURCE",
        "REST_FREQUENCY",
        "TRANSITION",
        SOURCE_ID=[7, 7, 3],
        SPECTRAL_WINDOW_ID=[-1, 1, 0],
        NAME=["M100", "M100", "W49"],
        REST_FREQUENCY=[np.array([1.42e9, 1e9]), np.array([22.235e9]), None],
        TRANSITION=[["HI", "x"], ["H2O"], None],
    )
    subtable(
        ms,
        "WEATHER",
        "TEMPERATURE",
        "PRESSURE",
        "REL_HUMIDITY",
        "WIND_SPEED",
        "WIND_SPEED_FLAG",
        ANTENNA_ID=[-1, -1],
        TIME=[START_S + 105, START_S],
        TEMPERATURE=[270.5, 280.5],
        PRESSURE=[550.0, 560.0],
        REL_HUMIDITY=[25.0, 50.0],
        WIND_SPEED=[3.0, 4.0],
        WIND_SPEED_FLAG=[True, False],
    )
    # Antenna 1 has spectra in window 0 from 0 s and, open-ended, from 55 s; and one number in window 2.
    tsys = np.float32(rng.uniform(50, 90, (2, 11, 2)))
    tsys[0, 3, 0] = -1
    subtable(
        ms,
        "SYSCAL",
        "TSYS",
        "TSYS_SPECTRUM",
        ANTENNA_ID=[1] * 3,
        SPECTRAL_WINDOW_ID=[0, 0, 2],
        TIME=[START_S + 27.5, START_S + 55 + 2e9, START_S],
        INTERVAL=[55.0, 4e9, 0.0],
        TSYS_SPECTRUM=[*tsys, None],
        TSYS=[None, None, np.float32([123.5])],
    )
    expect(
        "rich.tsys",
        [
            dict(
                ANTENNA=1,
                IFNO=0,
                POLNO=pol,
                TIME=(START_S + 55 * i) / 86400,
                BASEFRAME="LSRK",
                values=tsys[i, :, pol],
                hertz=frequencies[0],
            )
            for i in (0, 1)
            for pol in (0, 1)
        ]
        + [dict(ANTENNA=1, IFNO=2, POLNO=1, TIME=START_S / 86400, values=np.array([123.5]), hertz=frequencies[2])],
    )
    truth = {"DATA": [], "CORRECTED_DATA": []}
    for step, (mode, code) in enumerate(MODES):
        for window, (first, second) in [(w, pair) for w in (1, 0, 2, 3) for pair in [(1, 1), (0, 1), (0, 0)]]:
            shape, place, late = (len(frequencies[window]), len(correlations[window])), step % 4, int(step > 5)
            cells = {name: np.complex64(rng.normal(size=shape) + 1j * rng.normal(size=shape)) for name in truth}
            flags, bad = rng.random(shape) < 0.2, bool(rng.random() < 0.2)
            fill(
                ms,
                **{
                    name: [value]
                    for name, value in dict(
                        cells,
                        FLAG=flags,
                        FLAG_ROW=bad,
                        TIME=START_S + 10 * step,
                        INTERVAL=10.0,
                        EXPOSURE=9.5,
                        ANTENNA1=first,
                        ANTENNA2=second,
                        DATA_DESC_ID=3 - window,
                        FIELD_ID=place,
                        STATE_ID=step,
                        SCAN_NUMBER=5 + step // 3,
                    ).items()
                },
            )
            means = [np.mean(each[each > 0], dtype=float) for each in tsys[late].T]
            kelvins = {0: means + [np.sqrt(means[0] * means[1])] * 2, 2: [0, 123.5]}.get(window if first else -1)
            for name in truth if first == second else []:
                truth[name] += [
                    dict(
                        SCANNO=5 + step // 3,
                        CYCLENO=step % 3,
                        ANTENNA=first,
                        ANTENNANAME=["PM01", "PM\u00e9"][first],
                        IFNO=window,
                        POLNO=pol,
                        POLTYPE=product,
                        SRCTYPE=code,
                        OBSMODE=mode,
                        DIODE=int("PSWITCH" in mode),
                        FLAGROW=int(bad),
                        TIME=(START_S + 10 * step) / 86400,
                        INTERVAL=9.5,
                        FLUXUNIT="K",
                        TELESCOPE="ALMA",
                        OBSERVER="an observer",
                        PROJECT="uid://A001/X1",
                        SITE_Y=POSITION[1],
                        DISH_DIAMETER=[12, 7][first],
                        STATE_ID=step,
                        FIELD_ID=place,
                        FIELDNAME=f"field {place}",
                        SRCNAME=["M100", "M100", "W49", "field 3"][place],
                        BASEFRAME=["LSRK", "TOPO", "BARY", "CMB"][window],
                        RESTFREQUENCY=np.nan if place > 1 else 22.235e9 if window == 1 else 1.42e9,
                        MOLECULE="" if place > 1 else "H2O" if window == 1 else "HI",
                        INCREMENT=[-2e5, 1e6, -4e6, 1e3][window],
                        TSYS=kelvins[pol] if kelvins else np.nan,
                        TEMPERATURE=[280.5, 270.5][late],
                        PRESSURE=[56000, 55000][late],
                        HUMIDITY=[0.5, 0.25][late],
                        WINDSPEED=[4, np.nan][late],
                        j2000=places[place],
                        horizon=convert(places[place], "J2000", "AZELGEO", START_S + 10 * step),
                        hertz=frequencies[window],
                        values=part(cells[name][:, index]),
                        flags=flags[:, index],
                    )
                    for product, pol, index, part in products[window]
                ]
    ms.copy("big.ms", deep=True, valuecopy=True, endian="big").close()
    ms.close()
    expect("rich", truth["DATA"])
    expect("corrected", truth["CORRECTED_DATA"])
    shutil.copytree("rich.ms", "bare.ms")
    for name in ("ANTENNA", "FEED", "FIELD", "OBSERVATION", "POINTING", "SOURCE", "STATE", "SYSCAL", "WEATHER"):
        shutil.rmtree(f"bare.ms/{name}")
    expect(
        "bare",
        [
            {key: row[key] for key in ("SCANNO", "ANTENNA", "IFNO", "values", "flags", "hertz")}
            | dict(SRCTYPE=0, TSYS=np.nan, RA=np.nan)
            for row in truth["DATA"]
        ],
    )


def plain(name, times, frequencies=(1e11, 1.1e11), frame=5):
    ms = tables.default_ms(
        name, tables.maketabdesc([tables.makearrcoldesc("FLOAT_DATA", 0.0, ndim=2, valuetype="float")])
    )
    windows(ms, [np.array(frequencies)], [frame], [[9]])
    subtable(ms, "ANTENNA", POSITION=[POSITION])
    fill(ms, TIME=times, INTERVAL=[1.0] * len(times), FLOAT_DATA=[np.ones((len(frequencies), 1), "f4")] * len(times))
    return ms


def pointed(name, frame, times, record_times, path, **more):
    """The antenna follows a path, which is a function of time."""
    with plain(name, times) as ms:
        with subtable(
            ms,
            "POINTING",
            TIME=record_times,
            INTERVAL=[0.4] * len(record_times),
            DIRECTION=[np.array([path(time)]) for time in record_times],
            **more,
        ) as pointing:
            pointing.putcolkeyword("DIRECTION", "MEASINFO", dict(type="direction", Ref=frame))


def sweep(time_s):
    """Passes longitude 0 after 5 s, where the stored angle jumps."""
    return [(time_s - START_S - 5) * 1e-3 % (2 * np.pi), 0.7 + (time_s - START_S) * 2e-4]


def pointings():
    times, records = list(START_S + 0.13 + np.arange(10)), list(rng.permutation(START_S + 0.4 * np.arange(26)))
    for frame in ("AZELGEO", "AZEL", "AZELSWGEO", "HADEC", "J2000", "B1950", "GALACTIC", "MOON"):
        pointed(f"{frame}.ms", frame, times, records, sweep)
        if frame != "MOON":
            expect(frame, [dict(j2000=convert(sweep(time), frame, "J2000", time), FLAGROW=0) for time in times])
    # Records stop at 10 s and start again at 100 s.
    late = [START_S + 10.5, START_S + 30, START_S + 200]
    pointed("gap.ms", "J2000", late, sorted(records) + [START_S + 100, START_S + 100.4], sweep)
    expect(
        "gap",
        [dict(j2000=np.array(sweep(START_S + held)), FLAGROW=flag) for held, flag in [(10, 0), (10, 1), (100.4, 1)]],
    )
    with plain("polynomial.ms", times) as ms:
        subtable(
            ms,
            "POINTING",
            TIME=[START_S + 5],
            INTERVAL=[12.0],
            TIME_ORIGIN=[START_S],
            NUM_POLY=[2],
            DIRECTION=[np.array([[1, 0.5], [1e-3, -2e-3], [1e-5, 3e-5]])],
        )
    expect(
        "polynomial",
        [
            dict(j2000=np.array([1 + 1e-3 * t + 1e-5 * t * t, 0.5 - 2e-3 * t + 3e-5 * t * t]))
            for t in np.array(times) - START_S
        ],
    )
    epoch = FRAMES.epoch("utc", quantity(START_S, "s"))
    with plain("tai.ms", [FRAMES.measure(epoch, "tai")["m0"]["value"] * 86400]) as ms:
        ms.putcolkeyword("TIME", "MEASINFO", dict(type="epoch", Ref="TAI"))
    expect("tai", [dict(TIME=START_S / 86400)])
    print((FRAMES.measure(epoch, "ut1")["m0"]["value"] - epoch["m0"]["value"]) * 86400)


def turning():
    """By astropy, with the IERS file that it ships: in 2014, and on each side of the leap second of 2016."""
    from astropy import coordinates, time, units
    from astropy.utils import iers

    times = [START_S, 57753.2 * 86400, 57754.3 * 86400]
    pointed("iers.ms", "AZELGEO", times, times, lambda _: [2.0, 0.8])
    moments = time.Time("1858-11-17", scale="tai") + np.array(times) * units.s
    with iers.conf.set_temp("auto_download", False), iers.earth_orientation_table.set(iers.IERS_B.open()):
        sky = coordinates.SkyCoord(
            [2.0] * 3,
            [0.8] * 3,
            unit="rad",
            frame="altaz",
            obstime=time.Time(moments.isot, scale="utc"),
            location=coordinates.EarthLocation(*POSITION, unit="m"),
        ).icrs
    expect("iers", [dict(j2000=np.array([each.ra.rad, each.dec.rad])) for each in sky])
    print(iers.IERS_B_FILE)


def oddities():
    plain("uneven.ms", [START_S], [184.19e9, 185.25e9, 186.485e9, 188.51e9, 195e9]).close()
    plain("undefined.ms", [START_S], frame=64).close()
    with plain("misshapen.ms", [START_S]) as ms:
        ms.putcell("FLOAT_DATA", 0, np.ones((3, 1), "f4"))


for job in sys.argv[1:]:
    globals()[job]()
