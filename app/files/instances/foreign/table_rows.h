// Pasted lines, cut into cells and sorted under the start and the goal. What a row means is left open.
#pragma once

#include "app/files/instances/foreign/sketch.h"

namespace poppush::foreign {

struct Row {
    qint64 line = 0;
    QStringView written{};      ///< With its indentation.
    std::vector<Cell> cells{};  ///< Some may be empty. A blank line has none.
    bool isGrid = false;        ///< Tabs or bars part the cells.
    bool isHeader = false;      ///< Of a Markdown table.
    bool isRule = false;        ///< Such as "-----". It has no cells.
    bool isBesideLabel = false; ///< It follows "start" or "goal" on their line.

    /// The first cell with text, or null.
    [[nodiscard]] const Cell* first() const;
};

struct Section {
    Role role = Role::None;
    qint64 line = 0;
    std::vector<Row> rows{};
};

/// What names a stack at the beginning of a cell.
struct StackLabel {
    QString name;           ///< "2" or "left".
    qsizetype size = 0;     ///< Of the text that it takes up.
    bool isCertain = false; ///< "Stack 2" or "2:". A bare number may be an object.

    /// -1 for a name.
    [[nodiscard]] int number() const { return name.front().isDigit() ? name.toInt() : -1; }
};

std::optional<StackLabel> stackLabelOf(const Cell* cell);

struct Table {
    struct Setting {
        Role role;
        QString value;
        qint64 line;
    };

    std::vector<Section> sections;
    std::vector<Setting> settings;
    std::map<qint64, QStringView> heading; ///< By line.
    bool isDrawing = false;
    bool saysTopFirst = false;
    bool isPlain = false; ///< No label, grid or drawing shows that these are stacks at all.
};

/// Throws LineError past the limits.
Table tableIn(QStringView text);

/// " 1   2   3", below a drawing. The numbers begin again where two drawings stand side by side.
bool isBaseLine(const Row& row);
/// "[A] [B]", and nothing else.
bool isRowOfBoxes(const Row& row);
/// Top first, with free slots. Throws LineError.
std::vector<Side> sidesOfDrawing(const std::vector<Section>& sections, Guesser& guesser);

} // namespace poppush::foreign
