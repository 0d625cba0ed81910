"""Checks the form of a table that jdish wrote, and writes the rows that casacore finds in it, by the standard columns.

It then has casacore add to a copy, named edited, as CASA and ASAP would.
"""

import shutil
import subprocess
import sys

import numpy as np
from casacore import tables

import schema
from common import expect

CORRELATIONS = {
    1: "I",
    2: "Q",
    3: "U",
    4: "V",
    5: "RR",
    6: "RL",
    7: "LR",
    8: "LL",
    9: "XX",
    10: "XY",
    11: "YX",
    12: "YY",
}


def rows(table, name):
    with tables.table(table.getkeyword(name), ack=False) as subtable:
        return [
            {
                column: subtable.getcell(column, row)
                for column in subtable.colnames()
                if subtable.iscelldefined(column, row)
            }
            for row in range(subtable.nrows())
        ]


def check_set(ms):
    # This tool opens the table as a MeasurementSet, which validates it and its subtables.
    shutil.rmtree("selected", ignore_errors=True)
    subprocess.run(["msselect", f"in={ms.name()}", "out=selected", "baseline=*&&&", "deep=T"], check=True)
    assert tables.table("selected", ack=False).nrows() == ms.nrows()
    assert ms.info()["type"] == "Measurement Set" and ms.getkeyword("MS_VERSION") == 2
    for name in ["MAIN"] + [name for name in ms.keywordnames() if name != "MS_VERSION"]:
        own = (ms if name == "MAIN" else tables.table(ms.getkeyword(name), ack=False)).getdesc()
        required, complete = tables.required_ms_desc(name), tables.complete_ms_desc(name)
        assert set(required) <= set(own), (name, set(required) - set(own))
        for column in [key for key in own if not key.startswith(("_", "JDISH_"))]:
            assert own[column]["valueType"] == complete[column]["valueType"], (name, column)
            assert complete[column].get("ndim") in (own[column].get("ndim"), -1) and ("ndim" in own[column]) == (
                "ndim" in complete[column]
            ), (name, column)
            for keyword, value in complete[column]["keywords"].items():
                ours = own[column]["keywords"][keyword]
                assert ours["type"] == value["type"] if keyword == "MEASINFO" else ours == value, (name, column)


def read_set(ms):
    sub = {name: rows(ms, name) for name in ms.keywordnames() if name != "MS_VERSION"}
    pointing = {(row["ANTENNA_ID"], row["TIME"]): row["DIRECTION"][0] for row in sub["POINTING"]}
    sources = {(row["SOURCE_ID"], row["SPECTRAL_WINDOW_ID"]): row for row in sub["SOURCE"]}
    tsys = {
        (row["ANTENNA_ID"], row["FEED_ID"], row["SPECTRAL_WINDOW_ID"], row["TIME"]): row.get("TSYS")
        for row in sub["SYSCAL"]
    }
    data = "DATA" if "DATA" in ms.colnames() else "FLOAT_DATA"
    for row in ms.row(["FLAG_CATEGORY"], exclude=True):
        description = sub["DATA_DESCRIPTION"][row["DATA_DESC_ID"]]
        number = description["SPECTRAL_WINDOW_ID"]
        window, source = sub["SPECTRAL_WINDOW"][number], sources[sub["FIELD"][row["FIELD_ID"]]["SOURCE_ID"], number]
        names = [CORRELATIONS[code] for code in sub["POLARIZATION"][description["POLARIZATION_ID"]]["CORR_TYPE"]]
        cell, flags = dict(zip(names, row[data].T)), dict(zip(names, row["FLAG"].T))
        parts = [(name, name, np.real) for name in names if name[0] == name[-1]]
        for name in {"XY", "RL"} & set(names):
            assert np.array_equal(cell[name], np.conj(cell[name[::-1]]))
            parts += [("REAL_" + name, name, np.real), ("IMAGINARY_" + name, name, np.imag)]
        kelvins = tsys.get((row["ANTENNA1"], row["FEED1"], number, row["TIME"]))
        for place, (product, name, part) in enumerate(parts):
            yield dict(
                SCANNO=row["SCAN_NUMBER"],
                BEAMNO=row["FEED1"],
                TIME=row["TIME"] / 86400,
                INTERVAL=row["EXPOSURE"],
                SRCNAME=source["NAME"],
                POLTYPE=product,
                FLUXUNIT=ms.getcolkeywords(data).get("UNIT", ""),
                BASEFRAME=["REST", "LSRK", "LSRD", "BARY", "GEO", "TOPO", "GALACTO", "LGROUP", "CMB"][
                    window["MEAS_FREQ_REF"]
                ],
                SITE_X=sub["ANTENNA"][row["ANTENNA1"]]["POSITION"][0],
                j2000=pointing[row["ANTENNA1"], row["TIME"]],
                hertz=window["CHAN_FREQ"],
                values=part(cell[name]),
                unusable=flags[name] | row["FLAG_ROW"],
                **({"RESTFREQUENCY": source["REST_FREQUENCY"][0]} if source["NUM_LINES"] else {}),
                **({"TSYS": float(kelvins[place])} if place < 2 and "TSYS_SPECTRUM" not in sub["SYSCAL"][0] else {}),
            )


