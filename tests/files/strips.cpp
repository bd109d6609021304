#include "tests/files/strips.h"

#include <algorithm>
#include <sstream>
#include <stdexcept>

namespace poppush::testing {
namespace {

using Fact = StripsTask::Fact;
using Binding = StripsTask::Binding;

struct Node {
    std::string word;
    std::vector<Node> items;
};

void require(bool holds, const std::string& cause) {
    if (!holds) {
        throw std::runtime_error(cause);
    }
}

Node parse(const std::string& text) {
    std::string spaced;
    bool isComment = false;
    for (const unsigned char letter : text) {
        isComment = letter == ';' || (isComment && letter != '\n' && letter != '\r');
        if (!isComment) {
            const std::string lower(1, static_cast<char>(std::tolower(letter)));
            spaced += letter == '(' || letter == ')' ? " " + lower + " " : lower;
        }
    }
    std::vector<Node> open(1);
    std::istringstream words(spaced);
    for (std::string word; words >> word;) {
        if (word == "(") {
            open.emplace_back();
        } else if (word == ")") {
            require(open.size() > 1, "a bracket too many");
            open[open.size() - 2].items.push_back(open.back());
            open.pop_back();
        } else {
            open.back().items.push_back({word, {}});
        }
    }
    require(open.size() == 1 && open[0].items.size() == 1, "not one definition");
    return open[0].items[0];
}

/// What follows `head` in the list that it opens.
std::vector<Node> section(const std::vector<Node>& nodes, const std::string& head) {
    for (const Node& node : nodes) {
        if (!node.items.empty() && node.items[0].word == head) {
            return {node.items.begin() + 1, node.items.end()};
        }
    }
    throw std::runtime_error("no " + head);
}

const Node& valueOf(const std::vector<Node>& action, const std::string& key) {
    return action.at(std::ranges::find(action, key, &Node::word) - action.begin() + 1);
}

Fact wordsOf(const std::vector<Node>& nodes) {
    Fact words;
    std::ranges::transform(nodes, std::back_inserter(words), &Node::word);
    return words;
}

/// From "a b - t c - u": each name with its type.
std::vector<std::pair<std::string, std::string>> typedList(const std::vector<Node>& nodes) {
    std::vector<std::pair<std::string, std::string>> typed;
    const Fact words = wordsOf(nodes);
    for (auto word = words.begin(); word != words.end();) {
        const auto dash = std::find(word, words.end(), "-");
        require(dash != word && words.end() - dash >= 2, "a name without a type, or the reverse");
        for (; word != dash; ++word) {
            const std::string name = word->substr(word->starts_with('?') ? 1 : 0);
            require(name[0] >= 'a' &&
                        name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-_") == std::string::npos,
                    "illegal name " + name);
            typed.emplace_back(*word, dash[1]);
        }
        word += 2;
    }
    return typed;
}

bool unify(const Fact& pattern, const Fact& fact, Binding& binding) {
    return std::equal(pattern.begin() + 1, pattern.end(), fact.begin() + 1,
                      [&](const auto& variable, const auto& object) {
                          return binding.emplace(variable, object).first->second == object;
                      });
}

Fact ground(Fact pattern, const Binding& binding) {
    std::for_each(pattern.begin() + 1, pattern.end(), [&](std::string& word) { word = binding.at(word); });
    return pattern;
}

} // namespace

StripsTask::StripsTask(const std::string& domain, const std::string& problem) {
    const std::vector<Node> rules = parse(domain).items;
    const std::vector<Node> task = parse(problem).items;
    require(wordsOf(section(rules, "domain")) == wordsOf(section(task, ":domain")), "another domain");
    const std::vector<Node> action = section(rules, ":action");
    const Fact types = wordsOf(section(rules, ":types"));
    for (const std::vector<Node>& names : {valueOf(action, ":parameters").items, section(task, ":objects")}) {
        for (const auto& [name, type] : typedList(names)) {
            require(std::ranges::count(types, type) == 1 && typeOf_.emplace(name, type).second,
                    "badly declared " + name);
        }
    }
    for (const Node& predicate : section(rules, ":predicates")) {
        for (const auto& [name, type] : typedList({predicate.items.begin() + 1, predicate.items.end()})) {
            predicates_[predicate.items[0].word].push_back(type);
        }
    }
    const auto factOf = [this](const Node& node) {
        Fact fact = wordsOf(node.items);
        requireWellTyped(fact);
        return fact;
    };
    std::ranges::transform(section({valueOf(action, ":precondition")}, "and"),
                           std::back_inserter(preconditions_), factOf);
    for (const Node& effect : section({valueOf(action, ":effect")}, "and")) {
        const bool deletes = effect.items.at(0).word == "not";
        (deletes ? deletes_ : adds_).push_back(factOf(deletes ? effect.items.at(1) : effect));
    }
    std::ranges::transform(section(task, ":init"), std::inserter(start_, start_.end()), factOf);
    std::ranges::transform(section(section(task, ":goal"), "and"), std::inserter(goal_, goal_.end()), factOf);
}

void StripsTask::requireWellTyped(const Fact& fact) const {
    const auto hasType = [this](const std::string& name, const std::string& type) {
        return typeOf_.contains(name) && typeOf_.at(name) == type;
    };
    require(predicates_.contains(fact.at(0)), "undeclared " + fact[0]);
    const std::vector<std::string>& types = predicates_.at(fact[0]);
    require(std::equal(fact.begin() + 1, fact.end(), types.begin(), types.end(), hasType),
            "mistyped " + fact[0]);
}

bool StripsTask::isGoal(const State& state) const {
    return std::ranges::includes(state, goal_);
}

std::vector<StripsTask::Step> StripsTask::steps(const State& state) const {
    std::vector<Binding> bindings(1);
    for (const Fact& precondition : preconditions_) {
        std::vector<Binding> longer;
        for (const Binding& binding : bindings) {
            for (auto fact = state.lower_bound({precondition[0]});
                 fact != state.end() && fact->front() == precondition[0]; ++fact) {
                if (Binding tried = binding; unify(precondition, *fact, tried)) {
                    longer.push_back(std::move(tried));
                }
            }
        }
        bindings = std::move(longer);
    }
    std::vector<Step> steps;
    for (const Binding& binding : bindings) {
        State& after = steps.emplace_back(Step{binding, state}).after;
        for (const Fact& fact : deletes_) {
            after.erase(ground(fact, binding));
        }
        for (const Fact& fact : adds_) {
            after.insert(ground(fact, binding));
        }
    }
    return steps;
}

std::optional<int> StripsTask::shortestLength() const {
    std::set<State> seen{start_};
    std::vector<State> layer{start_};
    for (int length = 0; !layer.empty(); ++length) {
        std::vector<State> next;
        for (const State& state : layer) {
            if (isGoal(state)) {
                return length;
            }
            for (Step& step : steps(state)) {
                if (seen.insert(step.after).second) {
                    next.push_back(std::move(step.after));
                }
            }
        }
        layer = std::move(next);
    }
    return std::nullopt;
}

} // namespace poppush::testing
