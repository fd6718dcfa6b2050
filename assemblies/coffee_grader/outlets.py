"""Where the grades leave: a box on the end panel for each deck, and a duct through the floor for the smallest."""

import math
from itertools import pairwise, product

from assemblies.builder import Subassembly
from assemblies.coffee_grader.frame import FrameParts
from assemblies.coffee_grader.stations import PAN_SHORT, ROOM, SPOUT_WALL, Level, Stations
from assemblies.groups.sheetwork import centred_row, least_flange
from assemblies.machine import Piece
from calcs.catalogue.reach import reach_distance
from calcs.elements.hopper import SLIDING_MARGIN
from calcs.text import _
from calcs.units import MM, mm
from parts.outline import Loop
from parts.shapes import centred_rectangle, rectangle
from parts.sheet import fold, plate, skin
from parts.space import XY, Frame, Vec, X, Z

MESH, WEB = 30, 3  # a grille's square holes admit a hand no further than 120 mm
OUTLET_MESHES = (4, 5)  # out from the panel, and along it
DUCT_MESHES = 4
LEAST_FUNNEL, STEEPER = 30, math.radians(5)  # than just slides
CHUTE_WALL, CHUTE_BEYOND, CHUTE_GAP = 50, 130, 20
FLOOR_RISE, FLOOR_SHEET = 8, 2 * MM  # above the underside of the lowest rails, clear of their round corners


def _web(at: Stations) -> float:
    thickness = mm(at.shop.sheet(FLOOR_SHEET).thickness)
    return max(WEB, math.ceil(max(at.shop.least_web, at.shop.least_edge) * thickness))


def _extent(meshes: int, web: float) -> float:
    return meshes * (MESH + web) + web


def _grille(counts: tuple[int, int], web: float, centre: XY = (0, 0)) -> list[Loop]:
    places = product(*(centred_row(count, MESH + web) for count in counts))
    return [centred_rectangle(MESH, MESH).moved(centre[0] + x, centre[1] + y) for x, y in places]


def _fall(at: Stations) -> float:
    return math.tan(at.design.duty.sliding_angle + SLIDING_MARGIN + STEEPER)


def outlet(group: Subassembly, panel: Piece, at: Stations, level: Level) -> list[Vec]:
    """Gives the way from the spout's lip to the open air."""
    build, stock, web = group.build, at.shop.sheet(1.5 * MM, contact=True), _web(at)
    face = Frame.at((level.way * (at.outside_x + mm(at.cladding.thickness)), 0, level.hinge.z), Z, X * level.way)
    low, high = (round(z - level.hinge.z) for z in at.spout_window(level))
    half = math.ceil(at.spout_half_width(at.length + at.lead - SPOUT_WALL / 5) + ROOM)
    window = Frame.at(face.point((0, 0, (low + high) / 2)), face.x, face.y)
    build.pierce(panel, centred_rectangle(2 * half - 2 * WEB, high - low - 2 * WEB), window)

    depth, mouth = _extent(OUTLET_MESHES[0], web), _extent(OUTLET_MESHES[1], web) / 2
    half = max(half, math.ceil(mouth + LEAST_FUNNEL))
    funnel = math.ceil((half - mouth) * _fall(at))
    # The spout is driven without give, so a hand through the grille must not reach it. It stays ROOM above `low`.
    bottom = low - max(funnel, math.ceil(mm(reach_distance("square", MESH * MM))) - ROOM)
    knee = bottom + funnel
    rim = [(-half, high), (half, high), (half, knee), (mouth, bottom), (-mouth, bottom), (-half, knee)]
    faces = [[(depth, y, z) for y, z in rim]]
    for first, second in zip(rim, (*rim[1:], rim[0]), strict=True):
        if not first[1] == second[1] == bottom:
            faces.append([(depth, *first), (depth, *second), (0, *second), (0, *first)])
    box, lying = fold(stock, faces, X)
    group.add(730, _("Outlet box"), box, face @ lying)
    grille = plate(
        at.shop.sheet(FLOOR_SHEET, contact=True), centred_rectangle(depth, 2 * mouth), _grille(OUTLET_MESHES, web)
    )
    under = face @ Frame.at((depth / 2, 0, bottom - grille.thickness - WEB / 4))
    group.add(731, _("Outlet grille"), grille, under)
    name = _("Outlet of deck {number}").format(number=level.number)
    build.opening(f"outlet_{level.number}", name, under.along(grille.thickness / 2), depth, 2 * mouth, "square", MESH)

    build.mark("outlets", under.origin)

    drop = under.point(((MESH + web) / 2, 0, 0))
    path = [drop + Z * (level.frame.point((at.lip, 0, 0)).z - drop.z), drop - Z * 10]
    if level.number + 2 <= len(at.levels):
        path += _side_chute(group, at, face, (depth, mouth, half), bottom - CHUTE_GAP)
    return path


