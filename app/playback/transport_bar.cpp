#include "app/playback/transport_bar.h"

#include "app/drawing/theme.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QPainter>
#include <QSlider>
#include <QToolButton>

namespace poppush {
namespace {

class TransportButton : public QToolButton {
public:
    enum class Symbol { Step, Jump, PlayPause };
    enum Direction { Back = -1, Forward = 1 };

    TransportButton(const char* name, QAction* action, const Player& player, Symbol symbol,
                    Direction direction)
        : player_(player), symbol_(symbol), direction_(direction) {
        setObjectName(name);
        setDefaultAction(action);
        setFixedSize(symbol == Symbol::PlayPause ? 44 : 34, 44);
        setAttribute(Qt::WA_Hover);
        connect(&player, &Player::stateChanged, this, qOverload<>(&QWidget::update));
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const Theme& theme = screenTheme();
        const bool isLit = underMouse() || hasFocus();
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.translate(QRectF(rect()).center());
        painter.scale(direction_, 1);
        painter.setPen(Qt::NoPen);
        if (symbol_ == Symbol::PlayPause) {
            painter.setBrush(!isEnabled() ? theme.border : isLit ? theme.accentPressed : theme.accent);
            painter.drawEllipse(QPointF(), 20, 20);
            painter.setBrush(theme.onAccent);
        } else {
            painter.setBrush(!isEnabled() ? theme.border : isLit ? theme.accent : theme.text);
        }
        if (symbol_ == Symbol::PlayPause && player_.isPlaying()) {
            painter.drawRect(QRectF(-7, -8, 5, 16));
            painter.drawRect(QRectF(2, -8, 5, 16));
            return;
        }
        painter.translate(symbol_ == Symbol::PlayPause ? 2 : 0, 0);
        painter.drawPolygon(QPolygonF({QPointF(-7, -9), QPointF(7, 0), QPointF(-7, 9)}));
        if (symbol_ == Symbol::Jump) {
            painter.drawRect(QRectF(7, -9, 2.5, 18));
        }
    }

private:
    const Player& player_;
    Symbol symbol_;
    Direction direction_;
};

} // namespace

TransportBar::TransportBar(Player& player, const PlayerActions& actions, QWidget* parent)
    : QWidget(parent), player_(player), scrubber_(new QSlider(Qt::Horizontal)), speed_(new QComboBox) {
    scrubber_->setObjectName("scrubber");
    scrubber_->setAccessibleName(tr("Position in the plan"));
    speed_->setObjectName("speed");
    speed_->setAccessibleName(tr("Speed"));
    speed_->setToolTip(tr("Speed (+ and -)"));
    speed_->setMaxVisibleItems(Player::speeds.size());
    for (const double speed : Player::speeds) {
        speed_->addItem(tr("Speed %L1×").arg(speed));
    }

    using enum TransportButton::Symbol;
    using enum TransportButton::Direction;
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 0, 0);
    row->setSpacing(2);
    row->addWidget(new TransportButton("toStart", actions.toStart, player, Jump, Back));
    row->addWidget(new TransportButton("stepBack", actions.stepBack, player, Step, Back));
    row->addWidget(new TransportButton("playPause", actions.playPause, player, PlayPause, Forward));
    row->addWidget(new TransportButton("stepForward", actions.stepForward, player, Step, Forward));
    row->addWidget(new TransportButton("toEnd", actions.toEnd, player, Jump, Forward));
    row->addSpacing(14);
    row->addWidget(scrubber_, 1);
    row->addSpacing(14);
    row->addWidget(speed_);
    setMinimumWidth(row->minimumSize().width() - speed_->minimumSizeHint().width() + 40);

    connect(scrubber_, &QSlider::valueChanged, this,
            [this](int ticks) { player_.seek(static_cast<double>(ticks) / ticksPerMove()); });
    connect(scrubber_, &QSlider::sliderPressed, &player, &Player::pause);
    connect(scrubber_, &QSlider::sliderReleased, this, [this] { player_.seek(qRound(player_.position())); });
    connect(speed_, &QComboBox::activated, &player, &Player::setSpeedIndex);
    connect(&player, &Player::positionChanged, this, &TransportBar::followPlayer);
    connect(&player, &Player::stateChanged, this, &TransportBar::followPlayer);
    followPlayer();
}

/// In a short plan the scrubber runs through each move's animation, in a long one from move to move.
int TransportBar::ticksPerMove() const {
    return std::max(1, 2000 / std::max(1, player_.length()));
}

/// In a narrow bar the scrubber matters more, and the speed still has its keys and menu.
void TransportBar::resizeEvent(QResizeEvent* /*event*/) {
    constexpr int roomForSpeed = 430;
    speed_->setVisible(width() >= roomForSpeed);
}

void TransportBar::followPlayer() {
    const QSignalBlocker quiet(scrubber_);
    scrubber_->setEnabled(player_.length() > 0);
    scrubber_->setMaximum(player_.length() * ticksPerMove());
    scrubber_->setSingleStep(ticksPerMove());
    scrubber_->setPageStep(std::max(1, player_.length() / 10) * ticksPerMove());
    if (!scrubber_->isSliderDown()) {
        scrubber_->setValue(qRound(player_.position() * ticksPerMove()));
    }
    speed_->setCurrentIndex(player_.speedIndex());
}

} // namespace poppush
