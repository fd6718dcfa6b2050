"""The whole sheller, with the paths and movements that its fit is checked against."""

import math

from assemblies import colours
from assemblies.builder import Builder, Subassembly
from assemblies.groups.belt_drive import BeltDriveParts, belt_drive, belt_guard, drive_group
from assemblies.groups.ducting import hose
from assemblies.groups.fan import FanCasing, fan_casing
from assemblies.groups.housing import STUD_DIAMETER, STUD_SCREW, Guard, grease_lines
from assemblies.groups.shafting import END_HARDWARE, SHAFT_CLEARANCE
from assemblies.groups.supplies import usual_supplies
from assemblies.joints import screw
from assemblies.machine import Machine, Piece
from assemblies.maize_sheller.cobs import CobChute, build_cob_chute
from assemblies.maize_sheller.feed import Feed, build_feed
from assemblies.maize_sheller.frame import FrameParts, build_frame
from assemblies.maize_sheller.rotor import RotorParts, build_rotor
from assemblies.maize_sheller.shell import bolt_down, build_lid, build_screen
from assemblies.maize_sheller.stations import Stations
from assemblies.maize_sheller.trough import Casing, build_casing
from calcs.maize_sheller.design import ShellerDesign
from calcs.maize_sheller.duty import COB_PER_EAR, KERNEL_WIDTH
from calcs.maize_sheller.layout import GRAIN_TRAY, STEP_RISE
from calcs.maize_sheller.winnower import NOZZLE_HEIGHT
from calcs.text import _
from calcs.units import mm
from parts.member import RoundBar
from parts.space import Frame, Vec, X, Z

PUSH_STICK_MARGIN = 150
TRAY_PLAY = 10
DECK_LENGTH, DECK_WIDTH = 1200, 800  # for the operator and a sack
JET_CORE = 0.8  # of the nozzle's height


def assemble(design: ShellerDesign) -> Machine:
    build = Builder("maize-sheller", _("Maize sheller"), "MS", design.duty.capacity)
    at = Stations(design)
    frame = build_frame(build, at)
    casing = build_casing(build, at)
    screen, screen_hole = build_screen(build, at)
    rotor = build_rotor(build, at, frame)
    lid = build_lid(build, at)
    bolt_down(at, lid, screen, casing, frame)
    air, fan = _air(build, at, frame, casing, rotor)
    guard, drive = _drive(build, at, frame, rotor)
    feed = build_feed(build, at, lid)
    cobs = build_cob_chute(build, at, casing)

    _paths(build, at, feed, cobs, casing, rotor, fan, screen_hole)
    lift, chute = Z * (2 * at.radius + 50), feed.group.pieces
    build.way_out("lid", _("Lifting the lid"), lid.group.pieces, [lift], after=chute)
    ends = [*air.pieces, *guard.fixed.pieces, *guard.cover.pieces, *drive.in_front_of_guard_back]
    stripped = [*chute, *lid.group.pieces, *ends, *rotor.pulley_end, *rotor.fan_end]
    drum = [*rotor.drum.pieces, *rotor.bearings]
    build.behind(rotor.bearings, [*ends, *rotor.pulley_end, *rotor.fan_end])
    build.behind(
        [fan.housing.back, guard.housing.back],
        [*rotor.pulley_end, *rotor.fan_end, *guard.cover.pieces, fan.housing.front],
    )
    build.behind(rotor.fan_end, [fan.housing.front])
    build.way_out("drum", _("Lifting out the drum"), drum, [lift], after=stripped)
    build.way_out("screen", _("Lifting out the screen"), screen.group.pieces, [lift], after=[*stripped, *drum])

    carried = (casing.group, screen.group, lid.group, rotor.group, air, guard.fixed, guard.cover)
    build.weigh("head", [*frame.on_legs, *(piece for group in carried for piece in group.pieces)])
    usual_supplies(build, 900, design.drive)
    stick = _("Hardwood, {length:.0f} long below a cross-piece that is too wide to enter the chute")
    build.supply(910, _("Push stick"), stick.format(length=at.mouth - at.radius - PUSH_STICK_MARGIN))
    grease_lines(build, 912, len(rotor.bearings))
    _platform(build, design.layout.platform)
    return build.finish()


def _platform(build: Builder, height: float) -> None:
    if not height:
        return
    text = (
        _("Timber or steel, non-slip deck {length} × {width}, {height:g} high, with steps of {rise:g} and a handrail")
        if height > STEP_RISE
        else _("Timber or steel, non-slip deck {length} × {width}, {height:g} high")
    )
    size = text.format(length=DECK_LENGTH, width=DECK_WIDTH, height=mm(height), rise=mm(STEP_RISE))
    build.supply(911, _("Operator's platform"), size)


