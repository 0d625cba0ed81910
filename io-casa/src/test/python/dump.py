"""Prints every cell and keyword of some tables, and of their subtables, as casacore reads them.

A line has the table, the path of its subtable, what is shown, the column, the row or keyword, and the value.
"""

import os
import struct
import sys

import numpy as np
from casacore import tables


def show(value):
    """Text is hexadecimal UTF-8, and a real number is the bits of a double."""
    if isinstance(value, dict) and set(value) == {"shape", "array"}:
        value = np.array(value["array"], dtype=object).reshape(value["shape"])
    if isinstance(value, dict):
        return show("{" + ", ".join(f"{name}={item}" for name, item in value.items()) + "}")
    if isinstance(value, np.ndarray):
        return show(value.tolist()) if value.size else "[]"
    if isinstance(value, list):
        return "[" + ",".join(map(show, value)) + "]"
    if isinstance(value, complex):
        return show([value.real, value.imag])
    if isinstance(value, float):
        return "NaN" if value != value else struct.pack(">d", value).hex()
    return "'" + value.encode().hex() if isinstance(value, str) else str(value).lower()


def keywords(say, column, record, prefix=""):
    for name, value in record.items():
        if isinstance(value, dict) and value and set(value) != {"shape", "array"}:
            keywords(say, column, value, f"{prefix}{name}.")
        elif not str(value).startswith("Table: "):
            say("keyword", column, prefix + name, value)


def dump(root, path):
    def say(what, column, key, value):
        print(root, "/".join(path), what, column, key, "null" if value is None else show(value), sep="\t")

    with tables.table(os.path.join(root, *path), ack=False) as table:
        say("rows", "", "", table.nrows())
        say("columns", "", "", table.colnames())
        say("keywords", "", "", table.keywordnames())
        keywords(say, "", table.getkeywords())
        for column in table.colnames():
            say("keywords", column, "", table.colkeywordnames(column))
            keywords(say, column, table.getcolkeywords(column))
            for row in range(table.nrows()):
                say("cell", column, row, table.getcell(column, row) if table.iscelldefined(column, row) else None)
        names = [name for name, value in table.getkeywords().items() if str(value).startswith("Table: ")]
    for name in names:
        if os.path.isdir(os.path.join(root, *path, name)):
            dump(root, path + [name])


for argument in sys.argv[1:]:
    dump(argument, [])
