"""Make the icon files of Windows and macOS from the SVG. Each is a list of PNG pictures."""

import struct
from pathlib import Path

from PySide6.QtCore import QBuffer, QRectF, Qt
from PySide6.QtGui import QImage, QImageWriter, QPainter
from PySide6.QtSvg import QSvgRenderer

_ICO_SIZES = (16, 24, 32, 48, 64, 256)
_ICNS_SIZES = {b"ic11": 32, b"ic12": 64, b"ic07": 128, b"ic08": 256, b"ic09": 512, b"ic10": 1024}
_DOCK_MARGIN = 0.1
"""The share of each side that icons in the Dock leave empty."""


def png(svg: Path, size: int, margin: float = 0) -> bytes:
    image = QImage(size, size, QImage.Format.Format_ARGB32)
    image.fill(Qt.GlobalColor.transparent)
    edge = size * margin
    with QPainter(image) as painter:
        QSvgRenderer(str(svg)).render(painter, QRectF(edge, edge, size - 2 * edge, size - 2 * edge))
    buffer = QBuffer()
    QImageWriter(buffer, b"png").write(image)
    return bytes(buffer.data().data())


def ico(svg: Path) -> bytes:
    pictures = [png(svg, size) for size in _ICO_SIZES]
    header, offset = struct.pack("<3H", 0, 1, len(pictures)), 6 + 16 * len(pictures)
    for size, picture in zip(_ICO_SIZES, pictures):
        header += struct.pack("<4B2H2I", size % 256, size % 256, 0, 0, 1, 32, len(picture), offset)
        offset += len(picture)
    return b"".join([header, *pictures])


def icns(svg: Path) -> bytes:
    def chunk(kind: bytes, content: bytes) -> bytes:
        return kind + struct.pack(">I", 8 + len(content)) + content

    pictures = (chunk(kind, png(svg, size, _DOCK_MARGIN)) for kind, size in _ICNS_SIZES.items())
    return chunk(b"icns", b"".join(pictures))
