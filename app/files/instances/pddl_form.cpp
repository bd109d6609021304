#include "app/files/instances/pddl_form.h"

#include "app/files/text/json_writer.h"
#include "app/files/text/text_input.h"

#include <map>

namespace poppush {
namespace {

/// PDDL ignores case and knows ASCII only. No "-" is left, so that a number after one is surely ours.
std::string plainLetters(const std::string& name) {
    std::string letters;
    for (const QChar letter : textOf(name).normalized(QString::NormalizationForm_KD).toLower()) {
        if (letter.unicode() < 128 && letter.isLetterOrNumber()) {
            letters += letter.toLatin1();
        } else if (!letter.isMark() && !letters.ends_with('_')) {
            letters += '_';
        }
    }
    return letters;
}

/// The prefix keeps them apart from keywords, stacks and levels.
std::vector<std::string> itemNames(const Instance& instance) {
    std::map<std::string, int> uses;
    std::vector<std::string> items;
    for (const std::string& name : instance.names) {
        const std::string letters = plainLetters(name);
        const int use = ++uses[letters];
        std::string& item = items.emplace_back("item-").append(letters);
        if (use > 1) {
            item.append("-").append(std::to_string(use));
        }
    }
    return items;
}

std::string stackId(int stack) {
    return "stack-" + std::to_string(stack + 1);
}

std::string levelId(int level) {
    return "level-" + std::to_string(level);
}

std::string fact(std::initializer_list<std::string_view> words) {
    std::string text;
    for (const std::string_view word : words) {
        text.append(text.empty() ? " (" : " ").append(word);
    }
    return text + ")";
}

/// Begins a line whose words each bring a space of their own.
constexpr std::string_view newLine = "\n   ";

std::string objectsOf(const Instance& instance, const std::vector<std::string>& items) {
    std::string text(newLine);
    for (int stack = 0; stack < instance.stackCount(); ++stack) {
        text.append(" ").append(stackId(stack));
    }
    text.append(" - stack").append(newLine);
    for (int level = 0; level <= instance.depth; ++level) {
        text.append(" ").append(levelId(level));
    }
    text.append(" - level");
    for (ObjectId object = 0; object < instance.objectCount(); ++object) {
        text.append(newLine).append(" ").append(items[object]).append(" - item ; ");
        text.append(jsonText(instance.names[object]));
    }
    return text;
}

std::string startOf(const Instance& instance, const std::vector<std::string>& items) {
    std::string text(newLine);
    for (int level = 0; level < instance.depth; ++level) {
        text += fact({"next", levelId(level), levelId(level + 1)});
    }
    for (int stack = 0; stack < instance.stackCount(); ++stack) {
        text += newLine;
        for (int other = 0; other < instance.stackCount(); ++other) {
            text += other == stack ? "" : fact({"different", stackId(stack), stackId(other)});
        }
        int level = 0;
        for (const ObjectId object : instance.start[stack]) {
            text.append(newLine).append(fact({"stands", items[object], stackId(stack), levelId(++level)}));
            text.append(fact({"in", items[object], stackId(stack)}));
        }
        text.append(newLine).append(fact({"height", stackId(stack), levelId(level)}));
    }
    return text;
}

std::string goalOf(const Instance& instance, const std::vector<std::string>& items) {
    std::string text;
    for (int stack = 0; stack < instance.stackCount(); ++stack) {
        int level = 0;
        for (const ObjectId object : instance.goal[stack]) {
            text += newLine;
            text += instance.match == Match::Exact
                        ? fact({"stands", items[object], stackId(stack), levelId(++level)})
                        : fact({"in", items[object], stackId(stack)});
        }
    }
    return text;
}

} // namespace

std::string pddlDomain() {
    return R"(; Stack rearrangement. The bottom item of a stack stands at level-1; an empty stack's height is level-0.
(define (domain poppush)
  (:requirements :strips :typing)
  (:types item stack level)
  (:predicates
    (stands ?item - item ?stack - stack ?level - level)
    (in ?item - item ?stack - stack)
    (height ?stack - stack ?level - level)
    (next ?lower - level ?upper - level)
    (different ?one - stack ?other - stack))
  (:action move
    :parameters (?item - item ?from ?to - stack ?from-before ?from-after ?to-before ?to-after - level)
    :precondition (and
      (different ?from ?to)
      (stands ?item ?from ?from-before)
      (height ?from ?from-before) (next ?from-after ?from-before)
      (height ?to ?to-before) (next ?to-before ?to-after))
    :effect (and
      (not (stands ?item ?from ?from-before)) (stands ?item ?to ?to-after)
      (not (in ?item ?from)) (in ?item ?to)
      (not (height ?from ?from-before)) (height ?from ?from-after)
      (not (height ?to ?to-before)) (height ?to ?to-after))))
)";
}

std::string pddlProblem(const Instance& instance) {
    const std::vector<std::string> items = itemNames(instance);
    return "(define (problem rearrangement)\n  (:domain poppush)\n  (:objects" + objectsOf(instance, items) +
           "\n  )\n  (:init" + startOf(instance, items) + ")\n  (:goal (and" + goalOf(instance, items) +
           ")))\n";
}

} // namespace poppush
