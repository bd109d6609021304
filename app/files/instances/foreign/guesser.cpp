#include "app/files/instances/foreign/guesser.h"

namespace poppush::foreign {

void Guesser::claim(const QString& form) {
    reading_.form = form;
    reading_.notices.prepend(noticeOfForm(form));
}

void Guesser::note(const std::string& sentence) {
    if (const QString notice = QString::fromStdString(sentence); !reading_.notices.contains(notice)) {
        reading_.notices << notice;
    }
}

void Guesser::guess(const std::string& sentence) {
    reading_.hasGuess = true;
    note(sentence);
}

bool Guesser::choose(Layout layout, bool likely, Confidence confidence) {
    const auto stated = overrides_.layout.find(layout);
    const bool isStated = stated != overrides_.layout.end();
    const auto [taken, isNew] =
        reading_.taken.layout.try_emplace(layout, isStated ? stated->second : likely != (flipped_ == layout));
    if (isNew && !isStated && confidence != Confidence::Fixed) {
        guess(std::string(traitsOf(layout).answers[taken->second ? 1 : 0].notice));
        if (confidence != Confidence::Likely) {
            doubts_[layout] = confidence;
        }
    }
    return taken->second;
}

} // namespace poppush::foreign