def _side_chute(
    group: Subassembly, at: Stations, face: Frame, box: tuple[float, float, float], top: float
) -> list[Vec]:
    """Carries a grade to one side, past the outlet beneath."""
    (depth, mouth, half), stock, fall = box, at.shop.sheet(1.5 * MM, contact=True), _fall(at)
    start, end, width = -mouth - CHUTE_GAP, half + CHUTE_BEYOND, depth + CHUTE_GAP
    high, low = top - CHUTE_WALL / 2, top - CHUTE_WALL / 2 - (end - start) * fall
    faces = [[(0, start, high), (width, start, high), (width, end, low), (0, end, low)]]
    for x in (0, width):
        faces.append([(x, start, high), (x, end, low), (x, end, low + CHUTE_WALL), (x, mouth, top), (x, start, top)])
    if top - high >= least_flange(at.shop, stock):
        faces.append([(0, start, high), (width, start, high), (width, start, top), (0, start, top)])
    chute, lying = fold(stock, faces, Z)
    group.add(732, _("Side chute"), chute, face @ lying)
    return [face.point((width / 2, y, high - (y - start) * fall + 15)) for y in (0, end + CHUTE_GAP)]


def floor(at: Stations, frame: FrameParts) -> Vec:
    """Closes the underside. Gives the middle of a hole in the grille that the smallest beans fall through."""
    group, lowest, stock = frame.weldment, at.levels[-1], at.shop.sheet(FLOOR_SHEET, contact=True)
    web = _web(at)
    z, edge = at.base - at.size + FLOOR_RISE, (at.length - PAN_SHORT, -at.depth - at.pan - at.rib)
    x, counts = (
        round(lowest.frame.point((edge[0], 0, -at.depth)).x) + ROOM,
        (DUCT_MESHES, math.ceil(at.width / (MESH + web))),
    )
    outline = rectangle(at.size / 2, -at.inside_y, at.inside_x, at.inside_y)
    tie, beside = mm(at.design.crank.pillow_at), at.size / 2
    strips = (171, beside - tie, tie - beside), (174, tie + beside, at.inside_y), (174, -at.inside_y, -tie - beside)
    for number, near, far in strips:
        strip = plate(at.cladding, rectangle(-at.inside_x, 0, -beside, round(far - near, 3)))
        group.add(number, _("Floor under the motor"), strip, Frame.at((0, near, z)))
    sheet = plate(stock, outline, _grille(counts, web, (x, 0)))
    group.add(172, _("Floor with grille"), sheet, Frame.at((0, 0, z)))
    length, width = (_extent(count, web) for count in counts)
    middle = Frame.at((x, 0, z + sheet.thickness / 2))
    group.build.opening("smallest", _("Outlet of the smallest beans"), middle, length, width, "square", MESH)

    height = math.floor(at.swept(lowest, [edge, (at.length + ROOM, -at.depth)])[0] - z - ROOM)
    corners = [(a * length / 2, b * width / 2) for a, b in ((1, -1), (1, 1), (-1, 1), (-1, -1), (1, -1))]
    walls = [[(*b, 0), (*b, height), (*a, height), (*a, 0)] for a, b in pairwise(corners)]
    first, second = walls[0], [walls[1][3], walls[1][2], walls[1][1], walls[1][0]]
    opposite = [[(-a, -b, c) for a, b, c in wall] for wall in (first, second)]
    half, lying = skin(at.shop.sheet(1.2 * MM, contact=True), [[first, second], opposite], (0, 0, height / 2))[0]
    for turn in (0, 180):
        group.add(173, _("Duct wall"), half, middle.along(sheet.thickness / 2).spun(turn) @ lying)
    return middle.point(((MESH + web) / 2, (counts[1] + 1) % 2 * (MESH + web) / 2, 0))
