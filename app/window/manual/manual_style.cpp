#include "app/window/manual/manual_style.h"

#include "app/window/manual/manual_pages.h"

#include <QFontDatabase>
#include <QTextBlock>
#include <QTextCursor>
#include <QTextTable>

namespace poppush {
namespace {

bool isCode(const QTextBlock& block) {
    return block.isValid() && block.blockFormat().hasProperty(QTextFormat::BlockCodeFence);
}

void styleBlock(const QTextBlock& block, const Theme& theme) {
    QTextCursor cursor(block);
    QTextBlockFormat format = block.blockFormat();
    const bool isTight = cursor.currentTable() != nullptr || isCode(block);
    const bool isPicture = block.text().contains(QChar::ObjectReplacementCharacter);
    format.setLineHeight(isTight || isPicture ? 100 : 112, QTextBlockFormat::ProportionalHeight);
    format.setTopMargin(format.headingLevel() > 1 ? 24 : 0);
    format.setBottomMargin(isTight                                                             ? 0
                           : block.textList() != nullptr && block.next().textList() != nullptr ? 5
                                                                                               : 12);
    if (isCode(block)) {
        format.setBackground(theme.page);
        format.setTextIndent(8);
        format.setNonBreakableLines(false);
        format.setBottomMargin(isCode(block.next()) ? 0 : 12);
    }
    cursor.setBlockFormat(format);
}

QTextCharFormat restyled(QTextCharFormat format, const QTextBlock& block, const Theme& theme) {
    if (const int level = block.blockFormat().headingLevel(); level > 0) {
        format.clearProperty(QTextFormat::FontSizeAdjustment);
        format.setFont(themeFont(level == 1 ? 26 : level == 2 ? 19 : 16, QFont::DemiBold));
        format.setAnchor(true);
        format.setAnchorNames({anchorOf(block.text())});
    } else if (isCode(block) || format.fontFixedPitch()) {
        format.setFontFamilies(
            {"DejaVu Sans Mono", QFontDatabase::systemFont(QFontDatabase::FixedFont).family()});
        format.clearProperty(QTextFormat::FontPointSize);
        format.setProperty(QTextFormat::FontPixelSize, 13);
    }
    if (!format.anchorHref().isEmpty()) {
        format.setForeground(theme.accent);
        format.setFontUnderline(true);
    }
    return format;
}

void styleText(const QTextBlock& block, const Theme& theme) {
    for (const QTextLayout::FormatRange& range : block.textFormats()) {
        QTextCursor cursor(block);
        cursor.setPosition(block.position() + range.start);
        cursor.setPosition(block.position() + range.start + range.length, QTextCursor::KeepAnchor);
        cursor.setCharFormat(restyled(range.format, block, theme));
    }
}

void styleTable(QTextTable& table, const Theme& theme) {
    QTextTableFormat format = table.format();
    format.setBorder(0);
    format.setBorderCollapse(true);
    format.setCellSpacing(0);
    format.setCellPadding(6);
    format.setTopMargin(10);
    format.setBottomMargin(14);
    table.setFormat(format);
    for (int row = 0; row < table.rows(); ++row) {
        for (int column = 0; column < table.columns(); ++column) {
            QTextTableCell cell = table.cellAt(row, column);
            QTextTableCellFormat cellFormat = cell.format().toTableCellFormat();
            cellFormat.setBottomBorder(1);
            cellFormat.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            cellFormat.setBottomBorderBrush(row == 0 ? theme.stackWall : theme.border);
            cell.setFormat(cellFormat);
        }
    }
}

} // namespace

void styleManualPage(QTextDocument& page, const Theme& theme) {
    QTextCursor edit(&page);
    edit.beginEditBlock();
    page.setDocumentMargin(20);
    page.setIndentWidth(22);
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        styleBlock(block, theme);
        styleText(block, theme);
    }
    for (QTextFrame* frame : page.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            styleTable(*table, theme);
        }
    }
    edit.endEditBlock();
}

} // namespace poppush
