#include "app/editor/import_dialog.h"

#include "app/editor/kind_fields.h"
#include "app/editor/start_and_goal.h"
#include "app/files/instances/foreign/foreign_file.h"
#include "app/files/instances/kind_words.h"
#include "app/files/text/text_input.h"
#include "app/render/kind_words.h"
#include "app/widgets/appearance.h"
#include "app/widgets/card.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLineEdit>
#include <QPainter>
#include <QPushButton>

namespace poppush {
namespace {

/// Keeps what `read` gives, or why it gives nothing.
void attemptImport(Import& import, const std::function<std::optional<InstanceFile>()>& read) {
    import.file.reset();
    import.question.reset();
    import.error.clear();
    try {
        import.file = read();
    } catch (const AmbiguousLayout& ambiguity) {
        import.question = ambiguity.layout();
    } catch (const InputError& error) {
        import.error = QString::fromUtf8(error.what());
    }
}

} // namespace

Import::Import(QByteArray bytes, QString fileName) : source(std::move(bytes)), name(std::move(fileName)) {
    attemptImport(*this, [this] { return readInstance(source, name, {}, reading); });
}

bool settleImport(Import& import, QWidget* parent) {
    if (!import.needsPreview()) {
        if (!import.file) {
            throw InputError(import.error.toStdString());
        }
        return true;
    }
    if (ImportDialog(import, parent).exec() != QDialog::Accepted) {
        return false;
    }
    import.reading.notices.clear();
    return true;
}

class ImportDialog::Picture : public QWidget {
public:
    explicit Picture(const Import& import) : import_(import) {
        setObjectName("importPicture");
        setAccessibleName(ImportDialog::tr("The start and the goal, as read"));
        setMinimumSize(480, 250);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        if (!import_.file) {
            return;
        }
        constexpr double arrowWidth = 56;
        const Theme& theme = screenTheme();
        const Instance& instance = import_.file->instance;
        const QRectF room = rect();
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setFont(themeFont(14, QFont::DemiBold));
        painter.setPen(theme.text);
        painter.drawText(room, Qt::AlignTop, ImportDialog::tr("Start"));
        painter.drawText(room.adjusted((room.width() + arrowWidth) / 2, 0, 0, 0), Qt::AlignTop,
                         ImportDialog::tr("Goal"));
        painter.setFont(themeFont(12));
        painter.setPen(theme.mutedText);
        painter.drawText(room, Qt::AlignBottom | Qt::AlignHCenter, KindWords::size(instance));
        paintStartAndGoal(painter, room.adjusted(0, 24, 0, -22), instance, theme, arrowWidth);
    }

private:
    const Import& import_;
};

ImportDialog::ImportDialog(Import& import, QWidget* parent)
    : QDialog(parent), import_(import), headline_(makeLabel(TextRole::Title)), picture_(new Picture(import)),
      message_(makeLabel(TextRole::Value)), notices_(makeLabel(TextRole::Note)), depth_(new QLineEdit),
      match_(makeMatchChoice()), rule_(makeRuleChoice(match_)) {
    text_ = QString::fromUtf8(decodeText(import.source, maxFileBytes, &aboutEncoding_));
    const bool isPaste = import.name.isEmpty();
    setWindowTitle(isPaste ? tr("Paste") : tr("Open %1").arg(QFileInfo(import.name).fileName()));
    notices_->setObjectName("importNotices");
    notices_->setWordWrap(true);
    notices_->setAlignment(Qt::AlignTop);
    notices_->setMinimumHeight(6 * notices_->fontMetrics().lineSpacing());

    auto* card = new Card;
    card->layout()->addWidget(picture_);
    picture_->setLayout(new QVBoxLayout);
    picture_->layout()->addWidget(makeQuestion());
    auto* middle = new QHBoxLayout;
    middle->setSpacing(16);
    middle->addWidget(card, 1);
    middle->addWidget(makeFields());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    accept_ = buttons->addButton(isPaste ? tr("Paste") : tr("Open"), QDialogButtonBox::AcceptRole);
    accept_->setObjectName("importAccept");
    accept_->setDefault(true);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(18, 16, 18, 14);
    column->setSpacing(10);
    column->addWidget(headline_);
    column->addLayout(middle, 1);
    column->addWidget(notices_);
    column->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    resize(940, 540);
    showReading();
    (import.question ? answers_.front() : accept_)->setFocus();
}

QWidget* ImportDialog::makeFields() {
    auto* fields = new QWidget;
    fields->setFixedWidth(290);
    form_ = new QFormLayout(fields);
    form_->setContentsMargins(0, 0, 0, 0);
    form_->setSpacing(10);
    depth_->setObjectName("importDepth");
    depth_->setTextMargins(5, 2, 0, 2);
    depth_->setToolTip(tr("One number for all stacks, or one for each"));
    match_->setObjectName("importMatch");
    rule_->setObjectName("importRule");
    form_->addRow(tr("Depth"), depth_);
    form_->addRow(tr("Goal"), match_);
    form_->addRow(tr("Rule"), rule_);
    connect(depth_, &QLineEdit::textEdited, this, &ImportDialog::readAgain);
    connect(match_, &QComboBox::activated, this, [this](int row) {
        stated_.match = static_cast<Match>(row);
        if (stated_.rule == Rule::Blockers) {
            stated_.rule = Rule::Free;
        }
        readAgain();
    });
    connect(rule_, &QComboBox::activated, this, [this](int row) {
        stated_.rule = static_cast<Rule>(row);
        readAgain();
    });
    return fields;
}

/// In the picture's place, where there is none.
QWidget* ImportDialog::makeQuestion() {
    message_->setObjectName("importMessage");
    message_->setWordWrap(true);
    message_->setAlignment(Qt::AlignCenter);
    auto* row = new QHBoxLayout;
    row->addStretch();
    for (const bool answer : {false, true}) {
        auto* button = answers_[answer ? 1 : 0] = new QPushButton;
        button->setObjectName(answer ? "importYes" : "importNo");
        row->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, answer] {
            if (const std::optional<Layout> question = import_.question) {
                stated_.layout[*question] = answer;
                readAgain();
                layouts_.at(*question)->setFocus();
            }
        });
    }
    row->addStretch();
    auto* question = new QWidget;
    auto* column = new QVBoxLayout(question);
    column->addStretch();
    column->addWidget(message_);
    column->addSpacing(8);
    column->addLayout(row);
    column->addStretch();
    return question;
}

