"""Under the drum: a chute, the air tunnel whose floor is the coarse sieve, and the grain drawer in its trough."""

import math
from dataclasses import dataclass
from itertools import pairwise

from assemblies import colours
from assemblies.bean_thresher.frame import FrameParts
from assemblies.bean_thresher.stations import Stations
from assemblies.builder import Builder, Subassembly
from assemblies.groups.sheetwork import sieve_pitch, walls_along
from assemblies.joints import bolt, stations
from assemblies.machine import Piece
from assemblies.sides import CORNERS
from calcs.bean_thresher.layout import SPOUT, SPOUT_LEDGE, TUNNEL_START, least_flange
from calcs.bean_thresher.winnower import TUNNEL_HEIGHT
from calcs.text import N_, _
from calcs.units import mm
from parts.custom import Purchased
from parts.features import box
from parts.member import RoundBar
from parts.perforation import perforate
from parts.shapes import centred_rectangle, circle, rectangle
from parts.sheet import Sheet, fold, plate, skin
from parts.space import Frame, Vec, X, Y, Z
from parts.stock import MILD_STEEL

START, TUNNEL = mm(TUNNEL_START), mm(TUNNEL_HEIGHT)
LIP, LIP_BOLT, BOLT_END, BOLT_PITCH = 32, 18, 30, 330
BORDER, WEB = 25, 4  # of the sieve, round its holes and between them
RUNNER, DRAWER_PLAY, DRAWER_HEIGHT, WINDOW_RIM, WINDOW_PITCH = 20, 5, 85, 20, 170
MESH, MESH_DENSITY = 0.8, 2.0e-6  # its thickness, and kg per mm² of it
KNOB = 20, 50


@dataclass(frozen=True)
class Cleaner:
    tunnel: Subassembly
    loose: Subassembly  # sieve, trough and drawer
    spout: Vec  # the middle of the tunnel, under the chute
    hole: Vec  # of the sieve, near there


def build_cleaner(build: Builder, at: Stations, frame: FrameParts) -> Cleaner:
    weldment = frame.group.inner("tunnel", _("Chute and air tunnel"), colour=colours.CROP_PATH)
    roof, outlet = at.sieve + TUNNEL, mm(at.design.layout.outlet)
    hood = weldment.add(210, _("Air tunnel"), *_channel(at, roof, at.sieve, outlet))
    spout = centred_rectangle(mm(SPOUT), 2 * (at.tunnel_half - mm(SPOUT_LEDGE)))
    build.pierce(hood, spout, Frame.at(Z * roof))
    _chute(weldment, at, roof + at.thin)
    mouth = Frame.at((outlet, 0, at.sieve + TUNNEL / 2), X, Y)
    build.opening("shells", _("Outlet of the air tunnel"), mouth, 2 * at.tunnel_half, TUNNEL)

    note = _("Bolt sieve and trough under the tunnel's lips, rivet the mesh in the drawer, and slide the drawer in.")
    group = build.group("sieves", _("Sieves"), colours.CROP_PATH, note)
    end = START + mm(at.design.layout.sieve_length) + 2 * BORDER
    sieve, hole = _sieve(group, at, end)
    trough = _trough(group.inner("trough", _("Trough"), welded=True), at, end)
    rows = stations(START + BOLT_END, end - BOLT_END, BOLT_PITCH)
    for y in (-at.tunnel_half - LIP_BOLT, at.tunnel_half + LIP_BOLT):
        for x in (*rows, *stations(rows[-1], outlet - BOLT_END, BOLT_PITCH)[1:]):
            bolt(group, "M6", (x, y, at.sieve), -Z, [hood, sieve, trough] if x < end else [hood, sieve])
    drawer = _drawer(group.inner("drawer", _("Grain drawer")), at, end)
    build.way_out("drawer", _("Pulling out the drawer"), drawer.pieces, [X * (end - START)])
    build.way_out("sieve", _("Sliding out the coarse sieve"), [sieve], [X * (outlet - START)])
    return Cleaner(weldment, group, Z * (at.sieve + TUNNEL / 2), hole)


def _lip_edge(at: Stations) -> float:
    """From the tunnel's axis."""
    return at.tunnel_half + max(LIP, math.ceil(mm(least_flange(at.shop))))


def _channel(at: Stations, web: float, lips: float, end: float) -> tuple[Sheet, Frame]:
    """A top-hat section along the tunnel, by the Z of its web's inside and of its lips' joint face."""

    def face(first: tuple[float, float], second: tuple[float, float]) -> list[Vec]:
        return [Vec(START, *first), Vec(end, *first), Vec(end, *second), Vec(START, *second)]

    half = at.tunnel_half
    sides = [face((y, web), (y, lips)) for y in (-half, half)]
    flanges = [face((side * half, lips), (side * _lip_edge(at), lips)) for side in (-1, 1)]
    return fold(at.thin_stock, [face((-half, web), (half, web)), *sides, *flanges], Z * (web - lips))


