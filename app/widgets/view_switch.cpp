#include "app/widgets/view_switch.h"

#include "app/render/theme.h"
#include "app/widgets/appearance.h"
#include "app/widgets/keyboard_focus.h"
#include "app/widgets/preferences.h"

#include <QActionGroup>
#include <QHBoxLayout>
#include <QPainter>
#include <QToolButton>

namespace poppush {
namespace {

class WordButton : public QToolButton {
public:
    explicit WordButton(QAction* action) {
        setDefaultAction(action);
        setObjectName(action->objectName());
        claimSpaceKey(this);
        setAttribute(Qt::WA_Hover);
    }

    [[nodiscard]] QSize sizeHint() const override {
        return {QFontMetrics(themeFont(13, QFont::DemiBold)).horizontalAdvance(word()) + 16, 24};
    }
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const Theme& theme = screenTheme();
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(isChecked()                   ? theme.accentTint
                         : isEnabled() && underMouse() ? theme.page
                                                       : theme.card);
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
        painter.setFont(themeFont(13, isChecked() ? QFont::DemiBold : QFont::Normal));
        painter.setPen(!isEnabled() ? theme.disabledText : isChecked() ? theme.accent : theme.mutedText);
        painter.drawText(rect(), Qt::AlignCenter, word());
        painter.end();
        paintFocusRing(this, 5);
    }

private:
    [[nodiscard]] QString word() const { return defaultAction()->iconText(); }
};

class SwitchBar : public QWidget {
public:
    SwitchBar() { setFixedSize(11, 16); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter(this).fillRect(width() / 2, 0, 1, height(), screenTheme().stackWall);
    }
};

} // namespace

ViewSwitch::ViewSwitch(QWidget* parent)
    : QWidget(parent), views_(new QActionGroup(this)), nextView_(new QAction(tr("Next &View"), this)) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(1);
    const auto add = [&](SceneView view, const char* name, const QString& text, const QString& tip) {
        QAction* action = views_->addAction(text);
        action->setObjectName(name);
        action->setToolTip(tr("%1 (V switches)").arg(tip));
        action->setCheckable(true);
        action->setChecked(view == SceneView::Stacks);
        connect(action, &QAction::triggered, this, [this, view] { emit chosen(view); });
        row->addWidget(new WordButton(action));
    };
    add(SceneView::Stacks, "viewStacks", tr("Stacks"), tr("Upright stacks under a crane"));
    add(SceneView::Shelf, "viewShelf", tr("Shelf"), tr("A gravity shelf: objects slide to the opening"));
    add(SceneView::Pebbles, "viewPebbles", tr("Pebbles"), tr("Pebbles on a tree: each move passes the root"));

    nextView_->setShortcut(Qt::Key_V);
    addAction(nextView_);
    connect(nextView_, &QAction::triggered, this, [this] {
        const QList<QAction*> views = views_->actions();
        views[(views.indexOf(views_->checkedAction()) + 1) % views.size()]->trigger();
    });
}

QList<QAction*> ViewSwitch::viewActions() const {
    return views_->actions() << nextView_;
}

void ViewSwitch::rememberView(const QString& page) {
    for (QAction* view : views_->actions().mid(1)) { // With neither of these, it is the first.
        remember(view, page + '/' + view->objectName());
    }
}

void ViewSwitch::addSwitch(QAction* action) {
    QWidget* last = layout()->itemAt(layout()->count() - 1)->widget();
    if (!std::exchange(hasBar_, true)) {
        layout()->addWidget(new SwitchBar);
    }
    auto* button = new WordButton(action);
    layout()->addWidget(button);
    setTabOrder(last, button);
}

} // namespace poppush
