// What is written on a board: colours that names ask for, shortened names, and the stacks' numbers.
#include "app/render/boards/board_painter.h"
#include "app/render/boards/named_colour.h"
#include "app/render/boards/scene_picture.h"
#include "app/render/fitted_name.h"
#include "app/render/plans/plan_slide.h"
#include "tests/app/paint_catcher.h"

#include <poppush/random.h>

#include <QTest>

using namespace poppush;

namespace {

Instance pileOf(const std::vector<std::string>& names) {
    return makeInstance(static_cast<int>(names.size()), Match::Exact, {names, {}}, {{}, names});
}

QStringList shortened(const QStringList& names, int letters) {
    const std::vector<NameForks> forks = forksOf(names);
    QStringList all;
    for (int index = 0; index < names.size(); ++index) {
        all << shortenedName(names[index], forks[index],
                             [letters](const QString& text) { return text.size() <= letters; });
    }
    return all;
}

} // namespace

class BoardMarksTest : public QObject {
    Q_OBJECT

private slots:
    void aNameGivesItsColour() {
        const QColor red = objectStyles(pileOf({"red"}), Theme())[0].fill;
        QVERIFY(red.red() > 3 * red.green() && red.red() > 3 * red.blue());
        for (const char* name : {"RED", "red 2", "red2", "Red ball", "big_red_ball"}) {
            QVERIFY2(namedColour(name) == red, name);
        }
        for (const char* name : {"redcurrant", "Fred", "redé", "light", "12", "Black Forest cherry cake"}) {
            QVERIFY2(!namedColour(name), name);
        }
        QVERIFY(namedColour("light blue") == namedColour("LightBlue"));
        QVERIFY(namedColour("light blue")->lightness() > namedColour("blue")->lightness());
        QVERIFY(namedColour("dark-blue")->lightness() < namedColour("blue")->lightness());
    }

    void namedColoursStayVisibleAndLegible() {
        const Instance instance =
            pileOf({"white", "black", "yellow", "navy", "green", "dark grey", "pale pink"});
        for (const Theme& theme : {Theme(), darkTheme()}) {
            for (const ObjectStyle& style : objectStyles(instance, theme)) {
                QVERIFY(contrast(style.ink, style.fill) >= 4.5);
                QImage image(80, 40, QImage::Format_RGB32);
                image.fill(theme.stackInside);
                QPainter painter(&image);
                painter.setFont(themeFont(12));
                paintObject(painter, image.rect(), style);
                QVERIFY2(contrast(image.pixelColor(40, 0), theme.stackInside) >= 1.6, qPrintable(style.name));
            }
        }
    }

    void shortenedNamesKeepWhatDiffers() {
        QCOMPARE(shortened({"Container 104", "Container 105", "Container 204"}, 8),
                 (QStringList{"Cont…104", "Cont…105", "Cont…204"}));
        QCOMPARE(shortened({"apple crumble", "banana split"}, 5), (QStringList{"appl…", "bana…"}));
        for (const QStringList& names :
             {QStringList{"Pallet north side", "Pallet south side"},
              QStringList{"Crate A 1", "Crate A 2", "Crate B 1", "Crate B 2"},
              QStringList{"Container", "Container 2"}, QStringList{"2024000123", "2024000124"}}) {
            for (int letters = 5; letters < 12; ++letters) {
                QStringList all = shortened(names, letters);
                QVERIFY2(!all.contains(QString()) && all.removeDuplicates() == 0, qPrintable(all.join('|')));
            }
        }
    }

    void wrappedNamesKeepWhatDiffersToo() {
        const QStringList names{"Refrigerated container of bananas 104",
                                "Refrigerated container of bananas 105"};
        const FittedName fitted = fitName(names[0], themeFont(12), {50, 24}, forksOf(names)[0]);
        QCOMPARE(fitted.lines.size(), 2);
        QVERIFY(fitted.lines[0].startsWith("Refri") && fitted.lines[1].endsWith("…104"));
    }

    void noShortenedNameReadsAsAnotherNumber() {
        QCOMPARE(shortened({"1234", "1235", "12:00"}, 3), (QStringList{"", "", ""}));
        for (int letters = 1; letters < 14; ++letters) {
            for (const QString& name :
                 shortened({"2024000123", "2024000124", "7 of box 12", "7 of box 13"}, letters)) {
                QVERIFY2(!name.contains(QRegularExpression(R"(\d…\d)")), qPrintable(name));
            }
        }
    }

    void deepAndWideBoardsShowEveryShortName() {
        for (const auto& [stacks, depth, size] :
             {std::tuple{3, 20, QSizeF(400, 480)}, {20, 4, QSizeF(384, 480)}, {20, 4, QSizeF(860, 220)}}) {
            Instance instance = randomInstance(stacks, depth, (stacks - 1) * depth, 1);
            std::ranges::copy(std::array{"888", "ABC", "WWW"}, instance.names.begin());
            for (const SceneView view : {SceneView::Stacks, SceneView::Pebbles}) {
                PaintCatcher catcher;
                QPainter painter(&catcher);
                paintPlanBoard(painter, {QPointF(), size}, Timeline(instance), 0, {view, {}}, Theme());
                for (const std::string& name : instance.names) {
                    QVERIFY2(catcher.nameSizes.value(QString::fromStdString(name)) >= 10, name.c_str());
                }
            }
        }
    }

    void stacksAreCalledStacksWhereThereIsRoom() {
        for (const SceneView view : {SceneView::Stacks, SceneView::Shelf, SceneView::Pebbles}) {
            PaintCatcher catcher;
            QPainter painter(&catcher);
            paintPlanBoard(painter, {0, 0, 900, 400}, Timeline(randomInstance(3, 2, 4, 1)), 0, {view, {}},
                           Theme());
            QCOMPARE(catcher.texts.filter("Stack"), (QStringList{"Stack 1", "Stack 2", "Stack 3"}));
            QCOMPARE(catcher.texts.count("1"), 1); // The object.
        }
    }
};

QTEST_MAIN(BoardMarksTest)
#include "board_marks_test.moc"
