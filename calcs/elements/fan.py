"""A centrifugal fan with flat blades. Proportions are the empirical ones of the maize sheller thesis (Loja, 2020)."""

import math
from dataclasses import dataclass

from calcs.record import Advice, Basis, Record
from calcs.text import _

RADIAL = math.pi / 2
WIDTH_SHARE = 1 / 4  # of the outer diameter
PRESSURE_SHARE = 0.7  # of the wheel's pressure, left after the blades and the scroll
EFFICIENCY = 0.6  # radial blades (Bleier, as quoted in the thesis)
DUCT_LOSSES = 2.0  # velocity heads at the nozzle
GRILLE_OPEN_SHARE = 0.55  # of the holes over the eye
MOST_TIP_SPEED = 40.0  # a cautious limit for a wheel that is welded and balanced in a small shop
SCROLL_START, SCROLL_GROWTH = 0.55, 0.45  # its least radius, and its gain in one turn, per outer diameter
TONGUE_ANGLE = math.radians(30)
SCROLL_MARGIN = 0.028  # of the side plates beyond the scroll
ADAPTER_MARGIN = 0.008  # round a hose, inside the square end of its adapter


@dataclass(frozen=True)
class FanWheel:
    outer_diameter: float
    inner_diameter: float  # also the eye
    width: float
    blades: int
    outlet_angle: float = RADIAL  # from the tangent; less than a right angle leans backwards


@dataclass(frozen=True)
class Scroll:
    """A spiral of four quarter circles, each `step` larger than the last, that ends in a straight outlet."""

    least_radius: float
    step: float

    @staticmethod
    def around(wheel: FanWheel) -> "Scroll":
        return Scroll(SCROLL_START * wheel.outer_diameter, SCROLL_GROWTH * wheel.outer_diameter / 4)

    @property
    def outer_wall(self) -> float:
        """From the axis to the outlet's far side."""
        return self.least_radius + 4 * self.step

    @property
    def tongue(self) -> tuple[float, float]:
        """Where the spiral starts: towards the outlet's far side, and along the outlet."""
        radius = self.least_radius + self.step / 2
        return radius * math.cos(TONGUE_ANGLE) - self.step / 2, radius * math.sin(TONGUE_ANGLE) + self.step / 2

    @property
    def outlet_offset(self) -> float:
        return (self.tongue[0] + self.outer_wall) / 2

    @property
    def mouth(self) -> float:
        """From the axis to the outlet's end, along it."""
        return self.least_radius + self.step + SCROLL_MARGIN


@dataclass(frozen=True)
class FanPoint:
    flow: float
    pressure: float  # total
    jet_speed: float
    power: float
    torque: float


def eye_diameter(flow: float, speed: float) -> float:
    """D1 = (Q / ω)^(1/3), for up to 0.24 m³/s."""
    return math.cbrt(flow / speed)


def diameter_ratio(blades: int) -> float:
    """D2 / D1 = (Z + π) / (Z − π)."""
    return (blades + math.pi) / (blades - math.pi)


def radial_wheel(outer_diameter: float, blades: int = 12) -> FanWheel:
    return FanWheel(outer_diameter, outer_diameter / diameter_ratio(blades), WIDTH_SHARE * outer_diameter, blades)


def blade_speed(diameter: float, speed: float) -> float:
    """u = ω D / 2."""
    return speed * diameter / 2


def radial_speed(flow: float, diameter: float, width: float) -> float:
    """cm = Q / (π D b)."""
    return flow / (math.pi * diameter * width)


def blade_angles(wheel: FanWheel, speed: float, flow: float) -> tuple[float, float]:
    """Inlet and outlet angle of a flat blade that meets the air edge-on: tan β1 = c1m / u1; D2 cos β2 = D1 cos β1."""
    eye = wheel.inner_diameter
    inlet = math.atan2(radial_speed(flow, eye, wheel.width), blade_speed(eye, speed))
    return inlet, math.acos(eye / wheel.outer_diameter * math.cos(inlet))


def slip_factor(wheel: FanWheel) -> float:
    """Stodola: σ = 1 − π sin β2 / Z."""
    return 1 - math.pi * math.sin(wheel.outlet_angle) / wheel.blades


