// The search's figures while it runs, and its answer when it ends.
#pragma once

#include "app/render/verdict.h"
#include "app/session/solve_runner.h"
#include "app/widgets/card.h"

#include <array>

namespace poppush {

class BoundsChart;
class VerdictBadge;

class ResultPanel : public Card {
    Q_OBJECT

public:
    explicit ResultPanel(QWidget* parent = nullptr);

    void clear();
    /// `solver` names the run's settings, which may be changed before the next one.
    void begin(const QString& solver);
    void showProgress(const SearchRecord& record);
    void showResult(const SolveResult& result, const SearchRecord& record);
    /// A plan from a file, or one that Undo has brought back. A file is no proof, so it has no verdict
    /// until rateKept() gives a bound.
    void showKept(const QString& solver, int length, const Statistics& statistics);
    /// Judges the plan on show, kept or just found, by what other searches know of the instance.
    void rateKept(int lowerBound, std::optional<int> bestLength = {});
    [[nodiscard]] const BoundsChart& chart() const { return *chart_; }

private:
    void addFigures();
    /// Empty to show the figures.
    void showGuide(const QString& text);
    void showVerdict(const Verdict& verdict);
    void showRecord(const SearchRecord& record);

    QLabel* headline_;
    VerdictBadge* badge_;
    QBoxLayout* header_;
    QLabel* origin_;
    std::array<QLabel*, 6> figures_{};
    BoundsChart* chart_;
    QWidget* figureGrid_;
    QLabel* guide_; ///< Stands in for the figures and the chart while there are none.
    std::optional<int> keptLength_;
    int lowerBound_ = 0; ///< Proven by the search that found that plan.
};

} // namespace poppush
