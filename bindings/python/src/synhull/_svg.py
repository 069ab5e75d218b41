"""Pictures for notebooks."""

import html
from collections.abc import Callable
from typing import Any

import numpy as np

from ._library import Array

SIZE = 240
_MARGIN = 16
# Room for the labels.
_LEFT, _LINE = 80, 14
# More could not be told apart, and would swell the notebook.
_MOST_POINTS = 1000
# Beyond this the axes are likely in different units, and true proportions would show only a line.
_MOST_ASPECT = 20


def draw(points: Array, caption: str, outline: Callable[[Array], Array], keep_aspect: bool = True) -> str:
    """The finite points as dots, over the polygon that `outline` makes from their places in the picture."""
    points = points[np.isfinite(points).all(axis=1)]
    shapes = ""
    if len(points):
        places = _places(points, keep_aspect)
        dots = _thinned(places)
        corners = " ".join(f"{x:.1f},{y:.1f}" for x, y in outline(dots))
        shapes = f'<polygon points="{corners}" fill-opacity="0.2" stroke="#3a7bd5"/>'
        shapes += "".join(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="2.5"/>' for x, y in dots)
        shapes += _ranges(points, places)
    width, height, caption = _LEFT + SIZE + _MARGIN, SIZE + 3 * _LINE, html.escape(caption)
    legend = _text(caption, width / 2 - _LEFT, SIZE + 2.5 * _LINE, "middle")
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="{-_LEFT} 0 {width} {height}" fill="#3a7bd5" font-family="sans-serif" font-size="11">'
        f"<title>{caption}</title>{shapes}{legend}</svg>"
    )


def _ranges(points: Array, places: Array) -> str:
    """Each axis as a line from its least value to its greatest, which are written at the picture's edges."""
    (left, top), (right, bottom) = places.min(axis=0), places.max(axis=0)
    (least_x, greatest_x), (least_y, greatest_y) = (_told_apart(axis.min(), axis.max()) for axis in points.T)
    return (
        f'<path d="M{left:.1f},{SIZE - 4}v4H{right:.1f}v-4M4,{top:.1f}h-4V{bottom:.1f}h4" '
        'fill="none" stroke="gray"/>'
        + _text(least_x, 0, SIZE + _LINE, "start")
        + _text(greatest_x, SIZE, SIZE + _LINE, "end")
        + _text(greatest_y, -4, min(top, SIZE / 2 - _LINE / 2) + 4, "end")
        + _text(least_y, -4, max(bottom, SIZE / 2 + _LINE / 2) + 4, "end")
    )


def _told_apart(least: Any, greatest: Any) -> tuple[str, str]:
    """With six digits, or as many as it takes to differ."""
    for digits in range(6, 18):
        texts = f"{least:.{digits}g}", f"{greatest:.{digits}g}"
        if texts[0] != texts[1] or least == greatest:
            return texts
    return str(least), str(greatest)


def _text(text: str, x: float, y: float, anchor: str) -> str:
    # Gray shows on a light page and on a dark one.
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="gray">{text}</text>'


def _places(points: Array, keep_aspect: bool) -> Array:
    if points.dtype.kind == "i":
        # Subtracted before they are rounded. A difference that wraps is right as an unsigned number.
        shifted = (points - points.min(axis=0)).view(np.uint64).astype(float)
    else:
        # Halved, since the difference of two doubles can overflow.
        shifted = points / 2 - points.min(axis=0) / 2
    spans = shifted.max(axis=0)
    scales = np.full(2, spans.max()) if keep_aspect and spans.min() > spans.max() / _MOST_ASPECT else spans
    centred = (shifted - spans / 2) / np.where(scales > 0, scales, 1)
    places: Array = SIZE / 2 + centred * (SIZE - 2 * _MARGIN) * [1, -1]
    return places


def _thinned(places: Array) -> Array:
    """Of many, drops each that shares a pixel with the one before. A convex or monotone path keeps few."""
    if len(places) <= _MOST_POINTS:
        return places
    kept: Array = places[np.append(True, np.diff(places.round(), axis=0).any(axis=1))]
    return kept
