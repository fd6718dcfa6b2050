"""The welded frame: a table of square tube with two decks, and two outer posts that steady the drive's back plate."""

import math
from dataclasses import dataclass

from assemblies import colours
from assemblies.bean_thresher.stations import CARRIER, Stations
from assemblies.builder import Builder, Subassembly
from assemblies.groups.framing import Framework, anchor_pad
from assemblies.machine import Piece
from assemblies.sides import SIDES
from calcs.text import _
from parts.member import member_between
from parts.shapes import centred_rectangle, circle
from parts.sheet import plate
from parts.space import XY, XYZ, Frame, Vec, Z

PAD_SHIFT = 15  # outwards from a leg's axis, so that the anchor's nut clears the tube
FAN_POST, POST_GAP, POST_LAP = 100, 8, 90  # from the fan's axis; from the carrier; above and below the input's axis


@dataclass(frozen=True)
class FrameParts:
    group: Subassembly
    lower_deck: Piece
    upper_deck: Piece
    under_plate: tuple[XY, ...]  # where tubes must lie behind the drive's plate


def build_frame(build: Builder, at: Stations) -> FrameParts:
    note = _(
        "Weld the nuts to both decks first. Weld the table and its decks, then the drive's back plate with its two "
        "posts, then the chute and tunnel."
    )
    group = build.group("frame", _("Frame"), colours.FRAME, note, welded=True)
    table = Framework(group, at.shop, at.section, 130)
    size, floor = table.size, table.floor
    centre, inner, top = at.half - size / 2, at.half - size, at.upper_deck - at.wall
    low, middle = at.trough_floor - at.thin - size / 2, at.lower_deck - at.thick - size / 2

    def uncounted_tube(number: int, name: str, start: XYZ, end: XYZ) -> None:
        """The beam model gives it no credit."""
        group.add(number, name, *member_between(at.section, start, end))

    def outer_post(number: int, name: str, x: float, height: float) -> None:
        outwards = Vec(math.copysign(1, x), -1, 0)
        anchor_pad(group, 130, at.shop, Vec(x, -centre, 0) + outwards * PAD_SHIFT, outwards)
        uncounted_tube(number, name, (x, -centre, floor), (x, -centre, height))

    for way in SIDES:
        side = way * centre
        for z in (low, middle, top - size / 2):
            table.tube(111, _("Rail"), (-inner, side, z), (inner, side, z))
        for z in (low, middle):
            table.tube(111, _("Rail"), (side, -inner, z), (side, inner, z))
        for outwards in (Vec(way, -1, 0), Vec(way, 1, 0)):
            y = outwards.y * centre
            table.foot(side, y, outwards * PAD_SHIFT, outwards)
            table.tube(110, _("Leg"), (side, y, floor), (side, y, top))
            build.mark("deck", (side, y, top - size / 2))
        build.mark("wall", *((side, -centre, z) for z in (middle, top - size / 2)))
    beside_fan = max(FAN_POST, (at.flange_side(at.design.shafting.fan) + size) / 2 + POST_GAP)
    fan_post, input_post = at.fan[0] + beside_fan, at.input[0] + (CARRIER + size) / 2 + POST_GAP
    outer_post(112, _("Post at the fan"), fan_post, at.height + at.fan[1])
    outer_post(113, _("Post at the input"), input_post, at.height + POST_LAP)
    uncounted_tube(114, _("Tie to the fan's post"), (fan_post + size / 2, -centre, low), (-at.half, -centre, low))
    uncounted_tube(115, _("Tie to the input's post"), (at.half, -centre, low), (input_post - size / 2, -centre, low))

    open_deck = plate(at.thick_stock, centred_rectangle(2 * at.half, 2 * inner - 2), [circle(2 * at.drum)])
    lower = group.add(120, _("Lower deck"), open_deck, Frame.at(Z * (at.lower_deck - at.thick)))
    lid = plate(
        at.shop.sheet(at.design.layout.wall.thickness, contact=True), centred_rectangle(2 * at.half, 2 * at.half)
    )
    upper = group.add(121, _("Upper deck"), lid, Frame.at(Z * top))
    laps = (-centre, middle - at.height), (centre, middle - at.height), (input_post, -POST_LAP), (input_post, POST_LAP)
    return FrameParts(group, lower, upper, laps)
