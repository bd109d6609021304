// The clock of an animation: a position in moves that runs, steps or jumps. It knows only the plan's
// length, so one player can drive several boards. With reduced motion it runs in whole moves, and each shows
// as made from the moment that it begins.
#pragma once

#include <QAction>
#include <QElapsedTimer>
#include <QObject>
#include <QTimer>

#include <array>
#include <functional>

namespace poppush {

class Player : public QObject {
    Q_OBJECT

public:
    static constexpr std::array speeds{0.25, 0.5, 1.0, 2.0, 4.0, 8.0, 16.0, 64.0, 256.0, 1024.0, 4096.0};

    explicit Player(QObject* parent = nullptr);

    [[nodiscard]] int length() const { return length_; }
    /// Moves made: 2.5 is halfway through the third.
    [[nodiscard]] double position() const { return position_; }
    /// The move under way or just made, from 1; 0 at the start.
    [[nodiscard]] int moveNumber() const;
    [[nodiscard]] bool isPlaying() const { return playing_; }
    [[nodiscard]] int speedIndex() const { return speedIndex_; }

    /// Also pauses and rewinds. `durationOf` a move, counted from 0, is 1 unless it says otherwise.
    void setLength(int length, std::function<double(int)> durationOf = {});
    void setSpeedIndex(int index);
    /// From the end, starts again.
    void play();
    void pause();
    void seek(double position);
    void stepForward();
    void stepBack();
    /// Plays just that move, counted from 0.
    void showMove(int index);

signals:
    void positionChanged();
    /// The length, the speed or isPlaying().
    void stateChanged();

private:
    void runTo(int target, bool playing);
    void advance();
    /// Where a step in progress will end, so that quick steps add up.
    [[nodiscard]] double restingPosition() const;

    int length_ = 0;
    std::function<double(int)> durationOf_;
    double position_ = 0;
    double clock_ = 0; ///< The position of a run before any rounding.
    int target_ = 0;
    bool playing_ = false;
    int speedIndex_ = 2;
    QTimer frameTimer_;
    QElapsedTimer sinceFrame_;
};

/// The player's commands with their keys, shared by the menu and the buttons.
class PlayerActions : public QObject {
    Q_OBJECT

public:
    explicit PlayerActions(Player& player);

    QAction* const toStart;
    QAction* const stepBack;
    QAction* const playPause;
    QAction* const stepForward;
    QAction* const toEnd;
    QAction* const slower;
    QAction* const faster;

    [[nodiscard]] QList<QAction*> all() const;

private:
    QAction* makeAction(const QString& text, const QList<QKeySequence>& keys);
    void follow(const Player& player);
};

} // namespace poppush
