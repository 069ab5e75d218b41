"""Pictures for notebooks."""

import html
from collections.abc import Callable

import numpy as np

from ._library import Array

SIZE = 240
_MARGIN = 16
# More could not be told apart, and would swell the notebook.
_MOST_POINTS = 1000


def draw(points: Array, title: str, outline: Callable[[Array], Array], keep_aspect: bool = True) -> str:
    """The finite points as dots, over the polygon that `outline` makes from their places in the picture."""
    points = points[np.isfinite(points).all(axis=1)]
    shapes = ""
    if len(points):
        places = _thinned(_places(points, keep_aspect))
        corners = " ".join(f"{x:.1f},{y:.1f}" for x, y in outline(places))
        shapes = f'<polygon points="{corners}" fill-opacity="0.2" stroke="#3a7bd5"/>'
        shapes += "".join(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="2.5"/>' for x, y in places)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{SIZE}" height="{SIZE}" '
        f'viewBox="0 0 {SIZE} {SIZE}" fill="#3a7bd5"><title>{html.escape(title)}</title>{shapes}</svg>'
    )


def _places(points: Array, keep_aspect: bool) -> Array:
    if points.dtype.kind == "i":
        # Subtracted before they are rounded. A difference that wraps is right as an unsigned number.
        shifted = (points - points.min(axis=0)).view(np.uint64).astype(float)
    else:
        # Halved, since the difference of two doubles can overflow.
        shifted = points / 2 - points.min(axis=0) / 2
    spans = shifted.max(axis=0)
    scales = np.full(2, spans.max()) if keep_aspect else spans
    centred = (shifted - spans / 2) / np.where(scales > 0, scales, 1)
    places: Array = SIZE / 2 + centred * (SIZE - 2 * _MARGIN) * [1, -1]
    return places


def _thinned(places: Array) -> Array:
    """Of many, drops each that shares a pixel with the one before. A convex or monotone path keeps few."""
    if len(places) <= _MOST_POINTS:
        return places
    kept: Array = places[np.append(True, np.diff(places.round(), axis=0).any(axis=1))]
    return kept