def form(table):
    return {name: table.coldatatype(name) + "[]" * (not table.isscalarcol(name)) for name in table.colnames()}


def read_scantable(table):
    standard = {name: kind for name, kind in form(table).items() if not name.startswith("JDISH_")}
    assert table.info()["type"] == "Scantable" and standard == schema.MAIN
    assert sorted(table.keywordnames()) == sorted([*schema.KEYWORDS, *schema.SUBTABLES])
    for name, columns in schema.SUBTABLES.items():
        assert form(tables.table(table.getkeyword(name), ack=False)) == columns, name
    sub = {name: {row["ID"]: row for row in rows(table, name)} for name in schema.SUBTABLES}
    for row in table.row():
        axis = sub["FREQUENCIES"][row["FREQ_ID"]]
        yield {
            key: row[key]
            for key in "SCANNO CYCLENO BEAMNO IFNO POLNO REFBEAMNO SRCTYPE SRCNAME TIME INTERVAL ELEVATION".split()
        } | dict(
            TSYS=float(row["TSYS"][0]),
            RESTFREQUENCY=sub["MOLECULES"][row["MOLECULE_ID"]]["RESTFREQUENCY"][0],
            PARANGLE=sub["FOCUS"][row["FOCUS_ID"]]["PARANGLE"],
            PRESSURE=100 * sub["WEATHER"][row["WEATHER_ID"]]["PRESSURE"],
            FLUXUNIT=table.getkeyword("FluxUnit"),
            SITE_X=table.getkeyword("AntennaPosition")[0],
            j2000=row["DIRECTION"],
            hertz=axis["REFVAL"] + axis["INCREMENT"] * (np.arange(len(row["SPECTRA"])) - axis["REFPIX"]),
            values=row["SPECTRA"],
            unusable=(row["FLAGTRA"] != 0) | bool(row["FLAGROW"]),
        )


def edit(path):
    shutil.rmtree("edited", ignore_errors=True)
    shutil.copytree(path, "edited")
    with tables.table("edited", readonly=False, ack=False) as main:
        for table in [main] + [tables.table(name, readonly=False, ack=False) for name in main.getsubtables()]:
            before = {
                name: table.getcol(name) for name in table.colnames() if table.isscalarcol(name) and table.nrows()
            }
            count = table.nrows()
            table.addrows(70)
            table.addcols(tables.makescacoldesc("ADDED", ""))
            table.putcol("ADDED", [f"the text of row {row}" * 9 for row in range(count + 70)])
            table.flush()
            for name, values in before.items():
                np.testing.assert_array_equal(table.getcol(name, 0, count), values)


with tables.table(sys.argv[1], ack=False) as written:
    is_set = "MS_VERSION" in written.keywordnames()
    if is_set:
        check_set(written)
    expect(sys.argv[1], (read_set if is_set else read_scantable)(written))
edit(sys.argv[1])
