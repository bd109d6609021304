// The search's figures while it runs, and its answer when it ends.
#pragma once

#include "app/drawing/card.h"
#include "app/solving/solve_runner.h"
#include "app/solving/verdict.h"

#include <array>

namespace poppush {

class BoundsChart;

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
    void rateKept(int lowerBound);

private:
    void showVerdict(const Verdict& verdict);
    void showRecord(const SearchRecord& record);

    QLabel* headline_;
    QLabel* badge_;
    QBoxLayout* header_;
    QLabel* origin_;
    std::array<QLabel*, 6> figures_{};
    BoundsChart* chart_;
    std::optional<int> keptLength_;
};

} // namespace poppush
