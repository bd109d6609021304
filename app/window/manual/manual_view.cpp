#include "app/window/manual/manual_view.h"

#include "app/widgets/appearance.h"
#include "app/window/manual/manual_style.h"

namespace poppush {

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
    }
}

bool ManualView::goToNextMatch() {
    return find(query_);
}

} // namespace poppush