def _air(
    build: Builder, at: Stations, frame: FrameParts, casing: Casing, rotor: RotorParts
) -> tuple[Subassembly, FanCasing]:
    """The scroll is turned until its outlet aims at the nozzle's axis, so that the hose needs one bend."""
    winnower, shafting, standoff = at.design.winnower, at.design.shafting, frame.standoffs[1]
    note = _("Screw the back plate to its studs, fit the wheel and the cover, and clamp the hose to both spigots.")
    group = build.group("air", _("Fan housing and hose"), colours.AIR, note)
    fixed = group.inner("fan_back", _("Fan back"), welded=True)
    cover = group.inner("fan_cover", _("Fan scroll"), welded=True)
    aim = -math.degrees(math.asin(winnower.scroll.outlet_offset / at.design.layout.nozzle_depth))
    fan = fan_casing(
        fixed,
        cover,
        group,
        610,
        at.shop,
        standoff.face.along(standoff.length).spun(aim),
        wheel=winnower.wheel,
        back=shafting.fan_back,
        shaft_hole=math.ceil(rotor.fan_hub_diameter) + SHAFT_CLEARANCE,
        hose=mm(winnower.hose),
        reach_z=mm(shafting.plan.length - shafting.start) - at.length - at.standoff + END_HARDWARE,
    )
    standoff.carry(fixed, 630, at.shop, fan.housing.back)
    hose(group, 640, mm(winnower.hose), fan.outlet.spigot, [_hose_corner(fan, casing)], casing.nozzle.spigot)
    return group, fan


def _hose_corner(fan: FanCasing, casing: Casing) -> Vec:
    return Vec(fan.outlet.spigot.origin.x, casing.jet.y, casing.jet.z)


def _drive(build: Builder, at: Stations, frame: FrameParts, rotor: RotorParts) -> tuple[Guard, BeltDriveParts]:
    slide, shafting = at.slide, at.design.shafting
    group = drive_group(build)
    shaft_end = mm(shafting.start) - at.standoff + END_HARDWARE
    fixing = slide.frame.local(frame.guard_fixing)
    hole, standoff = rotor.spacer_diameter + SHAFT_CLEARANCE, frame.standoffs[0]
    guard = belt_guard(build, 810, slide, hole, shaft_end, (fixing[:2],), standoff.radius)
    standoff.carry(guard.fixed, 630, at.shop, guard.housing.back)
    stud = RoundBar(diameter=STUD_DIAMETER, length=at.standoff)
    bracket = guard.fixed.add(820, _("Guard stud"), stud, Frame.at(frame.guard_fixing, -X))
    screw(guard.fixed, STUD_SCREW, frame.guard_fixing, -X, [frame.guard_arm], bracket)
    return guard, belt_drive(group, 710, slide, frame.motor_base, guard)


def _paths(
    build: Builder,
    at: Stations,
    feed: Feed,
    cobs: CobChute,
    casing: Casing,
    rotor: RotorParts,
    fan: FanCasing,
    hole: Vec,
) -> None:
    ear, drum = mm(at.design.duty.ear_diameter), mm(at.design.chamber.pipe.size) / 2
    ring = (drum + at.radius) / 2
    entry = at.axis.local(feed.path[-1])
    start = math.degrees(math.atan2(entry.y, entry.x))
    # Over the top with the drum, and round to the bottom.
    round_drum = [at.axis.along(entry.z).spun(angle).point((ring, 0, 0)) for angle in range(round(start), -91, -10)]
    pushed: list[Piece] = [*rotor.strikers]
    build.passage("ears", _("Ears from the tray to the screen"), ear, [*feed.path, *round_drum], [feed.flap, *pushed])
    cob = COB_PER_EAR * ear
    over_weir = [Vec(x, 0, at.height - drum - cob / 2 - 1) for x in (entry.z, cobs.path[0].x)]
    build.passage("cobs", _("Cobs from the screen to their outlet"), cob, [*over_weir, *cobs.path], pushed)
    radial = (hole - at.axis.origin).across(X).unit
    spout = casing.spout
    grain = [hole - radial * 15, hole + radial * 20, casing.grate_gap + Z * 30, casing.grate_gap - Z * (spout.z - 50)]
    build.passage("grain", _("Grain from the screen to the tray"), mm(KERNEL_WIDTH), grain)
    tray = mm(GRAIN_TRAY) - TRAY_PLAY
    slid_in = [Vec(spout.x, y, tray / 2 + 1) for y in (-at.mouth, 0)]
    build.passage("tray", _("Room to slide a tray under the spout"), tray, slid_in)
    jet = JET_CORE * mm(NOZZLE_HEIGHT)
    build.passage("air_fan", _("Air from the wheel to the fan's outlet"), jet, fan.air_path)
    corner, spigot, bore = _hose_corner(fan, casing), fan.outlet.spigot, mm(at.design.winnower.hose)
    bend = [corner - spigot.z * bore, corner - (spigot.z + X) * (0.3 * bore), corner - X * bore]
    build.passage(
        "air_jet",
        _("Air from the hose across the falling grain"),
        jet,
        [spigot.along(jet).origin, *bend, Vec(spout.x - 150, 0, corner.z)],
    )
