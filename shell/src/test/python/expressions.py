"""Judges jdish's answers. Each line in is an expression, an outcome and a value; each line out starts with a verdict."""
import math
import re
import sys
import warnings
from typing import Any

import numpy as np

warnings.simplefilter("ignore")

# Where Python raises one of these, jdish goes on as Java does. docs/language.md lists them.
LISTED = re.compile(
    r"can only concatenate (str|list) \(not \"(int|float|list|str|bool|numpy.\w+)\"\)|for \+: '\w+' and 'str'"
    r"|ufunc 'add' did not contain a loop"
    r"|(float division|float modulo|float divmod)|0\.0 cannot be raised|Numerical result out of range|empty separator"
)


def reduction(name: str) -> Any:
    """NumPy's for one array or list, and Python's for several numbers or for text."""
    builtin = {"min": min, "max": max}[name]
    return lambda *a: getattr(np, name)(a[0]) if len(a) == 1 and isinstance(a[0], np.ndarray) else builtin(*a)


def names() -> dict[str, Any]:
    numpys = "mean median std argmax sqrt exp log10 sin cos pi nan linspace arange zeros isnan cumsum any all"
    known: dict[str, Any] = {name: getattr(np, name) for name in numpys.split()}
    known.update(min=reduction("min"), max=reduction("max"), h=float.fromhex, range=lambda *a: list(range(*a)))
    known.update(array=lambda x: np.array(x, dtype=float))
    exec(sys.argv[1], known)
    return known


def same(theirs: Any, ours: Any) -> bool:
    if isinstance(theirs, (np.ndarray, np.generic)):
        theirs = theirs.tolist()
    if isinstance(theirs, (list, tuple)):
        return isinstance(ours, list) and len(theirs) == len(ours) and all(map(same, theirs, ours))
    if isinstance(theirs, (bool, str, dict)) or isinstance(ours, (bool, str, dict, list)):
        return type(theirs) is type(ours) and theirs == ours
    if isinstance(theirs, int) and isinstance(ours, int):
        return theirs == ours
    return math.isclose(theirs, ours, rel_tol=1e-12, abs_tol=1e-15) or (math.isnan(theirs) and math.isnan(ours))


def verdict(expression: str, outcome: str, value: str) -> tuple[str, Any]:
    try:
        theirs = eval(expression, names())
    except Exception as error:
        if outcome != "VALUE":
            return "BOTH REFUSE" if outcome == "REFUSED" else outcome, error
        return "LISTED" if LISTED.search(str(error)) else "DIFFERS", error
    if outcome != "VALUE":
        return outcome, theirs
    if np.iscomplexobj(theirs):
        return "LISTED", theirs
    return "SAME" if same(theirs, eval(value, names())) else "DIFFERS", theirs


for line in sys.stdin:
    fields = line.rstrip("\n").split("\t")
    word, answer = verdict(*fields)
    print(word, fields[0], "Python: " + " ".join(repr(answer).split())[:200], "jdish: " + fields[2][:200], sep="\t")
