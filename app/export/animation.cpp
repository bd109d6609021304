#include "app/export/animation.h"

#include "app/export/figure_writers.h"
#include "app/export/gif_writer.h"
#include "app/render/comparison/comparison_slide.h"
#include "app/render/quantities.h"
#include "app/render/type_setter.h"

#include <cmath>

namespace poppush {
namespace {

// Times are in the GIF's hundredths of a second.
constexpr int smoothDelay = 3;
constexpr int jumpDelay = 12;
constexpr int startDelay = 120;
constexpr int endDelay = 250;

constexpr int usualFramesPerMove = 36;
/// With fewer, the gripper only flickers.
constexpr int fewestFramesPerMove = 8;
constexpr int mostSmoothFrames = 1600;
constexpr int mostJumps = 400;
constexpr int paletteSamples = 16;

} // namespace

int evenSample(int index, int count, int length) {
    return count == 0 ? 0 : static_cast<int>(qint64{index} * length / count);
}

Figure stepFigure(const ExportSource& source, double position) {
    return source.comparison ? comparisonSlide(source.comparison, position, source.look)
                             : planSlide(source.plan.timeline, position, source.look);
}

Animation::Animation(ExportSource source, double speed)
    : source_(std::move(source)), length_(source_.length()), centiseconds_(smoothDelay) {
    for (int move = 0; move < length_; ++move) {
        duration_ += durationOf(move);
    }
    const int wanted = qRound(usualFramesPerMove / speed);
    const int affordable =
        static_cast<int>(mostSmoothFrames / std::min(1.0, speed)) / std::max(1, qRound(duration_));
    const QString moves = Quantities::moves(length_);
    if (const int frames = std::min(wanted, affordable); frames >= fewestFramesPerMove) {
        intervals_ = qRound(duration_ * frames);
        if (frames < wanted) {
            notice_ = tr("The plan has %1, so the animation is sped up.").arg(moves);
        }
        return;
    }
    intervals_ = std::min(length_, mostJumps);
    centiseconds_ = std::max(
        smoothDelay, qRound(speed <= 1 ? jumpDelay / speed : std::min(jumpDelay, wanted * smoothDelay)));
    if (intervals_ < length_) {
        notice_ = tr("The plan has %1, so it is sampled: %2 evenly spaced steps are shown.")
                      .arg(moves, Quantities::number(intervals_));
    } else if (wanted >= fewestFramesPerMove) {
        notice_ = tr("The plan has %1, so each is shown as one jump.").arg(moves);
    }
}

double Animation::durationOf(int move) const {
    return source_.comparison ? 1 : source_.timeline().durationOf(move);
}

double Animation::positionOf(int index) const {
    double time = index * duration_ / intervals_;
    for (int move = 0; move < length_ && index < intervals_; ++move) {
        if (time < durationOf(move)) {
            return move + time / durationOf(move);
        }
        time -= durationOf(move);
    }
    return length_;
}

Figure Animation::frame(int index) const {
    Figure figure = stepFigure(source_, intervals_ > length_ ? positionOf(index)
                                                             : evenSample(index, intervals_, length_));
    if (intervals_ < length_) { // The file travels without the notice, so it says so itself.
        figure.paint = [step = std::move(figure.paint),
                        notice = notice_](QPainter& painter, const QRectF& bounds, const Theme& theme) {
            TypeSetter(painter, theme.mutedText, 14)
                .line({bounds.left() + 24, bounds.bottom() - 28, bounds.width() - 48, 20}, notice);
            step(painter, bounds.adjusted(0, 0, 0, -18), theme);
        };
    }
    return figure;
}

int Animation::centisecondsOf(int index) const {
    return index == intervals_ ? endDelay : index == 0 ? startDelay : centiseconds_;
}

double Animation::seconds() const {
    return (startDelay + endDelay + (intervals_ - 1) * centiseconds_) / 100.0;
}

void Animation::writeGif(QIODevice& output, QSize pixels, const Theme& theme,
                         const ProgressSink& progress) const {
    const int samples = std::min(paletteSamples, intervals_);
    int rendered = 0;
    const auto render = [&](int index) {
        progress(static_cast<double>(rendered++) / (samples + 1 + frameCount()));
        return renderFigure(frame(index), pixels, theme);
    };
    ColourHistogram histogram;
    for (int sample = 0; sample <= samples; ++sample) {
        // The odd steps aside keep the samples from all falling between moves.
        const int index = evenSample(sample, samples, intervals_);
        histogram.add(render(sample == samples ? index : std::min(intervals_, index + sample)));
    }
    GifWriter writer(output, pixels, GifPalette(histogram.chooseColours()));
    for (int index = 0; index < frameCount(); ++index) {
        writer.add(render(index), centisecondsOf(index));
    }
    writer.finish();
}

} // namespace poppush