void ImportDialog::readAgain() {
    attemptImport(import_, [this] {
        const bool isDepthStated = depth_->isModified() && !depth_->text().trimmed().isEmpty();
        stated_.depths = isDepthStated ? parseDepths(depth_->text(), "the depth") : std::vector<int>();
        std::optional<InstanceFile> file = parseForeignForm(text_, import_.name, stated_, import_.reading);
        import_.reading.notices = aboutEncoding_ + import_.reading.notices;
        return file;
    });
    showReading();
}

void ImportDialog::showReading() {
    const InstanceReading& reading = import_.reading;
    headline_->setText(tr("Read as %1").arg(reading.form));
    QStringList notices = reading.notices;
    notices.removeOne(noticeOfForm(reading.form));
    notices_->setText(import_.question ? QString() : notices.join('\n'));
    if (!depth_->isModified()) {
        depth_->setText(textOf(joinedNumbers(reading.taken.depths, " ")));
    }
    showKind(match_, rule_, reading.taken.match.value_or(Match::Exact),
             reading.taken.rule.value_or(Rule::Free));
    showLayoutFields();

    if (import_.question) {
        const LayoutTraits& traits = traitsOf(*import_.question);
        message_->setText(tr("This can be read in two ways.\n%1").arg(textOf(traits.question)));
        answers_.front()->setText(textOf(traits.answers.front().label));
        answers_.back()->setText(textOf(traits.answers.back().label));
    } else {
        message_->setText(import_.file ? QString()
                                       : tr("Read this way, it is no instance:\n%1.").arg(import_.error));
    }
    setTextColour(message_, import_.question ? &Theme::text : &Theme::bad);
    for (QPushButton* answer : answers_) {
        answer->setVisible(import_.question.has_value());
    }
    accept_->setEnabled(import_.file.has_value());
    picture_->setAccessibleDescription(import_.file ? KindWords::size(import_.file->instance)
                                                    : message_->text());
    picture_->update();
}

/// A field stays once it has appeared, so that every choice can be taken back.
void ImportDialog::showLayoutFields() {
    for (const auto& [layout, answer] : import_.reading.taken.layout) {
        QComboBox*& field = layouts_[layout];
        if (field == nullptr) {
            const LayoutTraits& traits = traitsOf(layout);
            field = new QComboBox;
            field->setObjectName(textOf(traits.answers.back().id));
            field->setToolTip(textOf(traits.question));
            field->setPlaceholderText(tr("Choose…"));
            field->addItems({textOf(traits.answers.front().label), textOf(traits.answers.back().label)});
            QWidget* above = form_->itemAt(form_->rowCount() - 1, QFormLayout::FieldRole)->widget();
            form_->addRow(textOf(traits.label), field);
            setTabOrder(above, field);
            connect(field, &QComboBox::activated, this, [this, question = layout](int row) {
                stated_.layout[question] = row == 1;
                readAgain();
            });
        }
        field->setCurrentIndex(import_.question == layout ? -1 : answer ? 1 : 0);
    }
}

} // namespace poppush
