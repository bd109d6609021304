#include "app/window/manual/manual_view.h"

#include "app/render/theme.h"
#include "app/widgets/appearance.h"

#include <QFile>
#include <QFontDatabase>
#include <QRegularExpression>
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

/// Qt lays Markdown out tightly and takes no style sheet for it, so the formats are set after reading.
/// Also gives the headings their anchors. It may be called again for another theme.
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

} // namespace

QList<ManualPage> manualPages() {
    QStringList files{"README.md"};
    const QString index = manualText(files.front());
    for (const auto& link : QRegularExpression(R"(\]\(([\w-]+\.md))").globalMatch(index)) {
        files << link.captured(1);
    }
    files.removeDuplicates();
    QList<ManualPage> pages;
    for (const QString& file : files) {
        pages.push_back({file, manualText(file).section('\n', 0, 0).remove('#').remove('`').trimmed()});
    }
    return pages;
}

QString manualText(const QString& file) {
    QFile page(":/docs/" + file);
    return page.open(QIODevice::ReadOnly) ? QString::fromUtf8(page.readAll()) : QString();
}

QString anchorOf(const QString& heading) {
    static const QRegularExpression punctuation(R"([^\w\- ])",
                                                QRegularExpression::UseUnicodePropertiesOption);
    return heading.trimmed().toLower().remove(punctuation).replace(' ', '-');
}

ManualView::ManualView(QWidget* parent) : QTextBrowser(parent) {
    setAccessibleName(tr("Page of the manual"));
    setFrameShape(QFrame::NoFrame);
    setFont(themeFont(15));
    setOpenExternalLinks(true);
    // History restores a page without doSetSource().
    connect(this, &QTextBrowser::sourceChanged, this,
            [this] { styleManualPage(*document(), screenTheme()); });
    followTheme(this, [this](const Theme& theme) { styleManualPage(*document(), theme); });
}

void ManualView::showPage(const QString& file) {
    setSource(QUrl("qrc:/docs/" + file));
}

/// Qt would scale a picture without smoothing.
QVariant ManualView::loadResource(int type, const QUrl& name) {
    constexpr int pictureWidth = 680;
    QVariant resource = QTextBrowser::loadResource(type, name);
    if (type != QTextDocument::ImageResource) {
        return resource;
    }
    QImage picture = QImage::fromData(resource.toByteArray())
                         .scaledToWidth(qRound(pictureWidth * devicePixelRatioF()), Qt::SmoothTransformation);
    picture.setDevicePixelRatio(devicePixelRatioF());
    return picture;
}

void ManualView::doSetSource(const QUrl& name, QTextDocument::ResourceType type) {
    QTextBrowser::doSetSource(name, type);
    scrollToAnchor(name.fragment()); // Headings have only now got their anchors.
}

void ManualView::highlight(const QString& query) {
    query_ = query;
    QTextCharFormat mark;
    mark.setBackground(screenTheme().warningTint);
    mark.setFontUnderline(true);
    QList<QTextEdit::ExtraSelection> matches;
    for (QTextCursor match = document()->find(query); !match.isNull();
         match = document()->find(query, match)) {
        matches.push_back({match, mark});
    }
    setExtraSelections(matches);
    if (!matches.isEmpty()) {
        setTextCursor(matches.front().cursor);
    } else if (QTextCursor cursor = textCursor(); cursor.hasSelection()) {
        cursor.clearSelection(); // It was a match of a shorter query.
        setTextCursor(cursor);
    }
}

bool ManualView::goToNextMatch() {
    return find(query_);
}

} // namespace poppush
