"""The shaken box: two walls joined by a ribbed floor, a drive beam below and two spring beams above."""

from collections.abc import Sequence
from dataclasses import dataclass

from assemblies import colours
from assemblies.builder import Builder, Subassembly
from assemblies.groups.framing import angle
from assemblies.joints import stations
from assemblies.machine import Piece
from assemblies.maize_grader.stations import SEAT_SIDE, SPRING_BEAM, Stations
from calcs.maize_grader.box import BAY, FREEBOARD
from calcs.text import _
from calcs.units import mm
from parts.member import FlatBar, section_loops
from parts.outline import Loop
from parts.shapes import polygon, rectangle
from parts.sheet import Sheet, fold, plate
from parts.space import XY, Frame, Vec, X, Y, Z

WELD_ROOM = 6  # of wall, beyond whatever is welded to it
TRAY_WALL, LIP = 45, 25
LEDGE_WIDTH, LEDGE_THICKNESS = 12, 3


@dataclass(frozen=True)
class BoxParts:
    group: Subassembly
    walls: list[Piece]  # on −Y, then on +Y
    outlet: Vec  # the middle of the floor's spout
    wall_ends: Sequence[Piece] = ()  # beside the trays: the walls themselves, unless those are pieced


def build_box(build: Builder, at: Stations) -> BoxParts:
    note = _("Weld it square on a flat bench. Stitch the floor to every rib, and weld the drive beam all round.")
    group = build.group("box", _("Screen box"), colours.MOVING, note, welded=True)
    box, top = at.design.box, at.top_face + mm(FREEBOARD)
    (walls, wall_ends), thickness = _walls(group, at, top), mm(box.wall.thickness)
    rear = plate(box.wall, rectangle(-at.half, -at.rib, at.half, top))
    group.add(211, _("Rear wall"), rear, at.box @ Frame.at((-thickness, 0, 0), X, Y))
    group.add(212, _("Floor"), plate(box.floor, rectangle(0, -at.half, at.length, at.half)), at.box)
    end, spout = mm(box.deck.floor_end), mm(box.deck.spout)
    group.add(213, _("Floor tray"), *tray(at, 0, at.half, end + LIP, (-spout / 2, spout / 2)))
    build.weigh("beam", [_bars(group, at, end), *walls])  # ties the calculated weld to its drawing
    for beam in at.spring_beams:
        start, stop = (beam + Y * (way * (at.side + SEAT_SIDE / 2 - 5)) for way in (-1, 1))
        piece = group.add(217, _("Spring beam"), *angle(SPRING_BEAM, start, stop, (X, Z)))
        build.pierce(walls[0], section_loops(SPRING_BEAM)[0], piece.frame)
    ledge = FlatBar(width=LEDGE_WIDTH, thickness=LEDGE_THICKNESS, length=at.overall)
    for level in box.levels:
        for way in (-1, 1):
            rear_end = 0, way * (at.half - LEDGE_WIDTH / 2), mm(level) - at.rib - LEDGE_THICKNESS / 2
            group.add(218, _("Ledge"), ledge, at.box @ Frame.at(rear_end, X, Y))
    return BoxParts(group, walls, at.point(end + LIP, 0, mm(box.floor.thickness)), wall_ends)


def _walls(group: Subassembly, at: Stations, top: float) -> tuple[list[Piece], list[Piece]]:
    """One too long for the shop's sheet is butt-welded where the plates end, far from the rods' load."""
    stock = at.design.box.wall
    places = [at.box @ Frame.at((0, v, 0), -Y, X) for v in (-at.half, at.half + mm(stock.thickness))]
    is_pieced = mm(stock.thickness) + WELD_ROOM + at.overall > mm(at.shop.nest_room[0])
    side = plate(stock, _wall_outline(at, top, at.length if is_pieced else at.overall))
    walls = [group.add(210, _("Side wall"), side, place) for place in places]
    if not is_pieced:
        return walls, walls
    end = plate(stock, rectangle(at.length, -at.rib - WELD_ROOM, at.overall, top))
    return walls, [group.add(219, _("Side wall, low end"), end, place) for place in places]


def _wall_outline(at: Stations, top: float, end: float) -> Loop:
    """In u and w. It reaches down round the drive beam."""
    start, bottom, deepest = -mm(at.design.box.wall.thickness) - WELD_ROOM, -at.rib - WELD_ROOM, -at.beam
    flat, run = at.beam / 2 + WELD_ROOM, 3 * (at.beam - at.rib)
    lobe = [(-flat - run, bottom), (-flat, deepest), (flat, deepest), (flat + run, bottom)] if deepest < bottom else []
    return polygon([(start, bottom), *((at.centre + u, w) for u, w in lobe), (end, bottom), (end, top), (start, top)])


def _bars(group: Subassembly, at: Stations, end: float) -> Piece:
    """Gives the drive beam."""
    box, bay, half_beam = at.design.box, mm(BAY), at.beam / 2

    def across(u: float, w: float) -> tuple[Vec, Vec]:
        return at.point(u, -at.half, w), at.point(u, at.half, w)

    legs, seam = (at.down_slope, -at.up), at.length - at.rib / 2
    heels = stations(0, at.centre - half_beam, bay)[:-1] + stations(at.centre + half_beam - at.rib, seam, bay)[1:]
    for u in heels + stations(seam, end - at.rib, bay)[1:]:
        group.add(214, _("Floor rib"), *angle(box.rib, *across(u, 0), legs))
    return group.add(215, _("Drive beam"), *angle(box.beam, *across(at.centre, -half_beam), legs))


def tray(at: Stations, level: float, half: float, end: float, spout: XY) -> tuple[Sheet, Frame]:
    """From the end of the plates, with its underside at w = `level`, narrowing to a spout between two v."""
    starts = [at.point(at.length, way * half, level) for way in (-1, 1)]
    ends = [at.point(end, v, level) for v in spout]
    rise = at.up * max(TRAY_WALL, mm(at.shop.least_flange_length))
    walls = [[start, stop, stop + rise, start + rise] for start, stop in zip(starts, ends, strict=True)]
    return fold(at.design.box.floor, [[*starts, *reversed(ends)], *walls], at.up)
