#include "app/widgets/transport_bar.h"

#include "app/render/theme.h"
#include "app/widgets/appearance.h"
#include "app/widgets/keyboard_focus.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QPainter>
#include <QSlider>
#include <QToolButton>
#include <QtMath>

namespace poppush {
namespace {

class TransportButton : public QToolButton {
public:
    enum class Symbol { Step, Jump, PlayPause, Phase };
    enum Direction { Back = -1, Forward = 1 };

    TransportButton(const char* name, QAction* action, const Player& player, Symbol symbol,
                    Direction direction)
        : player_(player), symbol_(symbol), direction_(direction) {
        setObjectName(name);
        setDefaultAction(action);
        setFixedSize(symbol == Symbol::PlayPause ? 44 : symbol == Symbol::Phase ? 22 : 34, 44);
        setAttribute(Qt::WA_Hover);
        claimSpaceKey(this);
        connect(&player, &Player::stateChanged, this, qOverload<>(&QWidget::update));
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        paintSymbol();
        paintFocusRing(this, symbol_ == Symbol::PlayPause ? 21 : 6);
    }

private:
    void paintSymbol() {
        const Theme& theme = screenTheme();
        const bool isLit = underMouse();
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.translate(QRectF(rect()).center());
        painter.scale(direction_, 1);
        painter.setPen(Qt::NoPen);
        if (symbol_ == Symbol::PlayPause) {
            painter.setBrush(!isEnabled() ? theme.border : isLit ? theme.accentPressed : theme.accent);
            painter.drawEllipse(QPointF(), hasFocus() ? 18 : 20, hasFocus() ? 18 : 20);
            painter.setBrush(isEnabled() ? theme.onAccent : theme.card);
        } else {
            painter.setBrush(!isEnabled() ? theme.border : isLit ? theme.accent : theme.text);
        }
        if (symbol_ == Symbol::Phase) {
            painter.setPen(QPen(painter.brush(), 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
            painter.drawPolyline(QPolygonF({QPointF(-5, -5), QPointF(0, 0), QPointF(-5, 5)}));
            painter.drawLine(QPointF(4, -6), QPointF(4, 6));
            return;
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

    const Player& player_;
    Symbol symbol_;
    Direction direction_;
};

} // namespace

TransportBar::TransportBar(Player& player, const PlayerActions& actions, QWidget* parent)
    : QWidget(parent), player_(player), scrubber_(new QSlider(Qt::Horizontal)), speed_(new QComboBox),
      track_(new QVBoxLayout) {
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
    track_->setSpacing(1);
    track_->addWidget(scrubber_);
    row->addLayout(track_, 1);
    row->addSpacing(14);
    row->addWidget(speed_);
    setMinimumWidth(row->minimumSize().width() - speed_->minimumSizeHint().width() + 40);

    connect(scrubber_, &QSlider::valueChanged, this,
            [this](int ticks) { player_.seek(static_cast<double>(ticks) / ticksPerMove()); });
    connect(scrubber_, &QSlider::sliderPressed, &player, &Player::pause);
    connect(scrubber_, &QSlider::sliderReleased, this, [this] { player_.seek(qRound(player_.position())); });
    connect(speed_, &QComboBox::activated, &player, &Player::setSpeedIndex);
    connect(&player, &Player::positionChanged, this, &TransportBar::followPosition);
    connect(&player, &Player::stateChanged, this, &TransportBar::followPlayer);
    followPlayer();
}

void TransportBar::addPhaseControls(QWidget* band, QAction* previous, QAction* next) {
    using enum TransportButton::Direction;
    constexpr auto symbol = TransportButton::Symbol::Phase;
    band_ = band;
    phaseButtons_ = {new TransportButton("previousPhase", previous, player_, symbol, Back),
                     new TransportButton("nextPhase", next, player_, symbol, Forward)};
    auto* row = static_cast<QBoxLayout*>(layout());
    track_->insertWidget(0, band);
    row->insertWidget(row->indexOf(track_), phaseButtons_.front());
    row->insertWidget(row->indexOf(track_) + 1, phaseButtons_.back());
    // Each call puts its second widget after its first.
    setTabOrder(scrubber_, phaseButtons_.front());
    setTabOrder(phaseButtons_.front(), scrubber_);
    setTabOrder(scrubber_, phaseButtons_.back());
    showPhaseControls(false);
}

void TransportBar::showPhaseControls(bool showsPhases) {
    showsPhases_ = showsPhases;
    band_->setVisible(showsPhases);
    fitControls();
}

/// In a short plan the scrubber runs through each move's animation, in a long one from move to move.
int TransportBar::ticksPerMove() const {
    return std::max(1, 2000 / std::max(1, player_.length()));
}

void TransportBar::resizeEvent(QResizeEvent* /*event*/) {
    fitControls();
}

/// In a narrow bar the scrubber matters more, and the speed and the phases still have their keys and menu.
void TransportBar::fitControls() {
    constexpr int roomForPhases = 540;
    constexpr int roomForSpeed = 430;
    speed_->setVisible(width() >= roomForSpeed);
    for (QWidget* button : std::as_const(phaseButtons_)) {
        button->setVisible(showsPhases_ && width() >= roomForPhases);
    }
}

/// Within a move only the handle glides: a new value in each frame would swamp a screen reader.
void TransportBar::followPosition() {
    const double position = player_.position();
    const int move = qFloor(position);
    if (position == move || move != scrubber_->value() / ticksPerMove() || scrubber_->hasFocus() ||
        scrubber_->isSliderDown()) {
        followPlayer();
        return;
    }
    scrubber_->setTracking(false);
    scrubber_->setSliderPosition(qRound(position * ticksPerMove()));
    scrubber_->setTracking(true);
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
