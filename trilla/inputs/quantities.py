"""Numbers with units as people type them: "1,5 t/h", "1 1/4 in", "3 CV"."""

import math
import re
from functools import cache
from typing import TYPE_CHECKING, Any

from calcs.errors import InputError
from calcs.text import _
from trilla.inputs.spelling import echo, plain

if TYPE_CHECKING:
    import pint

# pint's name for each unit, and what people call it. Letter case cannot be trusted, so pint's prefixes are not used.
_SPELLINGS = {
    "micrometer": "μm um micron micra",
    "millimeter": "mm millimeter millimetre milimetro",
    "centimeter": "cm centimeter centimetre centimetro",
    "meter": "m meter metre metro mt msnm masl",
    "kilometer": "km",
    "inch": 'in inch pulg plg pulgada "',
    "foot": "ft foot feet pie '",
    "liter": "l lt liter litre litro",
    "gram": "g gr gram gramo",
    "kilogram": "kg kilo kilogram kilogramo",
    "metric_ton": "t tm tonne tonelada",
    "pound": "lb pound libra",
    "second": "s sec seg second segundo",
    "minute": "min minute minuto",
    "hour": "h hr hour hora",
    "kilogram/hour": "kgh kgph",
    "metric_ton/hour": "tph",
    "1/minute": "rpm",
    "count": "1 r rev",
    "hertz": "hz hertz",
    "watt": "w watt vatio",
    "kilowatt": "kw kilowatt kilovatio",
    "horsepower": "hp horsepower",
    "metric_horsepower": "cv",
    "kilowatt_hour": "kwh",
    "joule": "j",
    "kilojoule": "kj",
    "newton": "n newton",
    "kilonewton": "kn",
    "force_kilogram": "kgf",
    "force_pound": "lbf",
    "pascal": "pa",
    "kilopascal": "kpa",
    "megapascal": "mpa",
    "gigapascal": "gpa",
    "psi": "psi",
    "ksi": "ksi kpsi",
    "megapsi": "mpsi",
    "kip": "kip",
    "newton*meter": "nm",
    "volt": "v volt voltio",
    "degree": "° o deg degree grado",
    "radian": "rad",
    "percent": "% percent",
}
_UNITS = {word: name for name, words in _SPELLINGS.items() for word in words.split()}
FAR_BEYOND = 10  # times the top of a range: 4.500 m may mean a site that is too high, but no sheet is 1984 mm thick
_QUINTALS = ("q", "qq", "quintal", "quintales", "cwt")
_FRACTION = re.compile(r"(?:(\d+)[ -])?(\d+) ?/ ?(\d+)")
_DECIMAL = re.compile(r"(?:\d{1,3}(?:[ ']\d{3})+(?:[.,]\d+)?|[.,]?\d[\d.,]*)(?P<power>e[+-]?\d+)?")
_AMBIGUOUS = re.compile(r"([1-9]\d{0,2})[.,](\d{3})")
_GROUPED = re.compile(r"([1-9]\d{0,2}([.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?")
_FACTOR = re.compile(r"([^\d^-]+|1)\^?(-?[1-4])?")


def quantity(text: str, unit: str, quintal: float | None = None, most: float = math.inf) -> float:
    """The value of `text` in `unit`, which is also the unit of a bare number. `quintal` is its mass in kg.

    "1.125" is refused, unless 1125 would be far beyond `most`.
    """
    spaced = re.sub(r"(?<=\d)(?=[¼-¾⅐-⅞])", " ", text)
    cleaned = plain(spaced).translate(str.maketrans("⁄−–”’", "/--\"'")).replace("′′", '"')
    sign = -1 if cleaned.startswith("-") else 1
    number, typed_unit, doubt = _number(cleaned[1:].lstrip() if cleaned.startswith(("+", "-")) else cleaned)
    is_own_unit = typed_unit.replace(" ", "") in ("", plain(unit).replace(" ", ""))
    size = number if is_own_unit else number * _factor(typed_unit, unit, quintal)
    if doubt and size * 1000 < most * FAR_BEYOND:
        fraction = doubt[2].rstrip("0") if doubt[2].endswith("0") else doubt[2] + "0"
        message = _("It can be read in two ways. Write {thousands} or {decimal}.")
        raise InputError(message.format(thousands=doubt[1] + doubt[2], decimal=f"{doubt[1]}.{fraction or 0}"))
    return sign * size


