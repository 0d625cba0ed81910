"""Has casacore write tables of random values, in every form that jdish reads, into the working folder."""

import os

import numpy as np
from casacore import tables

rng = np.random.default_rng(1)
NUMBERS = dict(
    boolean=bool,
    uchar="u1",
    short="i2",
    int="i4",
    uint="u4",
    int64="i8",
    float="f4",
    double="f8",
    complex="c8",
    dcomplex="c16",
)


def text(longest=300):
    length = rng.choice([0, 1, 7, 8, 9, 40, longest])
    return "".join(rng.choice(list("abc \u00e9\u661f" if length < longest else "xyz"), length))


def values(kind, shape, longest=300):
    if kind == "string":
        items = [text(longest) for _ in range(int(np.prod(shape)))]
        return {"shape": list(shape), "array": items} if shape else items[0]
    if kind == "boolean":
        array = rng.random(shape) < 0.5
    elif "int" in kind or kind in ("uchar", "short"):
        limits = np.iinfo(NUMBERS[kind])
        array = rng.integers(limits.min, limits.max, shape, NUMBERS[kind], endpoint=True)
    else:
        array = rng.normal(size=shape) + (1j * rng.normal(size=shape) if "complex" in kind else 0)
    array = np.asarray(array, NUMBERS[kind])
    return array if shape else array.item()


def column(name, kind, shape=None, **more):
    """No shape makes scalars, and an empty one arrays of any shape."""
    if shape is None:
        return tables.makescacoldesc(name, 0, valuetype=kind, **more)
    return tables.makearrcoldesc(name, 0, shape=shape, valuetype=kind, **more)


def create(name, columns, endian, manager, rows, spec=None, hypercolumn=None):
    description = tables.maketabdesc(columns)
    names = list(description)
    if hypercolumn:
        tables.tabledefinehypercolumn(description, "Group", *hypercolumn)
    info = {"*1": {"TYPE": manager, "NAME": "Group", "SPEC": spec or {}, "COLUMNS": names}}
    return tables.table(f"{name}-{endian}", description, nrow=rows, endian=endian, dminfo=info, ack=False)


def fill(table, rows, names=None, repeat=0.0, longest=300):
    for name in names or table.colnames():
        about, value = table.getcoldesc(name), None
        kind = about["valueType"]
        for row in rows:
            free = "ndim" in about and not len(about.get("shape", []))
            if free and rng.random() < 0.1:
                continue
            if value is None or rng.random() >= repeat:
                shape = tuple(rng.integers(1, 4, rng.integers(1, 4))) if free else tuple(about.get("shape", []))
                value = (
                    {"n": row, "s": "x" * (row % 5)}
                    if kind == "record"
                    else (
                        values(kind, shape, longest)[: about["maxlen"]].encode("ascii", "ignore").decode()
                        if about["maxlen"] and not shape
                        else values(kind, shape, longest)
                    )
                )
            table.putcell(name, row, value)


def every_column():
    columns = [
        column("record", "record"),
        column("short_text", "string", maxlen=5),
        column("one_text", "string", [1], options=5),
    ]
    for kind in [*NUMBERS, "string"]:
        columns += [
            column(kind, kind),
            column(kind + "_direct", kind, [3, 1], options=5),
            column(kind + "_fixed", kind, [2, 3]),
            column(kind + "_free", kind, []),
        ]
    return columns


def bucketed(endian):
    with create("standard", every_column(), endian, "StandardStMan", 150, {"BUCKETSIZE": 2048}) as table:
        fill(table, range(150), longest=5000)
        table.putkeywords({kind: values(kind, ()) for kind in ("boolean", "int", "double", "dcomplex", "string")})
        table.putkeywords({kind + "s": values(kind, (2, 5)) for kind in [*NUMBERS, "string"]})
        table.putcolkeyword("int", "outer", {"inner": {"deep": [1.5, 2.5], "none": {}}, "big": 2**40})
    with create("unfilled", every_column(), endian, "StandardStMan", 3):
        pass
    with create("empty", every_column(), endian, "StandardStMan", 0):
        pass
    with create("edited", every_column(), endian, "StandardStMan", 120, {"BUCKETROWS": 8}) as table:
        fill(table, range(120))
        table.removerows([0, 5, 6, *range(16, 40), 119])
        table.removecols(["double", "int_direct"])
        table.addcols(tables.maketabdesc([column("reused", "float"), column("added", "dcomplex", [9], options=5)]))
        table.renamecol("int", "renamed")
        table.addrows(20)
        fill(table, range(table.nrows()), ["reused", "added", "string", "string_direct"])
    with create("long-index", [column("x", "double")], endian, "StandardStMan", 3000, {"BUCKETSIZE": 128}) as table:
        fill(table, range(3000))
    with create("incremental", every_column(), endian, "IncrementalStMan", 200, {"BUCKETSIZE": 4096}) as table:
        fill(table, range(200), repeat=0.7, longest=50)
        fill(table, range(190, 3, -17), ["double", "string", "boolean"], longest=50)
        table.removerows([1, 50, 51])


def tiled(endian):
    kinds = ["boolean", "float", "complex", "int", "double", "uchar", "short", "dcomplex"]
    for number, tile in enumerate([[4, 10, 3], [1, 3, 5], [3, 4, 1], [4, 7, 2], [8, 16, 64]]):
        for manager in ("TiledShapeStMan", "TiledColumnStMan"):
            fixed = manager == "TiledColumnStMan"
            columns = [column(kind, kind, [10, 4] if fixed else [], ndim=2) for kind in kinds]
            order = (3, list(rng.permutation(kinds))) if number % 2 else None
            with create(
                f"{manager}{number}", columns, endian, manager, 23, {"DEFAULTTILESHAPE": np.int32(tile)}, order
            ) as table:
                for row in [*range(12, 21), *range(9)]:
                    shape = (10, 4) if fixed else [(10, 4), (7, 2), (10, 4), (1, 1), (33, 3)][row // 2 % 5]
                    for kind in kinds:
                        table.putcell(kind, row, values(kind, shape))
    with create(
        "tiled-cubes",
        [column("x", "boolean", [3, 5, 2])],
        endian,
        "TiledShapeStMan",
        9,
        {"DEFAULTTILESHAPE": np.int32([2, 2, 2, 2])},
    ) as table:
        fill(table, range(9))
    with create(
        "tiled-scalars",
        [column("x", "double")],
        endian,
        "TiledColumnStMan",
        9,
        {"DEFAULTTILESHAPE": np.int32([4])},
        (1, ["x"]),
    ) as table:
        fill(table, range(9))


def refused():
    for manager in ("StManAipsIO", "TiledCellStMan"):
        with tables.table(
            f"refused/{manager}", tables.maketabdesc([column("plain", "int")]), nrow=2, ack=False
        ) as table:
            table.putcol("plain", [4, 5])
            table.addcols(column("odd", "float", [3]), {"TYPE": manager, "NAME": "Odd", "SPEC": {}})
            table.query("plain > 4", name="refused/RefTable").close()
    with tables.table(["refused/StManAipsIO"] * 2, ack=False) as table:
        table.rename("refused/ConcatTable")


for order in ("little", "big"):
    bucketed(order)
    tiled(order)
os.mkdir("refused")
refused()
