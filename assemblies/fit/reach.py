"""Hazards are out of reach: shut in but for the declared openings, and far enough from each of those.

Distances are straight lines, so a baffle earns nothing. `voxels` says which undeclared gaps can be seen.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import shapely

from assemblies.fit import openings
from assemblies.fit.bodies import Body, boxes_of
from assemblies.fit.faults import none_of, place
from assemblies.fit.leaks import Leak, leaks
from assemblies.fit.scene import Scene
from assemblies.fit.slicing import Indices
from assemblies.fit.voxels import AIR, CELL, FLOODED, LAST_MARK, TRIANGLES_AT_ONCE, WALL, Grid, surface_points
from assemblies.machine import Opening
from calcs.catalogue.reach import LARGEST_OPENING, reach_distance
from calcs.record import Check
from calcs.text import _
from calcs.units import MM, mm
from parts.bearings import BallBearing, HousedBearing
from parts.shapes import circle
from parts.space import Array

SAMPLE_ERROR = 0.5  # mm; taken off each distance, since a hazard's nearest point may lie between its samples


class _Hazards(NamedTuple):
    bodies: list[Body]
    points: Array  # on their surfaces
    starts: Indices  # of each body's points, and their end

    def body_at(self, point: int) -> Body:
        return self.bodies[int(np.searchsorted(self.starts, point, "right")) - 1]


def check_reach(scene: Scene) -> list[Check]:
    machine = scene.machine
    if not machine.hazards:
        return []
    hazards = _hazards(scene)
    grid = _walls(scene, hazards)
    cells = grid.cells_at(hazards.points)
    exposed, found = _exposed(scene, grid, cells), []
    if exposed is None:
        found = leaks(grid, cells)
        exposed = _exposed(scene, grid, cells) or {}
    return [
        none_of(
            "guarded",
            _("The number of undeclared ways in to a moving part"),
            (_leak_text(scene, grid, leak, hazards.body_at(int((cells == leak.source).argmax()))) for leak in found),
            _("Close each to 4 mm or less, or declare an opening that covers all of it."),
        ),
        none_of(
            "grilles",
            _("The number of openings with larger gaps than declared"),
            (fault for opening in machine.openings for fault in openings.grille_faults(scene, opening)),
            _("Add bars or make the holes smaller, or declare the true gap."),
        ),
        *(_distance_check(scene, opening, hazards, points) for opening, points in exposed.items() if len(points)),
    ]


def _hazards(scene: Scene) -> _Hazards:
    """Rotor pieces as their rings, and the others in every pose that they take while running."""
    machine = scene.machine
    pieces = set(machine.hazards)
    loose = pieces - {piece for rotor in machine.rotors for piece in rotor.pieces}
    bodies = [ring for ring in scene.rings if ring.piece in pieces] + [b for b in scene.bodies if b.piece in loose]
    poses = [pose for move in machine.moves if move.running for pose in move.poses]
    moved = [(body, body.moved(pose[body.piece])) for pose in poses for body in bodies if body.piece in pose]
    bodies += [new for old, new in moved if not (old.rotor and _same_axis(old, new))]
    samples = {}
    for body in bodies:
        if body.shape not in samples:
            mesh = scene.meshes[body.piece.number]
            samples[body.shape] = (
                _ring_points(scene.profiles[body.shape])
                if body.rotor
                else surface_points(mesh.vertices.astype(float)[mesh.triangles])
            )
    starts = np.cumsum([0, *(len(samples[body.shape]) for body in bodies)])
    points = np.empty((starts[-1], 3))
    for body, start, end in zip(bodies, starts, starts[1:], strict=False):
        points[start:end] = body.frame.points(samples[body.shape])
    return _Hazards(bodies, points, starts)


def _same_axis(first: Body, second: Body) -> bool:
    return bool(np.allclose(first.matrix[:, 2:], second.matrix[:, 2:]))


def _ring_points(profile: shapely.Geometry) -> Array:
    radii, heights = shapely.get_coordinates(shapely.segmentize(profile, CELL)).T
    counts = np.ceil(math.tau * np.abs(radii) / CELL).astype(int) + 1
    circle = np.repeat(np.arange(len(counts)), counts)
    angles = math.tau * np.arange(len(circle)) / counts[circle]
    return np.column_stack([radii[circle] * np.cos(angles), radii[circle] * np.sin(angles), heights[circle]])


def _walls(scene: Scene, hazards: _Hazards) -> Grid:
    covers = [openings.cover(opening) for opening in scene.machine.openings]
    extent = np.vstack([*scene.boxes, *(body.box for body in hazards.bodies), *(c.reshape(-1, 3) for c in covers)])
    grid = Grid(extent.min(axis=0), extent.max(axis=0))
    moving = set(scene.machine.hazards)
    for number in scene.shapes:
        mesh = scene.meshes[number]
        frames = [piece.frame for piece in scene.machine.pieces_of(number) if piece not in moving]
        if frames:
            points = np.array([frame.points(scene.shapes[number].vertices) for frame in frames])
            step = max(TRIANGLES_AT_ONCE // len(frames), 1)
            for first in range(0, len(mesh.triangles), step):
                grid.add_walls(points.take(mesh.triangles[first : first + step], axis=1).reshape(-1, 3, 3))
    for cover in (*covers, *_shafts_in_bearings(scene)):
        grid.add_walls(cover)
    return grid


def _shafts_in_bearings(scene: Scene) -> Iterator[Array]:
    """A hazard is no wall, so the flood would run through a bore that its shaft fills."""
    for piece in scene.machine.pieces:
        bearing = scene.machine.part(piece)
        if isinstance(bearing, HousedBearing | BallBearing):
            rim = circle(bearing.bore).points(0.1)
            fan = np.stack([np.zeros_like(rim), rim, np.roll(rim, 1, axis=0)], axis=1).reshape(-1, 2)
            yield piece.frame.points(np.column_stack([fan, np.full(len(fan), bearing.ball_centre)])).reshape(-1, 3, 3)


def _exposed(scene: Scene, grid: Grid, cells: Indices) -> dict[Opening, Indices] | None:
    """For each opening, the hazard points in the compartments that it leads to. None if any compartment leaks."""
    doors = {opening: _beside(grid, opening) for opening in scene.machine.openings}
    exposed = {opening: np.zeros(len(cells), bool) for opening in doors}
    walled = np.flatnonzero(grid.cells[cells] == WALL)
    dry, mark = cells, FLOODED + 1
    while len(dry := dry[grid.cells[dry] == AIR]):
        if mark > LAST_MARK:
            np.minimum(grid.cells, FLOODED, out=grid.cells)
            mark = FLOODED + 1
        if grid.escapes(dry[:1], mark):
            return None
        if entered := [opening for opening, door in doors.items() if (grid.cells[door] == mark).any()]:
            inside = _members(grid, mark, cells, walled)
            for opening in entered:
                exposed[opening] |= inside
        mark += 1
    return {opening: np.flatnonzero(inside) for opening, inside in exposed.items()}


def _members(grid: Grid, mark: int, cells: Indices, walled: Indices) -> np.ndarray:
    """Which cells are in a compartment. One in a wall counts for the air next to it."""
    inside: np.ndarray = grid.cells[cells] == mark
    in_walls = cells[walled]
    for step in grid.steps:
        inside[walled[grid.cells.take(in_walls + step, mode="clip") == mark]] = True
    return inside


def _beside(grid: Grid, opening: Opening) -> Indices:
    """The air on both sides of its cover, out to beyond a grille's own cells."""
    points = surface_points(openings.cover(opening))
    cells = np.unique([grid.cells_at(points + np.array(opening.frame.z) * CELL * side) for side in (-2, -1, 1, 2)])
    cells = cells[cells >= 0]
    beside: Indices = cells[grid.cells[cells] == AIR]
    return beside


