"""What the machines' frame calculations share. They read the points that the assembly marked."""

from collections.abc import Sequence
from dataclasses import replace

from calcs.elements.frame import FrameChoice, select_frame
from calcs.elements.frame_loads import Foot, Force, LoadCase
from calcs.measured import Body, Measured, Point
from calcs.powered import Drive
from calcs.record import Record
from calcs.selection import pinned_or
from calcs.text import _

ALONG_X: Point = (1.0, 0.0, 0.0)


def choose_frame(
    record: Record, measured: Measured, sections: Sequence[str], pinned: str | None, cases: Sequence[LoadCase]
) -> FrameChoice:
    """On the marked "feet", with the marked "braces" if it needs them."""
    feet, braces = [Foot(point) for point in measured.points["feet"]], measured.points.get("braces", ())
    first = len(record.checks)
    choice = select_frame(record, "frame", measured.bars, pinned_or(pinned, sections), feet, cases, braces=braces)
    if pinned is None and not all(check.passed for check in record.checks[first:]):
        remedy = _("No frame up to {section} serves. Lower the capacity or the motor's power, or change the speed.")
        remedy = remedy.format(section=sections[-1])
        record.checks[first:] = [replace(check, remedy=remedy) for check in record.checks[first:]]
    return choice


def belt_forces(measured: Measured, drive: Drive, pull: float, bearings: tuple[Point, ...]) -> tuple[Force, Force]:
    """The pulleys are drawn together by `pull`, which reaches the frame through `bearings` and the motor's "base"."""
    (driver,), (driven,) = measured.points["driver"], measured.points["driven"]
    x, y, z = (pull * (a - b) / drive.belts.centres for a, b in zip(driver, driven, strict=True))
    return Force(driven, (x, y, z), bearings), Force(driver, (-x, -y, -z), measured.points["base"])


def whirling(rotor: Body, force: float, bearings: tuple[Point, ...]) -> Force:
    """The unbalance of a rotor whose shaft lies along X."""
    return Force(rotor.centre, (0, force, 0), bearings, (0, 0, force))
