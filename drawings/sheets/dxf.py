"""A page as DXF, in millimetres of paper, with real DIMENSION entities.

ezdxf writes the header and tables once for each size of paper. Entities are spliced into that text, because making
a document of objects for each of a hundred sheets takes ten times as long.
"""

import math
import re
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import count
from typing import TYPE_CHECKING, NamedTuple

from drawings.dxf_document import dxf_bytes, literal_text
from drawings.sheets.lettering import FONT, FONT_FILE, NARROWING, NORMAL
from drawings.sheets.page import ARROW_LENGTH, PENS, THIN, Arc, Arrowhead, Dimension, Page, Plain, Strokes
from parts.space import XY

if TYPE_CHECKING:
    from ezdxf.document import Drawing

VERSION = "R2010"  # its text is UTF-8
STYLE, DIMENSIONS = "ISO", "DIMENSIONS"
FIRST_HANDLE = 0x1000  # above any in the empty document
_OWN_BLOCK, _PLACED_TEXT = 32, 128
_ENDS = "10\n%.3f\n20\n%.3f\n11\n%.3f\n21\n%.3f\n"
_TYPES = {"horizontal": 0, "vertical": 0, "diameter": 3, "y": 6, "x": 6 + 64}
_SPLICES = (
    r"\$HANDSEED\n  5\n(\w+)",
    r"TABLE\n  2\nBLOCK_RECORD\n.*?()  0\nENDTAB",
    r"SECTION\n  2\nBLOCKS\n.*?()  0\nENDSEC",
    r"SECTION\n  2\nENTITIES\n()",
)


class _Template(NamedTuple):
    pieces: list[str]  # what stands before, between and after the splices
    model_space: str  # handles
    block_table: str


def page_dxf(page: Page) -> bytes:
    template = _template(page.size)
    handles = (f"{handle:X}" for handle in count(FIRST_HANDLE))
    records, blocks, entities = list[str](), list[str](), list[str]()
    for index, mark in enumerate(page.marks, 1):
        if not isinstance(mark, Dimension):
            entities += _entities([mark], template.model_space, handles)
            continue
        name, owner = f"*D{index}", next(handles)
        records.append(
            f"0\nBLOCK_RECORD\n5\n{owner}\n330\n{template.block_table}\n100\nAcDbSymbolTableRecord\n"
            f"100\nAcDbBlockTableRecord\n2\n{name}\n"
        )
        blocks += [
            _head("BLOCK", handles, owner, "0") + f"100\nAcDbBlockBegin\n2\n{name}\n70\n1\n{_point(0, (0, 0))}",
            f"3\n{name}\n1\n\n",
            *_entities([*mark.marks, mark.text], owner, handles),
            _head("ENDBLK", handles, owner, "0") + "100\nAcDbBlockEnd\n",
        ]
        entities.append(_head("DIMENSION", handles, template.model_space, DIMENSIONS) + _dimension(mark, name))
    spliced = (next(handles), "".join(records), "".join(blocks), "".join(entities), "")
    return "".join(text for pair in zip(template.pieces, spliced, strict=True) for text in pair).encode()


@cache
def _template(paper: XY) -> _Template:
    handles: list[str] = []

    def prepare(document: "Drawing") -> None:
        document.styles.add(FONT, font=FONT_FILE).dxf.width = NARROWING
        sizes = {"dimtxt": NORMAL, "dimasz": ARROW_LENGTH, "dimtad": 1, "dimzin": 8, "dimdsep": ord(".")}
        document.dimstyles.new(STYLE, {"dimtxsty": FONT, **sizes})
        document.layers.add(DIMENSIONS, lineweight=round(THIN.width * 100))
        for pen in PENS:
            if pen.dashes:
                pattern = [-length if index % 2 else length for index, length in enumerate(pen.dashes)]
                document.linetypes.add(pen.layer, [sum(pen.dashes), *pattern])
            linetype = pen.layer if pen.dashes else "Continuous"
            document.layers.add(pen.layer, linetype=linetype, lineweight=round(pen.width * 100))
        handles.extend((document.modelspace().layout_key, document.block_records.head.dxf.handle))

    rest, pieces = dxf_bytes(VERSION, (0, 0, *paper), prepare).decode(), []
    for pattern in _SPLICES:
        found = re.search(pattern, rest, re.DOTALL)
        assert found
        pieces.append(rest[: found.start(1)])
        rest = rest[found.end(1) :]
    return _Template([*pieces, rest], *handles)