def _leak_text(scene: Scene, grid: Grid, leak: Leak, hazard: Body) -> str:
    source, neck, mouth = (place(grid.centre(cell)) for cell in leak)
    message = _("{part} at {source} can be reached from {mouth}; the way is narrowest at {neck}")
    return message.format(part=scene.name(hazard), source=source, mouth=mouth, neck=neck)


def _nearest(opening: Opening, hazards: _Hazards, exposed: Indices) -> tuple[int, float]:
    """The nearest exposed point and its distance. A body that is wholly further off than one found is passed over."""
    boxes = boxes_of(hazards.bodies)
    least = openings.distances(opening, boxes.mean(axis=1)) - np.linalg.norm(np.ptp(boxes, axis=1), axis=1) / 2 - CELL
    stops = np.searchsorted(exposed, hazards.starts)
    best = math.inf, 0
    for body in np.argsort(least):
        if least[body] <= best[0] and len(points := exposed[stops[body] : stops[body + 1]]):
            distances = openings.distances(opening, hazards.points.take(points, axis=0))
            best = min(best, (float(distances.min()), int(points[distances.argmin()])))
    return best[1], best[0]


def _distance_check(scene: Scene, opening: Opening, hazards: _Hazards, exposed: Indices) -> Check:
    nearest, distance = _nearest(opening, hazards, exposed)
    names = {
        "name": opening.name,
        "part": scene.name(hazards.body_at(nearest)),
        "place": place(hazards.points[nearest]),
    }
    id = f"fit.reach.{opening.id}"
    if opening.gap > mm(LARGEST_OPENING):
        title = _("The gap of the opening “{name}”").format(**names)
        remedy = _("It leads to {part} at {place}. Narrow it, or divide it with bars.").format(**names)
        return Check(id, title, opening.gap * MM, LARGEST_OPENING, "mm", "at most", remedy)
    needed = reach_distance(opening.shape, opening.gap * MM, max(opening.width, opening.height) * MM)
    title = _("The distance from the opening “{name}” to a moving part").format(**names)
    remedy = _("The nearest is {part} at {place}. Move the opening away, or make its gap smaller.").format(**names)
    return Check(id, title, max(distance - SAMPLE_ERROR, 0) * MM, needed, "mm", "at least", remedy)
