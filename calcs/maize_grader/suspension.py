"""The moving mass, and the four springs that carry its weight."""

import math
from dataclasses import dataclass, replace

from calcs.elements.spring import WIRES, Spring, check_spring, note_rate
from calcs.maize_grader.box import Deck
from calcs.maize_grader.duty import MaizeGraderDuty
from calcs.measured import Measured
from calcs.record import Basis, Record
from calcs.selection import first_passing, pinned_or
from calcs.text import _
from calcs.units import GRAVITY, MM, mm, round_up

SPRINGS, COIL, ACTIVE_COILS, FITTED = 4, 45 * MM, 9, 120 * MM
SNUBBER_GAP = 10 * MM
AIMED_RATIO, LEAST_RATIO = 3.5, 2.8  # of the running speed to a natural frequency on the springs
LEAST_PITCH_RATIO = 2.0
GRAIN = 9.0  # kg on each square metre of box: about two layers
ESTIMATE = 16.0, 61.0  # kg, and kg for each square metre of deck, until the box is weighed
ESTIMATED_CENTRE, ESTIMATED_GYRATION = 0.48, 0.3  # of the box's length
SPRING_REACH, BEHIND_SPRING = 0.3, 240 * MM  # of that length, each way; and the room that the spout needs
BEFORE_TRAY = 40 * MM  # from the front springs, whose beam would touch the walls of the top tray
SPARE_MASS, SPARE_SHARE = 1.0, 0.02  # a first guess stands if it is over the weighed mass by no more than these
CENTRE_STEP, MOST_OFF_CENTRE = 5 * MM, 10 * MM


@dataclass(frozen=True)
class Moving:
    mass: float  # empty, in whole kilograms, and never under the weighed mass
    loaded: float
    centre: float  # u of the rods' line
    reach: float  # from there to the springs


def moving_mass(
    record: Record, duty: MaizeGraderDuty, deck: Deck, measured: Measured | None, guess: float | None = None
) -> Moving:
    record.begin(_("Moving mass"))
    allowed, centre = math.ceil(guess or ESTIMATE[0] + ESTIMATE[1] * deck.area), ESTIMATED_CENTRE * deck.overall
    line = round(centre / CENTRE_STEP) * CENTRE_STEP
    if measured:
        body, (origin, pin) = measured.bodies["moving"], measured.points["box"]
        along = math.cos(duty.slope), 0, -math.sin(duty.slope)
        centre, line = (
            sum(share * (place - start) for share, place, start in zip(along, point, origin, strict=True))
            for point in (body.centre, pin)
        )
        mass = record.step(_("Mass of the empty box, from its parts"), "m_0", body.mass, "kg", Basis.PHYSICS)
        if not 0 <= allowed - mass <= SPARE_MASS + SPARE_SHARE * mass:
            allowed = math.ceil(mass)
        title, remedy = _("Distance from the rods' line to the box's centre of mass"), _("Report this duty.")
        record.at_most("box.centre", title, abs(centre - line), MOST_OFF_CENTRE, "mm", remedy)
        # Moving the rods moves the centre a little, so they stay where they are once they are near enough.
        line = round((line if abs(centre - line) <= CENTRE_STEP else centre) / CENTRE_STEP) * CENTRE_STEP
    record.step(_("Mass of the empty box, rounded up"), "m_e", allowed, "kg", Basis.PRACTICE)
    loaded = record.step(
        _("Moving mass, with an allowance for grain"),
        "m = m_e + q * A",
        allowed + GRAIN * deck.area,
        "kg",
        Basis.PRACTICE,
        m_e=(allowed, "kg"),
        q=(GRAIN, "kg/m²"),
        A=(deck.area, "m²"),
    )
    record.dimension("moving_mass", _("Moving mass"), loaded, "kg")
    reach = min(round_up(SPRING_REACH * deck.overall, 10 * MM), line - BEHIND_SPRING, deck.length - BEFORE_TRAY - line)
    return Moving(allowed, loaded, mm(line) * MM, mm(reach) * MM)


def spring_rate(mass: float, speed: float) -> float:
    """That all the springs together should have."""
    return mass * (speed / AIMED_RATIO) ** 2


def size_springs(
    record: Record, duty: MaizeGraderDuty, deck: Deck, moving: Moving, speed: float, measured: Measured | None
) -> Spring:
    record.begin(_("Springs"))
    gyration = ESTIMATED_GYRATION * deck.overall
    if measured:
        body = measured.bodies["moving"]
        inertia = body.inertia_about(body.centre, (0, 1, 0))
        record.step(_("Inertia of the box in pitch, from its parts"), "I", inertia, "kg·m²", Basis.PHYSICS)
        gyration = math.sqrt(inertia / body.mass)
    wanted = spring_rate(moving.mass, speed) / SPRINGS
    stock = [Spring(wire, COIL, ACTIVE_COILS, FITTED) for wire in pinned_or(duty.spring_wire, WIRES)]
    stock.sort(key=lambda one: abs(math.log(one.rate / wanted)))
    spring = first_passing(
        record, _("the springs"), stock, lambda trial, one: _check(trial, duty, one, moving, gyration, speed)
    )
    record.dimension("spring_wire", _("Spring wire"), spring.wire, "mm")
    return spring


def _check(
    record: Record, duty: MaizeGraderDuty, spring: Spring, moving: Moving, gyration: float, speed: float
) -> Spring:
    rate = note_rate(record, spring)
    given = {"m_e": (moving.mass, "kg"), "k": (rate, "N/mm")}
    sag = moving.mass * GRAVITY / (SPRINGS * rate)
    record.step(
        _("Sag of the springs"), "y = m_e * g / (4 * k)", sag, "mm", Basis.PHYSICS, **given, g=(GRAVITY, "m/s²")
    )
    spring = replace(spring, free_length=FITTED + round(mm(sag)) * MM)
    check_spring(record, "spring", spring, sag, duty.eccentricity, sag + SNUBBER_GAP, speed)
    bounce, remedy = math.sqrt(SPRINGS * rate / moving.mass), _("Use thinner spring wire.")
    title = _("Running speed over the box's bounce on its springs")
    given["omega"] = speed, "rpm"
    ratio = record.step(title, "r = omega / sqrt(4 * k / m_e)", speed / bounce, "", Basis.PHYSICS, **given)
    record.at_least("spring.bounce", title, ratio, LEAST_RATIO, "", remedy)
    title, arms = (
        _("Running speed over the box's pitching on its springs"),
        {"i": (gyration, "mm"), "a": (moving.reach, "mm")},
    )
    pitch = record.step(title, "r_p = r * i / a", ratio * gyration / moving.reach, "", Basis.PHYSICS, r=ratio, **arms)
    record.at_least("spring.pitch", title, pitch, LEAST_PITCH_RATIO, "", remedy)
    return spring
