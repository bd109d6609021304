#include "app/editor/text_view.h"

#include "app/editor/text_field.h"
#include "app/editor/text_link.h"
#include "app/render/theme.h"
#include "app/widgets/keyboard_focus.h"
#include "app/widgets/preferences.h"

#include <QAction>
#include <QPushButton>

namespace poppush {
namespace {

QPushButton* makeButton(const char* name, const QString& text, const QString& toolTip) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setToolTip(toolTip);
    claimSpaceKey(button);
    return button;
}

} // namespace

TextView::TextView(Document& document, QWidget* parent)
    : Card(parent), field_(new TextField), link_(new TextLink(document, *field_, this)),
      toggle_(new QAction(tr("Te&xt View"), this)), message_(makeLabel(TextRole::Note)),
      goToLine_(makeButton("goToLine", tr("Go to line"), tr("Put the cursor on the marked line"))),
      revert_(makeButton("revertText", tr("Revert"), tr("Show the text of the boards again"))),
      bringBack_(makeButton("bringBackText", tr("Bring back my text"),
                            tr("Return to the unfinished text that the boards replaced"))) {
    field_->setObjectName("instanceText");
    field_->setAccessibleName(tr("The instance as text"));
    field_->setPlaceholderText("depth: 2\nstart:\n1: A B\n2:\n3:\ngoal:\n1: B A");
    message_->setObjectName("textMessage");
    message_->setWordWrap(true);
    toggle_->setCheckable(true);
    toggle_->setShortcut(Qt::CTRL | Qt::Key_T);
    toggle_->setIconText(tr("Text"));
    toggle_->setToolTip(
        tr("Show the instance as text (%1)").arg(toggle_->shortcut().toString(QKeySequence::NativeText)));
    layOut();
    hide();

    connect(toggle_, &QAction::toggled, this, [this](bool isShown) {
        setVisible(isShown);
        if (isShown) {
            field_->setFocus();
        }
    });
    // Later, since a view that is shown before it has a parent becomes a window.
    QTimer::singleShot(0, this, &TextView::showAsLastTime);
    connect(link_, &TextLink::resumed, toggle_, [this] { toggle_->setChecked(true); });
    connect(link_, &TextLink::stateChanged, this, &TextView::showState);
    connect(field_, &TextField::pasteTooLong, this,
            [this] { showMessage(tr("Not pasted: that text is too long to edit here."), &Theme::bad); });
    connect(goToLine_, &QPushButton::clicked, field_, &TextField::goToMark);
    connect(revert_, &QPushButton::clicked, link_, &TextLink::revert);
    connect(bringBack_, &QPushButton::clicked, link_, &TextLink::bringBack);
    for (const QPushButton* button : {goToLine_, revert_, bringBack_}) {
        connect(button, &QPushButton::clicked, field_, qOverload<>(&QWidget::setFocus));
    }
    showState();
}

TextView::~TextView() {
    delete link_; // It would take the dying field's loss of focus for the end of typing.
}

bool TextView::hasWrongText() const {
    return !link_->error().isEmpty();
}

void TextView::layOut() {
    QLabel* hint = new ElidedLabel(TextRole::Note, tr("a line a stack, bottom first"));
    hint->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* header = new QHBoxLayout;
    header->addWidget(makeLabel(TextRole::Title, tr("Text")));
    header->addWidget(hint, 1);
    auto* buttons = new QHBoxLayout;
    for (QPushButton* button : {goToLine_, revert_, bringBack_}) {
        buttons->addWidget(button);
    }
    column()->addLayout(header);
    column()->addWidget(field_, 1);
    column()->addWidget(message_);
    column()->addLayout(buttons);
    setMinimumWidth(220);
}

void TextView::showAsLastTime() {
    QWidget* focus = window()->focusWidget();
    remember(toggle_, "editor/textView");
    if (focus != nullptr) {
        focus->setFocus();
    }
}

void TextView::showState() {
    if (hasWrongText()) {
        QString cause = link_->error();
        if (field_->markedLine() > 0) {
            cause[0] = cause[0].toUpper(); // Without a line it may begin with a name.
        } else {
            cause = tr("Not an instance: %1").arg(cause);
        }
        showMessage(cause + '.', &Theme::bad);
    } else {
        showMessage(link_->notices().join('\n'), &Theme::warning);
    }
    goToLine_->setVisible(field_->markedLine() > 0);
    revert_->setVisible(hasWrongText());
    bringBack_->setVisible(!hasWrongText() && link_->hasTextSetAside());
}

void TextView::showMessage(const QString& text, ThemeColour colour) {
    message_->setText(text);
    message_->setHidden(text.isEmpty());
    setTextColour(message_, colour);
    field_->setAccessibleDescription(text);
}

} // namespace poppush
