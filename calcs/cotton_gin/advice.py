"""What the gin's builder and operator should know."""

from calcs.cotton_gin.duty import GinDuty
from calcs.record import Advice, Record
from calcs.text import N_, _

_ALWAYS = {
    Advice.ASSUMED: (
        N_(
            "Capacity and power are estimates. They rest on one plant's output per saw, with feeders, and on a "
            "published design that was never built. Hand feeding may give "
            "less. No turnout or fibre quality was measured."
        ),
        N_("The shape of the ribs, the roll box and the comb is a proposal that no cotton has been through."),
        N_("The air that the brush moves is not calculated. If lint settles in the duct, draw it on with a fan."),
        N_("Bulk densities, sliding angles, the strength of wood and the motor's inertia are general figures."),
    ),
    Advice.CONFIRM: (
        N_(
            "Buy hardened 12 in gin saws if you can, and measure their bore, key notch and thickness before turning "
            "the shaft and the spacers. Saws cut from the file must be hardened, tempered, flattened and deburred."
        ),
        N_("Brush bars must be of dry, straight-grained hardwood without knots. Match opposite bars by weight."),
    ),
    Advice.HAZARD: (
        N_(
            "Lint catches fire from a rubbing saw, a stone or a scrap of metal. Gin "
            "only cleaned cotton, and keep an extinguisher at hand."
        ),
        N_(
            "Cotton dust harms the lungs, and the machine is loud. Extract "
            "the dust, and wear a mask and ear protection."
        ),
        N_(
            "The rotors run on for a long time, and the saws cut even at "
            "rest. Isolate, wait, and wear cut-proof gloves."
        ),
        N_(
            "Chute, duct and grates suit an adult's reach. Keep children away, and never push cotton down with a stick."
        ),
    ),
    Advice.ELECTRICAL: (
        N_(
            "Fit guard-locking switches (ISO 14119) that hold the door and the "
            "top cover shut until the rotors stand still."
        ),
        N_("Use a dust-tight motor, antistatic belts, and a soft starter with an ammeter that the operator can see."),
    ),
    Advice.COMMISSIONING: (
        N_("Finish-turn the brush shaft after welding the drum. Balance both rotors in two planes."),
        N_(
            "Slide the saw shaft until every saw stands in the middle of its slot, then tighten the set screws of the "
            "bearings at the gears only. Turn it by hand: nothing may rub."
        ),
        N_(
            "Before the gear case hides the bearings, try the gears on, set their backlash by shifting the brush "
            "bearings on their bolts, and fit the grease lines. Centre each seal holder on its shaft to weld it."
        ),
        N_("Seal the gear case, fill it to its middle plug, and drill the top plug 2 mm so that it breathes."),
        N_(
            "Seen from the pulley end the saws turn anticlockwise. Check this, "
            "and first run the brush with every cover on."
        ),
        N_("Anchor every foot. Start with the roll box empty, and feed evenly, with lint of 6 to 8 % moisture."),
        N_("Close the comb if seed leaves with lint on it; open it if the roll grows hard or the current rises."),
    ),
    Advice.MAINTENANCE: (
        N_(
            "Daily: take off the door, dump the roll, and clear the ribs, both grates, the end bays and the mote trays."
        ),
        N_(
            "When the roll chokes, stop and isolate; never restart against it. Take off the door and pull the roll "
            "out. To free the slots, take off the belt cover and turn the saws backwards by the pulley."
        ),
        N_("Monthly: grease the four bearings through their lines, and check the gear oil at the middle plug."),
        N_(
            "To change ribs, take out the comb, unbolt the breast, and draw it along its runners onto a bench. To "
            "change saws, also take off chute, top cover, belt guard, pulley, gear case and gears, and hoist them out."
        ),
        N_("Weekly: try every screw of the brush bars, and replace any cracked bar together with its opposite."),
        N_(
            "When the bristles no longer reach the teeth, pack all the bars "
            "out equally or renew them, and balance again."
        ),
        N_("Each season: sharpen or renew the saws, renew ribs worn at the slot, and check belts, bearings and bolts."),
    ),
    Advice.TRIAL: (
        N_(
            "Gin a weighed batch for at least ten minutes. Weigh lint, seed and motes, and note the time and the "
            "motor's power, and correct lint_fraction. Give the lint as trial_mass, with trial_time, "
            "trial_power and trial_capacity, to size the next gin from it."
        ),
    ),
}


def advise(record: Record, duty: GinDuty) -> None:
    record.advise_all(_ALWAYS)
    if duty.crop == "upland":
        text = _("Output and power per saw are for Tangüis. Upland holds its seed differently: run the trial first.")
        record.advise(Advice.WARNING, text)