def _head(kind: str, handles: Iterator[str], owner: str, layer: str) -> str:
    return f"0\n{kind}\n5\n{next(handles)}\n330\n{owner}\n100\nAcDbEntity\n8\n{layer}\n"


def _point(index: int, point: XY) -> str:
    return f"1{index}\n{point[0]:.5f}\n2{index}\n{point[1]:.5f}\n"


def _entities(marks: Iterable[Plain], owner: str, handles: Iterator[str]) -> Iterator[str]:
    for mark in marks:
        if isinstance(mark, Strokes):
            common = f"330\n{owner}\n100\nAcDbEntity\n8\n{mark.pen.layer}\n100\nAcDbLine\n"
            yield "".join([f"0\nLINE\n5\n{next(handles)}\n{common}{_ENDS % ends}" for ends in mark.segments])
        elif isinstance(mark, Arc):
            circle = f"100\nAcDbCircle\n{_point(0, (mark.x, mark.y))}40\n{mark.radius:.5f}\n"
            if mark.sweep >= math.tau:
                yield _head("CIRCLE", handles, owner, mark.pen.layer) + circle
            else:
                angles = f"50\n{math.degrees(mark.start):.4f}\n51\n{math.degrees(mark.start + mark.sweep):.4f}\n"
                yield _head("ARC", handles, owner, mark.pen.layer) + circle + "100\nAcDbArc\n" + angles
        elif isinstance(mark, Arrowhead):
            corners = "".join(_point(*corner) for corner in enumerate((*mark.corners, mark.corners[-1])))
            yield _head("SOLID", handles, owner, THIN.layer) + "100\nAcDbTrace\n" + corners
        else:
            yield (
                f"{_head('TEXT', handles, owner, THIN.layer)}100\nAcDbText\n{_point(0, (mark.x, mark.y))}"
                f"40\n{mark.height:.3f}\n1\n{literal_text(mark.text)}\n50\n{90 * mark.turned}\n41\n{NARROWING}\n"
                f"7\n{FONT}\n100\nAcDbText\n"
            )


def _dimension(mark: Dimension, block: str) -> str:
    first, second, third = mark.points
    if mark.kind == "diameter":
        origin, own = first, f"100\nAcDbDiametricDimension\n{_point(5, second)}40\n{math.dist(second, third):.3f}\n"
    elif mark.kind in ("x", "y"):
        origin, own = first, f"100\nAcDbOrdinateDimension\n{_point(3, second)}{_point(4, third)}"
    else:
        ends, angle = _point(3, first) + _point(4, second), 90 * (mark.kind == "vertical")
        origin, own = third, f"100\nAcDbAlignedDimension\n{ends}50\n{angle}\n100\nAcDbRotatedDimension\n"
    wording = mark.wording.replace("Ø<>", "<>") if mark.kind == "diameter" else mark.wording  # CAD adds the sign
    overrides = f"1070\n144\n1040\n{1 / mark.scale:g}\n1070\n271\n1070\n{mark.decimals}\n"  # DIMLFAC and DIMDEC
    return (
        f"100\nAcDbDimension\n280\n0\n2\n{block}\n3\n{STYLE}\n{_point(0, origin)}{_point(1, mark.text.box.centre)}"
        f"70\n{_TYPES[mark.kind] + _OWN_BLOCK + _PLACED_TEXT}\n71\n5\n1\n{literal_text(wording)}\n{own}"
        f"1001\nACAD\n1000\nDSTYLE\n1002\n{{\n{overrides}1002\n}}\n"
    )
