"""The lint duct, as long as an arm, with a flange at each end."""

from assemblies import colours
from assemblies.builder import Builder, Subassembly
from assemblies.cotton_gin import casing as fixed
from assemblies.cotton_gin.casing import Casing
from assemblies.cotton_gin.stations import (
    DUCT_FLOOR,
    DUCT_ROOF,
    REAR,
    TUNNEL,
    Stations,
)
from assemblies.joints import bolt
from calcs.text import _
from calcs.units import mm
from parts.sheet import skin
from parts.space import Frame, Y


def build_duct(build: Builder, at: Stations, casing: Casing) -> tuple[Subassembly, float]:
    """Also gives the Y of its outer flange's face."""
    note = _("Its length and its narrow side keep arms from the brush. Bolt the duct to the condenser to its flange.")
    whole = build.group("duct", _("Lint duct"), colours.AIR, note)
    group, flange = (
        whole.inner("duct_weldment", _("Duct and flanges"), welded=True),
        mm(at.shop.sheet(fixed.FLANGE_SHEET).thickness),
    )
    start, end = REAR + flange, at.lint_mouth
    corners = (0.0, DUCT_FLOOR), (at.width, DUCT_FLOOR), (at.width, DUCT_ROOF), (0.0, DUCT_ROOF)

    def wall(first: int, second: int) -> list[tuple[float, float, float]]:
        (x0, z0), (x1, z1) = corners[first], corners[second]
        return [at.point(x0, (start, z0)), at.point(x0, (end, z0)), at.point(x1, (end, z1)), at.point(x1, (start, z1))]

    centre = at.point(at.width / 2, ((start + end) / 2, DUCT_ROOF - TUNNEL / 2))
    lower = skin(fixed.duct_stock(at), [[wall(1, 0), wall(1, 2)], [wall(3, 2), wall(3, 0)]], centre)[0]
    group.copy(group.add(640, _("Duct half"), *lower), Frame.turn(centre, Y, 180))
    inner, outer = (fixed.duct_flange(group, at, y) for y in (start, end - flange))
    for x, y in fixed.flange_bolts(at):
        bolt(whole, fixed.FLANGE_BOLT, inner.frame.point((x, y, 0)), -Y, [inner, casing.flange])
    build.opening("lint", _("Lint outlet"), outer.frame.along(flange), at.width, TUNNEL)
    return whole, end
