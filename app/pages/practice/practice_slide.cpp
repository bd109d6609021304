#include "app/pages/practice/practice_slide.h"

#include "app/pages/practice/feedback_banner.h"

#include <QPainter>

namespace poppush {
namespace {

constexpr double slideLineHeight = 30;

void paintScore(QPainter& painter, QRectF line, const PracticeScore& score, const Theme& theme) {
    for (const auto& [title, value] : score) {
        painter.setFont(themeFont(17));
        painter.setPen(theme.mutedText);
        painter.drawText(line, Qt::AlignVCenter, title);
        painter.setFont(themeFont(value.size() > 12 ? 13 : 20, QFont::DemiBold));
        painter.setPen(theme.text);
        painter.drawText(line, Qt::AlignVCenter | Qt::AlignRight, value);
        line.translate(0, slideLineHeight);
    }
}

} // namespace

Figure practiceSlide(const PracticePicture& picture, const Verdict& feedback, const PracticeScore& score) {
    const auto paint = [picture, feedback, score](QPainter& painter, const QRectF& bounds,
                                                  const Theme& theme) {
        const Instance& instance = picture.timeline->instance();
        QRectF body = bounds.adjusted(20, 16, -20, -16);
        FeedbackBanner::paint(painter, {body.topLeft(), QSizeF(body.width(), FeedbackBanner::bandHeight)},
                              feedback, theme);
        body.setTop(body.top() + FeedbackBanner::bandHeight + 14);
        const double sideWidth = body.width() * 0.31;
        const BoardLayout stacks(body.adjusted(0, 0, -sideWidth - 28, 0), instance.stackCount(),
                                 instance.depth, BoardLayout::Headroom::ForGripper);
        paintPractice(painter, stacks, picture, theme);

        const QRectF side = body.adjusted(body.width() - sideWidth, 0, 0, 0);
        const double scoreHeight = slideLineHeight * static_cast<double>(score.size());
        const BoardLayout goal(side.adjusted(0, slideLineHeight, 0, -scoreHeight - 12), instance.stackCount(),
                               instance.depth);
        paintPracticeGoal(painter, goal, *picture.timeline, theme);
        painter.setFont(themeFont(20, QFont::DemiBold));
        painter.setPen(theme.text);
        painter.drawText(
            QRectF(side.left(), goal.extent().top() - slideLineHeight, sideWidth, slideLineHeight),
            Qt::AlignVCenter, ScoreCard::tr("Goal"));
        paintScore(painter, {side.left(), side.bottom() - scoreHeight, sideWidth, slideLineHeight}, score,
                   theme);
    };
    return {ScoreCard::tr("Practice"), {960, 540}, paint};
}

} // namespace poppush
