#include "core/experiments/paper_results.h"

#include "core/experiments/experiment_names.h"

#include <algorithm>
#include <array>

namespace poppush {
namespace {

/// The tables' columns. Their rows are paperSizes().
constexpr std::string_view paperColumns = "astar:cbh bhpa:cbh astar:cbh:2 bhpa:cbh:2 astar:dbh1 astar:dbhn "
                                          "astar:cbh+dbh1 bfs bi-bfs poly-d poly-lsr";
constexpr std::size_t searchCount = 9;
constexpr std::size_t optimumColumn = 11;
constexpr std::size_t sizeCount = 27;

// clang-format off
/// 0 stands where the paper has no value.
constexpr std::array<std::array<double, optimumColumn + 1>, sizeCount> meanLengths{{
    {12.11, 12.11, 13.12, 13.49, 12.11, 12.84, 12.11, 12.11, 12.11,  14.76,  31.14, 12.11}, // 3x3x6
    {17.16, 17.16, 19.80, 19.78, 16.13, 17.58, 17.16, 11.17, 17.16,  24.32,  53.95, 17.16}, // 4x3x9
    {21.52, 21.10, 25.35, 25.20,     0,     0, 21.52,     0, 16.40,  34.25,  83.88, 21.95}, // 5x3x12
    {24.72, 24.94, 31.85, 31.32,     0,     0, 24.72,     0,     0,  44.49, 114.85,     0}, // 6x3x15
    {    0,     0, 37.28, 36.77,     0,     0,     0,     0,     0,  55.10, 146.53,     0}, // 7x3x18
    {    0,     0, 44.43, 43.98,     0,     0,     0,     0,     0,  66.36, 178.49,     0}, // 8x3x21
    {    0,     0, 49.73, 49.82,     0,     0,     0,     0,     0,  76.58, 217.77,     0}, // 9x3x24
    {    0,     0, 56.71, 56.15,     0,     0,     0,     0,     0,  88.00, 256.47,     0}, // 10x3x27
    {18.17, 18.17, 20.57, 20.27, 18.17, 20.47, 18.17, 18.17, 18.17,  24.25,  58.74, 18.17}, // 3x4x8
    {25.08, 25.08, 28.62, 28.40, 21.48, 25.23, 25.08,     0, 25.02,  35.65,  78.96, 25.08}, // 3x5x10
    {30.23, 29.57, 37.20, 37.41,     0,     0, 30.20,     0, 25.00,  48.97, 101.20, 32.57}, // 3x6x12
    {35.00, 34.29, 46.21, 46.38,     0,     0, 35.00,     0,     0,  64.58, 124.61,     0}, // 3x7x14
    {36.50,     0, 53.88, 54.94,     0,     0, 36.50,     0,     0,  79.91, 147.63,     0}, // 3x8x16
    {    0,     0, 61.60, 61.51,     0,     0,     0,     0,     0,  98.63, 172.42,     0}, // 3x9x18
    {    0,     0, 68.25, 69.45,     0,     0,     0,     0,     0, 118.59, 197.30,     0}, // 3x10x20
    { 1.74,  1.74,  1.74,  1.74,  1.74,  1.74,  1.74,  1.74,  1.74,   1.86,  15.35,  1.74}, // 6x5x2
    { 4.20,  4.20,  4.29,  4.26,  4.20,  4.38,  4.20,  4.20,  4.20,   5.04,  30.73,  4.20}, // 6x5x4
    { 6.87,  6.87,  7.12,  7.18,  6.87,  7.37,  6.87,  6.65,  6.87,   9.49,  45.82,  6.87}, // 6x5x6
    { 9.62,  9.62, 10.30, 10.28,  8.56, 10.35,  9.62,     0,  9.60,  15.89,  61.31,  9.62}, // 6x5x8
    {13.01, 13.01, 14.69, 14.44,  9.33, 11.90, 13.01,     0, 10.20,  22.63,  76.93, 13.01}, // 6x5x10
    {15.87, 15.86, 18.49, 18.32,     0,     0, 15.87,     0,     0,  30.42,  92.08, 16.01}, // 6x5x12
    {18.86, 18.85, 22.79, 22.69,     0,     0, 18.86,     0,     0,  38.86, 107.13, 19.74}, // 6x5x14
    {21.50, 21.65, 27.54, 27.26,     0,     0, 21.50,     0,     0,  48.10, 122.74,     0}, // 6x5x16
    {23.33, 23.25, 33.42, 32.92,     0,     0, 23.33,     0,     0,  57.53, 138.08,     0}, // 6x5x18
    {    0,     0, 38.23, 37.88,     0,     0,     0,     0,     0,  68.17, 153.61,     0}, // 6x5x20
    {    0,     0, 44.16, 44.12,     0,     0,     0,     0,     0,  80.04, 168.41,     0}, // 6x5x22
    {    0,     0, 55.69, 55.59,     0,     0,     0,     0,     0,  97.57, 183.97,     0}, // 6x5x24
}};

constexpr std::array<std::array<int, searchCount>, sizeCount> solvedPercents{{
    {100, 100, 100, 100, 100, 100, 100, 100, 100}, // 3x3x6
    {100, 100, 100, 100,  71,  71, 100,   6, 100}, // 4x3x9
    { 83,  69, 100, 100,   0,   0,  83,   0,   5}, // 5x3x12
    { 18,  17, 100, 100,   0,   0,  18,   0,   0}, // 6x3x15
    {  0,   0, 100, 100,   0,   0,   0,   0,   0}, // 7x3x18
    {  0,   0,  99,  98,   0,   0,   0,   0,   0}, // 8x3x21
    {  0,   0,  95,  98,   0,   0,   0,   0,   0}, // 9x3x24
    {  0,   0,  92,  95,   0,   0,   0,   0,   0}, // 10x3x27
    {100, 100, 100, 100, 100, 100, 100, 100, 100}, // 3x4x8
    {100, 100, 100, 100,  25,  22, 100,   0,  99}, // 3x5x10
    { 57,  47, 100, 100,   0,   0,  56,   0,   6}, // 3x6x12
    { 12,   7,  98, 100,   0,   0,  12,   0,   0}, // 3x7x14
    {  2,   0,  83,  90,   0,   0,   2,   0,   0}, // 3x8x16
    {  0,   0,  67,  69,   0,   0,   0,   0,   0}, // 3x9x18
    {  0,   0,  36,  38,   0,   0,   0,   0,   0}, // 3x10x20
    {100, 100, 100, 100, 100, 100, 100, 100, 100}, // 6x5x2
    {100, 100, 100, 100, 100, 100, 100, 100, 100}, // 6x5x4
    {100, 100, 100, 100, 100, 100, 100,  88, 100}, // 6x5x6
    {100, 100, 100, 100,  50,  84, 100,   0,  95}, // 6x5x8
    {100, 100, 100, 100,   3,  10, 100,   0,   5}, // 6x5x10
    { 94,  93, 100, 100,   0,   0,  94,   0,   0}, // 6x5x12
    { 57,  55, 100, 100,   0,   0,  57,   0,   0}, // 6x5x14
    { 20,  20, 100, 100,   0,   0,  20,   0,   0}, // 6x5x16
    {  3,   4, 100, 100,   0,   0,   3,   0,   0}, // 6x5x18
    {  0,   0,  94,  99,   0,   0,   0,   0,   0}, // 6x5x20
    {  0,   0,  64,  75,   0,   0,   0,   0,   0}, // 6x5x22
    {  0,   0,  54,  56,   0,   0,   0,   0,   0}, // 6x5x24
}};
// clang-format on

template <class Items, class Item>
std::optional<std::size_t> indexOf(const Items& items, const Item& item) {
    const auto found = std::ranges::find(items, item);
    return found == items.end() ? std::nullopt : std::optional<std::size_t>(found - items.begin());
}

std::optional<std::size_t> rowOf(ExperimentSize size) {
    static const std::vector<ExperimentSize> rows = paperSizes();
    return indexOf(rows, size);
}

std::optional<double> meanAt(std::size_t row, std::size_t column) {
    const double mean = meanLengths[row][column];
    return mean > 0 ? std::optional(mean) : std::nullopt;
}

} // namespace

std::span<const PaperSeries> paperSeries() {
    static const std::vector<PaperSeries> series{
        {"More stacks (depth 3)", parseSizes("3x3x6 4x3x9 5x3x12 6x3x15 7x3x18 8x3x21 9x3x24 10x3x27")},
        {"Deeper stacks (3 stacks)", parseSizes("3x3x6 3x4x8 3x5x10 3x6x12 3x7x14 3x8x16 3x9x18 3x10x20")},
        {"More objects (6 stacks of depth 5)", parseSizes("6x5x2-24/2")},
    };
    return series;
}

std::vector<ExperimentSize> paperSizes() {
    std::vector<ExperimentSize> sizes;
    for (const PaperSeries& series : paperSeries()) {
        for (const ExperimentSize size : series.sizes) {
            if (!indexOf(sizes, size)) {
                sizes.push_back(size);
            }
        }
    }
    return sizes;
}

std::span<const ExperimentSetting> paperSettings() {
    static const std::vector<ExperimentSetting> settings = parseSettings(paperColumns);
    return settings;
}

PaperResult paperResult(ExperimentSize size, const ExperimentSetting& setting) {
    const auto row = rowOf(size);
    const auto column = indexOf(paperSettings(), setting);
    PaperResult result;
    if (row && column) {
        result.meanLength = meanAt(*row, *column);
        if (*column < searchCount) {
            result.solvedPercent = solvedPercents[*row][*column];
        }
    }
    return result;
}

std::optional<double> paperOptimum(ExperimentSize size) {
    const auto row = rowOf(size);
    return row ? meanAt(*row, optimumColumn) : std::nullopt;
}

} // namespace poppush