def euler_pressure(wheel: FanWheel, speed: float, flow: float, density: float, *, slip: bool = True) -> float:
    """Δp = ρ u2 c2u, with c2u = σ u2 − c2m / tan β2 and no swirl at the eye."""
    tip = blade_speed(wheel.outer_diameter, speed)
    lag = radial_speed(flow, wheel.outer_diameter, wheel.width) / math.tan(wheel.outlet_angle)
    return density * tip * ((slip_factor(wheel) if slip else 1.0) * tip - lag)


def fan_power(flow: float, pressure: float, efficiency: float = EFFICIENCY) -> float:
    """P = Q Δp / η."""
    return flow * pressure / efficiency


def operating_point(
    wheel: FanWheel, speed: float, density: float, nozzle_area: float, losses: float = DUCT_LOSSES
) -> FanPoint:
    """Where the useful pressure meets the jet's own velocity head, `losses` more of them, and one at the eye."""
    eye_area = math.pi / 4 * wheel.inner_diameter**2
    resistance = density / 2 * ((1 + losses) / nozzle_area**2 + 1 / eye_area**2)
    shut = PRESSURE_SHARE * euler_pressure(wheel, speed, 0, density)
    droop = shut - PRESSURE_SHARE * euler_pressure(wheel, speed, 1, density)  # the curve is a straight line
    flow = (math.sqrt(droop**2 + 4 * resistance * shut) - droop) / (2 * resistance)
    pressure = resistance * flow**2
    power = fan_power(flow, pressure)
    return FanPoint(flow, pressure, flow / nozzle_area, power, power / speed)


def check_fan(
    record: Record,
    id: str,
    wheel: FanWheel,
    speed: float,
    density: float,
    nozzle_area: float,
    losses: float = DUCT_LOSSES,
) -> FanPoint:
    """The operating point with any damper wide open. Pass its jet speed on to `air.check_winnowing`."""
    point = operating_point(wheel, speed, density, nozzle_area, losses)
    outer, rho, flow = (wheel.outer_diameter, "mm"), (density, "kg/m³"), (point.flow, "m³/h")
    pressure, beta, nozzle = (point.pressure, "Pa"), (wheel.outlet_angle, "°"), (nozzle_area, "mm²")
    title, tip = _("Fan tip speed"), blade_speed(wheel.outer_diameter, speed)
    record.step(title, "u_2 = omega * D_2 / 2", tip, "m/s", Basis.PHYSICS, omega=(speed, "rpm"), D_2=outer)
    record.at_most(f"{id}.tip_speed", title, tip, MOST_TIP_SPEED, "m/s", _("Lower the speed, or use a smaller fan."))
    slip = record.step(
        _("Slip factor"),
        "sigma = 1 - pi * sin(beta) / Z",
        slip_factor(wheel),
        "",
        Basis.PHYSICS,
        "Stodola",
        beta=beta,
        Z=wheel.blades,
    )
    record.step(_("Air flow where the fan's pressure meets the losses"), "Q", point.flow, "m³/h", Basis.PHYSICS)
    record.step(
        _("Useful fan pressure"),
        "p = k * rho * u_2 * (sigma * u_2 - Q / (pi * D_2 * b * tan(beta)))",
        point.pressure,
        "Pa",
        Basis.ASSUMPTION,
        "Euler",
        k=PRESSURE_SHARE,
        rho=rho,
        u_2=(tip, "m/s"),
        sigma=slip,
        Q=flow,
        D_2=outer,
        b=(wheel.width, "mm"),
        beta=beta,
    )
    record.step(
        _("Jet speed"),
        "v = sqrt(2 * p / (rho * (1 + K + (4 * A / (pi * D_1**2))**2)))",
        point.jet_speed,
        "m/s",
        Basis.ASSUMPTION,
        p=pressure,
        rho=rho,
        K=losses,
        A=nozzle,
        D_1=(wheel.inner_diameter, "mm"),
    )
    record.step(_("Fan power"), "P = Q * p / eta", point.power, "W", Basis.PRACTICE, Q=flow, p=pressure, eta=EFFICIENCY)
    record.advise(Advice.ASSUMED, _("The losses in the fan and its duct are estimates. Set the air flow by trial."))
    return point


def grille_losses(wheel: FanWheel, outlet_area: float) -> float:
    """Of the grille over the eye, in velocity heads at the outlet."""
    eye = math.pi / 4 * wheel.inner_diameter**2
    return (outlet_area / eye) ** 2 * (1 / GRILLE_OPEN_SHARE**2 - 1)