def unit_of(text: str) -> str:
    """What follows the number, if anything does.

    >>> unit_of("1 1/4 t/h"), unit_of("1,5e3")
    ('t/h', '')
    """
    return re.sub(r"^(?:[\d\s.,'+-]|(?<=\d)[e/⁄](?=[\d+-]))*", "", plain(text))


def _number(text: str) -> tuple[float, str, re.Match[str] | None]:
    """The leading number, the rest, and the number's two halves if its decimal mark could mark thousands."""
    if (found := _FRACTION.match(text)) and float(found[3]):
        return float(found[1] or 0) + float(found[2]) / float(found[3]), text[found.end() :].strip(), None
    if not (found := _DECIMAL.match(text)):
        raise InputError(_("It is not a number."))
    power = found["power"] or ""
    digits = re.sub(r"[ ']", "", found[0].removesuffix(power))
    doubt = None if power else _AMBIGUOUS.fullmatch(digits)
    if len(re.findall(r"[.,]", digits)) > 1:
        if not (grouped := _GROUPED.fullmatch(digits)):
            raise InputError(_("It is not a number."))
        digits = f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"
    return float(digits.replace(",", ".") + power), text[found.end() :].strip(), doubt


def _factor(typed: str, unit: str, quintal: float | None) -> float:
    if not unit:
        raise InputError(_("It takes a plain number, without a unit."))
    ratio = (_measure(typed, quintal) / _measure(plain(unit), None)).to_root_units()
    if set(dict(ratio.unit_items())) - {"count"}:  # radians stay here, so an angle is never taken for a ratio
        refusal = _("{typed} cannot be converted to {unit}.").format(typed=echo(typed), unit=unit)
        is_weight = (ratio * _registry().Quantity(1.0, "standard_gravity")).dimensionless
        raise InputError(f"{refusal} {_('For a force, write kgf or lbf.')}" if is_weight else refusal)
    return float(ratio.magnitude)


def _measure(text: str, quintal: float | None) -> Any:
    """A pint quantity for one of the unit `text`."""
    result = _registry().Quantity(1.0)
    for position, side in enumerate(re.split(r"/| per | por ", text)):
        words = re.sub(r"[·*().]|-(?=[a-z])", " ", side).split()
        if not words:
            raise InputError(_("{typed} is not a known unit.").format(typed=echo(text)))
        for word in words:
            name, power = found.groups("1") if (found := _FACTOR.fullmatch(word)) else (word, "1")
            result = result * _named(name, quintal) ** (int(power) * (-1 if position else 1))
    return result


def _named(word: str, quintal: float | None) -> Any:
    if word in _QUINTALS:
        if quintal is None:
            raise InputError(_("A quintal is 45.36, 46, 50 or 100 kg. Give its mass, as in quintal = 46."))
        return _registry().Quantity(quintal, "kilogram")
    if word in ("ton", "tons"):
        raise InputError(_("A ton is 907, 1000 or 1016 kg. Write t for 1000 kg, or use kg or lb."))
    singulars = (word.removesuffix("s"), word.removesuffix("es")) if len(word) > len("ms") else ()
    for spelling in (word, *singulars):
        if spelling in _UNITS:
            return _registry().Quantity(1.0, _UNITS[spelling])
    raise InputError(_("{typed} is not a known unit.").format(typed=echo(word)))


@cache
def _registry() -> "pint.UnitRegistry[Any]":
    import pint

    return pint.UnitRegistry()
