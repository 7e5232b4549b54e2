"""A page of the manual, typeset in the window's colours."""

from collections.abc import Iterator

from PySide6.QtCore import Qt, QUrl, Signal
from PySide6.QtGui import (
    QColor,
    QDesktopServices,
    QImage,
    QResizeEvent,
    QTextBlock,
    QTextBlockFormat,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextFrameFormat,
    QTextLength,
    QTextTable,
)
from PySide6.QtWidgets import QTextBrowser

from workbench.formats import manual
from workbench.gui.theme import colours, fixed_font
from workbench.messages import tr
from workbench.shipped import MANUAL

_MARGIN = 24
_HEADING_SIZES = {1: 2, 2: 1}
"""Steps above the text's size."""


class PageView(QTextBrowser):
    followed = Signal(str)
    """With a link to another place in the manual, as `page#heading`."""

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("manual-text")
        self.setAccessibleName(tr("Manual"))
        self.setFrameShape(QTextBrowser.Shape.NoFrame)
        self.setOpenLinks(False)
        self.page = ""
        self._pictures: dict[str, QImage] = {}
        self.anchorClicked.connect(self._follow)

    def _follow(self, link: QUrl) -> None:
        if link.scheme() == "https":
            QDesktopServices.openUrl(link)
        else:
            self.followed.emit(f"{link.path().removesuffix('.md') or self.page}#{link.fragment()}")

    def show_page(self, page: str, heading: str = "") -> None:
        self.page, self._pictures = page, {}
        document, features = self.document(), QTextDocument.MarkdownFeature
        document.setMarkdown(manual.text_of(page), features.MarkdownDialectGitHub | features.MarkdownNoHTML)
        document.setDocumentMargin(_MARGIN)
        cursor = QTextCursor(document)
        cursor.beginEditBlock()
        for block in self._blocks():
            self._style_block(block)
        for frame in document.rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                _style_table(frame)
        cursor.endEditBlock()
        self._fit_pictures()
        self.moveCursor(QTextCursor.MoveOperation.Start)
        self.scrollToAnchor(heading)

    def _blocks(self) -> Iterator[QTextBlock]:
        block = self.document().begin()
        while block.isValid():
            yield block
            block = block.next()

    def _style_block(self, block: QTextBlock) -> None:
        cursor, layout = QTextCursor(block), block.blockFormat()
        for span in block.textFormats():
            look = self._look_of(span.format, block)
            cursor.setPosition(block.position() + span.start)
            cursor.setPosition(block.position() + span.start + span.length, QTextCursor.MoveMode.KeepAnchor)
            cursor.mergeCharFormat(look)
        if layout.headingLevel():
            layout.setTopMargin(22 * (layout.headingLevel() > 1))
            layout.setBottomMargin(8)
        elif _is_code(block):
            layout.setBackground(QColor(colours().panel))
            layout.setNonBreakableLines(False)
            layout.setTopMargin(0 if _is_code(block.previous()) else 8)
            layout.setBottomMargin(0 if _is_code(block.next()) else 12)
        elif not cursor.currentTable():
            layout.setBottomMargin(4 if block.textList() else 10)
            layout.setLineHeight(3, QTextBlockFormat.LineHeightTypes.LineDistanceHeight.value)
        cursor.setBlockFormat(layout)

    def _look_of(self, span: QTextCharFormat, block: QTextBlock) -> QTextCharFormat:
        look = QTextCharFormat()
        if span.fontFixedPitch() or _is_code(block):
            look.setFontFamilies(fixed_font(self.font()).families())
            look.setFontPointSize(self.font().pointSizeF() * 0.95)
        if span.anchorHref():
            look.setForeground(QColor(colours().accent))
        if level := block.blockFormat().headingLevel():
            look.setProperty(QTextFormat.Property.FontSizeAdjustment, _HEADING_SIZES.get(level, 0))
            look.setAnchor(True)
            look.setAnchorNames([manual.anchor(block.text())])
        if span.isImageFormat():
            name = span.toImageFormat().name()
            self._pictures[name] = QImage(str(MANUAL / name))
        return look

    def _fit_pictures(self) -> None:
        """Qt would scale them roughly, and not to the page."""
        ratio = self.devicePixelRatio()
        room = self.width() - self.verticalScrollBar().sizeHint().width() - 2 * _MARGIN - 4
        for name, picture in self._pictures.items():
            width = round(min(room, picture.width()) * ratio)
            fitted = picture.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
            fitted.setDevicePixelRatio(ratio)
            self.document().addResource(QTextDocument.ResourceType.ImageResource, QUrl(name), fitted)
        if self._pictures:
            self.document().markContentsDirty(0, self.document().characterCount())

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_pictures()
        super().resizeEvent(event)


def _is_code(block: QTextBlock) -> bool:
    return block.isValid() and block.blockFormat().hasProperty(QTextFormat.Property.BlockCodeFence)


def _style_table(table: QTextTable) -> None:
    look = table.format()
    look.setBorderCollapse(True)
    look.setBorder(1)
    look.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
    look.setBorderBrush(QColor(colours().line))
    look.setCellSpacing(0)
    look.setCellPadding(6)
    look.setTopMargin(8)
    look.setBottomMargin(10)
    look.setWidth(QTextLength(QTextLength.Type.PercentageLength, 100))
    table.setFormat(look)