def _chute(weldment: Subassembly, at: Stations, roof: float) -> None:
    """A sloping wall's square-cut edge dips below its inside face, so the neck is lifted by that much."""
    top, sides = at.lower_deck - at.thick, (mm(SPOUT) / 2, at.tunnel_half - mm(SPOUT_LEDGE))
    lift = at.thin * math.cos(math.atan2(top - roof - at.thin, at.drum - sides[0]))
    rim = [Vec(x * at.drum, y * at.drum, top) for x, y in CORNERS]
    neck = [Vec(x * sides[0], y * sides[1], roof + lift) for x, y in CORNERS]
    walls = skin(at.thin_stock, [[[rim[i - 1], rim[i], neck[i], neck[i - 1]]] for i in range(4)], Z * top)
    for number, name, wall in zip((211, 212), (_("Chute end"), _("Chute side")), walls, strict=False):
        weldment.copy(weldment.add(number, name, *wall), Frame.turn((0, 0, 0), Z, 180))


def _sieve(group: Subassembly, at: Stations, end: float) -> tuple[Piece, Vec]:
    """It is the tunnel's floor, and is plain beyond the drawer."""
    size, half, edge = mm(at.design.duty.seed.sieve_hole), at.tunnel_half - BORDER / 2, _lip_edge(at)
    pitch = sieve_pitch(at.shop, at.thin, size, WEB)
    holes = perforate(circle(size), pitch, [(START + BORDER, -half, end - BORDER, half)])
    floor = plate(at.thin_stock, rectangle(START, -edge, mm(at.design.layout.outlet), edge)).perforated(holes)
    under = Frame.at(Z * (at.sieve - at.thin))
    middle = under.moved(X * ((START + end) / 2))
    group.build.opening("sieve", _("Coarse sieve"), middle, end - START - 2 * BORDER, 2 * half, "round", size)
    group.build.record.dimension("sieve_holes", _("Holes in the coarse sieve"), len(holes))
    nearest = min(holes.centres, key=lambda centre: math.hypot(*centre))
    return group.add(220, _("Coarse sieve"), floor, under), Vec(*nearest, at.sieve)


def _trough(weldment: Subassembly, at: Stations, end: float) -> Piece:
    """It keeps the air in the tunnel, and catches the dust that falls through the drawer."""
    top, half = at.sieve - at.thin, at.tunnel_half
    trough = weldment.add(230, _("Trough"), *_channel(at, at.trough_floor, top, end))
    radius = mm(at.thin_stock.bend_radius)
    closure = plate(at.thin_stock, rectangle(-half, at.trough_floor, half, top - radius, radius + at.thin))
    weldment.add(231, _("Trough end"), closure, Frame.at(X * START, X, Y))
    runner = plate(at.thick_stock, rectangle(START + at.thin, 0, end, RUNNER))
    for y in (DRAWER_PLAY + WINDOW_RIM / 2 - half, half - DRAWER_PLAY - WINDOW_RIM / 2):
        weldment.add(232, _("Drawer runner"), runner, Frame.at((0, y + at.thick / 2, at.trough_floor), -Y, X))
    return trough


def _drawer(group: Subassembly, at: Stations, end: float) -> Subassembly:
    """Its floor is the fine sieve: woven mesh over windows."""
    weldment, half = group.inner("drawer_tray", _("Drawer tray"), welded=True), at.tunnel_half - DRAWER_PLAY
    first, last, floor = START + 2 * DRAWER_PLAY, end + 1, at.trough_floor + RUNNER + at.thin
    corners = [Vec(x, y, floor) for x, y in ((last, half), (first, half), (first, -half), (last, -half))]
    walls = walls_along(corners, Z * DRAWER_HEIGHT)
    tray = weldment.add(240, _("Drawer"), *fold(at.thin_stock, [corners, *walls], -Z))
    bars = stations(first + WINDOW_RIM / 2, last - WINDOW_RIM / 2, WINDOW_PITCH)
    for before, after in pairwise(bars):
        window = rectangle(before + WINDOW_RIM / 2, WINDOW_RIM - half, after - WINDOW_RIM / 2, half - WINDOW_RIM, 5)
        group.build.pierce(tray, window, Frame.at(Z * floor))
    face = plate(at.thin_stock, rectangle(-at.tunnel_half, at.trough_floor, at.tunnel_half, at.sieve - at.thin - 2))
    weldment.add(241, _("Drawer front"), face, Frame.at(X * last, X, Y))
    knob = RoundBar(diameter=KNOB[0], length=KNOB[1])
    weldment.add(242, _("Drawer knob"), knob, Frame.at((last + at.thin, 0, floor + DRAWER_HEIGHT / 2), X))
    length, width = last - first - 2 * DRAWER_PLAY, 2 * (half - DRAWER_PLAY)
    order = _("Stainless woven mesh {length:g} × {width:g}, opening {opening:g} mm; rivet it round each window")
    mesh = Purchased(
        material=MILD_STEEL,
        bodies=(box((0, -width / 2, 0), (length, width / 2, MESH), N_("panel")),),
        order=order.format(length=length, width=width, opening=mm(at.design.duty.seed.fine_mesh)),
        listed_mass=MESH_DENSITY * length * width,
    )
    group.add(243, _("Fine mesh"), mesh, Frame.at((first + DRAWER_PLAY, 0, floor)))
    return group
