#include "app/export/result_table.h"

#include "app/files/text/csv_cells.h"
#include "app/render/comparison/plan_badge.h"
#include "app/render/kind_words.h"
#include "app/render/quantities.h"
#include "app/render/type_setter.h"
#include "app/render/verdict.h"

#include <QPainter>
#include <QVariant>

namespace poppush {
namespace {

constexpr double resultRowHeight = 30;
constexpr std::array<double, 7> resultColumnWidths{220, 80, 80, 250, 90, 80, 80};
constexpr int verdictColumn = 3;

struct ResultRow {
    QString label;
    std::optional<qint64> moves;
    std::optional<qint64> excess;
    QString verdict;
    RunCost cost;
    int mark = 0;

    Q_DECLARE_TR_FUNCTIONS(ResultRow)
};

std::vector<ResultRow> resultRows(const ExportSource& source) {
    const ComparedPlans& plans = *source.comparison;
    std::vector<ResultRow> rows;
    for (const Lane& lane : plans.lanes) {
        ResultRow row{lane.label, {}, {}, lane.note, lane.cost, lane.mark};
        if (lane.reachesGoal) {
            row.moves = lane.timeline->length();
            row.excess = *row.moves - plans.length(plans.best);
            row.verdict = Verdict::ofPlan(*row.moves, source.known).badge;
        }
        rows.push_back(std::move(row));
    }
    return rows;
}

QStringList shownCells(const ResultRow& row) {
    const auto cell = [](const auto& value, auto format) { return value ? format(*value) : QString("–"); };
    return {row.label,
            cell(row.moves, Quantities::number),
            (row.excess > 0 ? "+" : "") + cell(row.excess, Quantities::number),
            row.verdict,
            cell(row.cost.expanded, Quantities::brief),
            cell(row.cost.seconds, Quantities::duration),
            cell(row.cost.memoryBytes, Quantities::memory)};
}

void paintResultCells(const TypeSetter& setter, QPointF corner, const QStringList& cells) {
    for (int column = 0; column < cells.size(); ++column) {
        const QRectF cell(corner, QSizeF(resultColumnWidths[column], resultRowHeight));
        const bool isText = column == 0 || column == verdictColumn;
        setter.line(cell.adjusted(isText ? 26 : 0, 0, 0, 0), cells[column],
                    isText ? Qt::AlignLeft : Qt::AlignRight);
        corner = cell.topRight();
    }
}

QString conditionsOf(const ExportSource& source) {
    const Instance& instance = source.timeline().instance();
    QString words = isPapersKind(instance)
                        ? KindWords::size(instance) + '.'
                        : ResultRow::tr("%1: %2.").arg(KindWords::size(instance), KindWords::brief(instance));
    // Solvers come first, and share their limits.
    if (const auto limit = source.comparison->lanes.front().cost.timeLimitSeconds) {
        words += ' ' + ResultRow::tr("Each solver had %L1 s.").arg(*limit);
    }
    return words;
}

/// Its column is called "guarantee", so the cell itself must say what it is about.
QString verdictCell(const ResultRow& row, const ExportSource& source) {
    if (!row.moves || source.known.lower == 0) {
        return row.verdict;
    }
    return ResultRow::tr("This plan: %1 (lower bound proven by %2)")
        .arg(row.verdict, Verdict::proverName(source.prover));
}

QString quotedCell(const QString& text) {
    return QString::fromStdString(csvTextCell(text.toStdString()));
}

} // namespace

Figure resultFigure(const ExportSource& source) {
    const std::vector<ResultRow> rows = resultRows(source);
    const auto paint = [rows, title = source.title, conditions = conditionsOf(source),
                        basis = Verdict::basis(source.known, source.prover)](
                           QPainter& painter, const QRectF& bounds, const Theme& theme) {
        const QRectF room = bounds.adjusted(20, 16, -20, 0);
        QRectF line(room.topLeft(), QSizeF(room.width(), resultRowHeight));
        TypeSetter(painter, theme.text, 18, QFont::DemiBold).line(line, title);
        TypeSetter(painter, theme.mutedText, 13).line(line.translated(0, 24), conditions);
        line.translate(0, 2 * resultRowHeight);
        paintResultCells(TypeSetter(painter, theme.mutedText, 13), line.topLeft(),
                         {ResultRow::tr("Plan"), ResultRow::tr("Moves"), ResultRow::tr("Excess"),
                          ResultRow::tr("Verdict on this plan"), ResultRow::tr("Expanded"),
                          ResultRow::tr("Time"), ResultRow::tr("Memory")});
        for (int lane = 0; lane < std::ssize(rows); ++lane) {
            line.translate(0, resultRowHeight);
            painter.fillRect(QRectF(line.topLeft(), QSizeF(line.width(), 1)), theme.border);
            paintPlanBadge(painter, {line.left(), line.top() + 6, planBadgeSize, planBadgeSize},
                           rows[lane].mark, theme);
            paintResultCells(
                TypeSetter(painter, theme.text, 14, rows[lane].excess == 0 ? QFont::DemiBold : QFont::Normal),
                line.topLeft(), shownCells(rows[lane]));
        }
        TypeSetter(painter, theme.mutedText, 13).line(line.translated(0, resultRowHeight + 4), basis);
    };
    return {source.title, {920, 30 + resultRowHeight * (4 + std::ssize(rows))}, paint};
}

QStringList resultCsvLines(const ExportSource& source) {
    const auto cell = [](const auto& value) { return value ? QVariant(*value).toString() : QString(); };
    QStringList lines{
        "plan,name,moves,excess,lower_bound,guarantee,expanded,seconds,memory_bytes,time_limit"};
    for (const ResultRow& row : resultRows(source)) {
        const QStringList cells{laneLetter(static_cast<int>(lines.size()) - 1),
                                quotedCell(row.label),
                                cell(row.moves),
                                cell(row.excess),
                                QString::number(source.known.lower),
                                quotedCell(verdictCell(row, source)),
                                cell(row.cost.expanded),
                                cell(row.cost.seconds),
                                cell(row.cost.memoryBytes),
                                cell(row.cost.timeLimitSeconds)};
        lines << cells.join(',');
    }
    return lines;
}

} // namespace poppush
