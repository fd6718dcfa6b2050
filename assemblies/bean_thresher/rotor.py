"""The rotor: its spindle, its stars and its mitre gear."""

import math
from dataclasses import dataclass

from assemblies import colours
from assemblies.bean_thresher.frame import FrameParts
from assemblies.bean_thresher.gear_case import build_gear_case
from assemblies.bean_thresher.stations import Stations
from assemblies.builder import Builder, Subassembly
from assemblies.groups.shafting import WELD_PLAY
from assemblies.groups.spindle import HubSeat, Mounted, mount_spindle
from assemblies.machine import Piece
from calcs.bean_thresher.layout import HUB_MARGIN
from calcs.bean_thresher.shafting import GEAR_HUB, mounting_distance
from calcs.bean_thresher.threshing import BLADE_WIDTH, TIERS
from calcs.text import _
from calcs.units import mm
from parts.booleans import unite
from parts.gear import BevelGear, in_mesh
from parts.hub import Bore, Hub
from parts.shapes import circle, rectangle
from parts.sheet import plate
from parts.space import Frame, Z

HUB_RIM, STAR_RIM = 24, 24  # on the diameters of the shaft and of the hub


@dataclass(frozen=True)
class RotorParts:
    spindle: Mounted
    stars: Subassembly
    gear: Piece
    case_lid: Subassembly


def mitre_gear(at: Stations, bore: Bore) -> BevelGear:
    pair = at.design.shafting.gears
    teeth = pair.pinion_teeth
    return BevelGear(
        module=mm(pair.module),
        teeth=teeth,
        mate_teeth=teeth,
        face=mm(pair.face),
        bore=bore,
        hub_projection=mm(GEAR_HUB),
    )


def fit_gear(at: Stations, spindle: Mounted, number: int) -> Piece:
    seat = spindle.back[0]
    apex = seat.frame.along(mm(mounting_distance(at.design.shafting.gears)))
    return spindle.turning.add(number, _("Mitre gear"), mitre_gear(at, seat.bore), Frame(apex.origin, apex.x, -apex.z))


def build_rotor(build: Builder, at: Stations, frame: FrameParts) -> RotorParts:
    note = _("Press in the bearings. Hold the stars between the decks, and lower the shaft through the deck into them.")
    group = build.group("rotor_set", _("Rotor"), colours.MOVING, note)
    design, apex = at.design.shafting.rotor, Z * at.height
    teeth = mitre_gear(at, Bore(mm(design.bearing.bore)))
    keys = in_mesh(teeth, at.back, teeth, Frame.at(apex, -Z)).x
    spindle = mount_spindle(group, 310, _("Rotor shaft"), at.shop, design, Frame.at(Z * at.upper_deck, -Z), keys=keys)
    spindle.bolt_to(frame.upper_deck)
    stars = spindle.turning.inner("stars", _("Stars on their hub"), welded=True)
    _stars(stars, at, spindle.front[0])
    build.behind([spindle.flange], stars.pieces)
    lid = group.inner("gear_lid", _("Gear case lid"), colour=colours.GUARD)
    gear = fit_gear(at, spindle, 332)
    build_gear_case(spindle, lid, at, teeth.outside_diameter / 2)
    return RotorParts(spindle, stars, gear, lid)


def _stars(weldment: Subassembly, at: Stations, seat: HubSeat) -> None:
    """Each is turned a little from the last, so that the blades pass the fingers one tier at a time."""
    rotor, blades, half = at.design.rotor, at.design.blades, mm(BLADE_WIDTH) / 2
    hub = Hub(outside=seat.bore.diameter + HUB_RIM, length=seat.length, bore=seat.bore)
    weldment.add(330, _("Rotor hub"), hub, seat.frame)
    blade, step = rectangle(0, -half, math.sqrt(mm(rotor.radius) ** 2 - half**2), half), 360 / rotor.blades
    rim = max(STAR_RIM, 2 * at.edge(blades.stock) + WELD_PLAY)
    outline = unite(circle(hub.outside + rim), *(blade.turned(step * index) for index in range(rotor.blades)))
    star = plate(blades.stock, outline, [circle(hub.outside + WELD_PLAY)])
    for tier in range(TIERS):
        weldment.add(
            331, _("Star"), star, seat.frame.along(mm(HUB_MARGIN + tier * blades.pitch)).spun(step * tier / TIERS)
        )
