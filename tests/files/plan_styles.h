// Prints plans as other people's programs do, in styles that are composed at random.
#pragma once

#include <poppush/plan.h>

#include <QStringList>

#include <random>

namespace poppush::testing {

/// The start and what each move leads to, a text each, all in one style.
QStringList printedArrangements(const Instance& instance, const Plan& plan, std::mt19937& random);
/// A text for each move.
QStringList printedMoves(const Instance& instance, const Plan& plan, std::mt19937& random);
/// Joins them, among a program's other lines, in some encoding.
QByteArray asProgramOutput(const QString& text, std::mt19937& random);

} // namespace poppush::testing
