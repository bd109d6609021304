// A plan or a comparison as a GIF. However long the plan, the number of frames is bounded: first the moves
// get quicker, then they become jumps, and then only some are shown.
#pragma once

#include "app/export/export_request.h"
#include "app/export/figure_writers.h"

class QIODevice;

namespace poppush {

inline constexpr double slowestAnimation = 0.25;
inline constexpr double fastestAnimation = 16;

class Animation {
    Q_DECLARE_TR_FUNCTIONS(Animation)

public:
    /// At speed 1 a move takes about a second.
    Animation(ExportSource source, double speed);

    /// The first shows the start, and the last the end.
    [[nodiscard]] int frameCount() const { return intervals_ + 1; }
    [[nodiscard]] Figure frame(int index) const;
    [[nodiscard]] double seconds() const;
    /// How the plan was cut down to fit; empty if it was not.
    [[nodiscard]] const QString& notice() const { return notice_; }

    void writeGif(QIODevice& output, QSize pixels, const Theme& theme, const ProgressSink& progress) const;

private:
    [[nodiscard]] int centisecondsOf(int index) const;
    [[nodiscard]] double durationOf(int move) const;
    /// Of a frame of a smooth animation.
    [[nodiscard]] double positionOf(int index) const;

    ExportSource source_;
    int length_;
    double duration_ = 0; ///< In moves, with the time that objects take to leave.
    int intervals_ = 0;
    int centiseconds_;
    QString notice_;
};

/// `count` + 1 numbers from 0 to `length` lie evenly apart: the one at `index`.
int evenSample(int index, int count, int length);

/// The source's plan or comparison after so many moves.
Figure stepFigure(const ExportSource& source, double position);

} // namespace poppush
