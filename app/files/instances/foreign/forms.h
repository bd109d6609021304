// The readers of other people's forms. `text` is decoded, with "\n" line ends. Each gives nothing for a text
// of another form. Once it has claimed the text, it gives a sketch or throws InputError.
#pragma once

#include "app/files/instances/foreign/sketch.h"

namespace poppush::foreign {

using FormReader = std::optional<Sketch> (*)(QStringView text, Guesser& guesser);

/// Blocks world, Hanoi, and what pddlProblem() writes.
std::optional<Sketch> readPddl(QStringView text, Guesser& guesser);
/// "3 9", then "3 6 3 2" for each stack; or "Tiers: 5" and "Stack 0: 6 3 2".
std::optional<Sketch> readBay(QStringView text, Guesser& guesser);
/// "3", "(B, A); (C); ()", "(A, C); X; X".
std::optional<Sketch> readCrane(QStringView text, Guesser& guesser);
/// Nested lists as Python or JSON writes them, and ball sort's "tubes" or "bottles".
std::optional<Sketch> readLists(QStringView text, Guesser& guesser);
/// A row or a column for each stack: typed, drawn, or from a spreadsheet or a Markdown table.
std::optional<Sketch> readTable(QStringView text, Guesser& guesser);

inline constexpr std::array<FormReader, 5> allFormReaders{readPddl, readBay, readCrane, readLists, readTable};

} // namespace poppush::foreign
