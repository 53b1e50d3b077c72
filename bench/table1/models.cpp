// The models of the benchmark. Each run prints one line of JSON.
//
//   models search CONSTRAINT VARIANT N D NODES   all solutions under each heuristic; NODES limits each search, or is 0
//   models dive CONSTRAINT VARIANT N D 0         straight down to a first leaf, with only propagation measured
//
// Callgrind counts what the functions named measured* do.
#include <gecode/int.hh>
#include <gecode/search.hh>

#include <ctime>
#include <iostream>
#include <map>
#include <memory>
#include <string>

#include "counting.hh"
#include "element.hh"
#include "extrema.hh"
#include "linear.hh"
#include "ordering.hh"

using namespace Gecode;

enum class Variant { dummy, builtin, generated, decomposition };

struct Problem {
  std::string constraint;
  Variant variant;
  int length;
  int values;
};

struct Heuristic {
  bool resultFirst;
  IntVarBranch variable;
  IntValBranch value;
};

class Model : public Space {
  IntVarArray entries;
  // The index of ELEMENT, and then the variable that the others determine. Some constraints have neither.
  IntVarArray results;

  IntVar result(int largest) {
    results = IntVarArray(*this, 1, 0, largest);
    return results[0];
  }

  // Aggregates from left to right through a chain of new variables.
  template <class Link>
  void chain(IntVar last, Link link) {
    IntVar sofar = entries[0];
    for (int i = 1; i < entries.size(); i++) {
      IntVar next = i + 1 == entries.size() ? last : IntVar(*this, 0, last.max());
      link(sofar, entries[i], next);
      sofar = next;
    }
  }

  void maximum(const Problem& problem) {
    IntVar n = result(problem.values - 1);
    if (problem.variant == Variant::builtin) max(*this, entries, n, IPL_BND);
    if (problem.variant == Variant::generated) idx::MAXIMUM_bounds(*this, entries, n);
    if (problem.variant == Variant::decomposition) {
      chain(n, [this](IntVar a, IntVar b, IntVar c) { max(*this, a, b, c, IPL_BND); });
    }
  }

  void minimum(const Problem& problem) {
    IntVar n = result(problem.values - 1);
    if (problem.variant == Variant::builtin) min(*this, entries, n, IPL_BND);
    if (problem.variant == Variant::generated) idx::MINIMUM_bounds(*this, entries, n);
  }

  void sum(const Problem& problem) {
    IntVar n = result(problem.length * (problem.values - 1));
    if (problem.variant == Variant::builtin) linear(*this, entries, IRT_EQ, n, IPL_BND);
    if (problem.variant == Variant::generated) idx::SUM_bounds(*this, entries, n);
    if (problem.variant == Variant::decomposition) {
      chain(n, [this](IntVar a, IntVar b, IntVar c) { linear(*this, IntVarArgs({a, b}), IRT_EQ, c, IPL_BND); });
    }
  }

  void exactly(const Problem& problem) {
    IntVar n = result(problem.length);
    const int value = problem.values / 2;
    if (problem.variant == Variant::builtin) count(*this, entries, value, IRT_EQ, n, IPL_DOM);
    if (problem.variant == Variant::generated) idx::EXACTLY_domain(*this, entries, n, value);
    if (problem.variant == Variant::decomposition) {
      BoolVarArgs hits(*this, problem.length, 0, 1);
      for (int i = 0; i < problem.length; i++) rel(*this, entries[i], IRT_EQ, value, hits[i], IPL_DOM);
      linear(*this, hits, IRT_EQ, n);
    }
  }

  void among(const Problem& problem) {
    IntVar n = result(problem.length);
    IntArgs odd;
    for (int value = 1; value < problem.values; value += 2) odd << value;
    if (problem.variant == Variant::builtin) count(*this, entries, IntSet(odd), IRT_EQ, n, IPL_DOM);
    if (problem.variant == Variant::generated) idx::AMONG_domain(*this, n, entries, IntSet(odd));
  }

  void lookUp(const Problem& problem) {
    IntVar index(*this, 0, problem.length - 1), n(*this, 0, problem.values - 1);
    results = IntVarArray(*this, IntVarArgs({index, n}));
    if (problem.variant == Variant::builtin) element(*this, entries, index, n, IPL_DOM);
    if (problem.variant == Variant::generated) idx::ELEMENT_domain(*this, entries, index, n);
    for (int i = 0; problem.variant == Variant::decomposition && i < problem.length; i++) {
      BoolVar chosen(*this, 0, 1);
      rel(*this, index, IRT_EQ, i, chosen, IPL_DOM);
      rel(*this, entries[i], IRT_EQ, n, imp(chosen), IPL_DOM);
    }
  }

  // The weights are 2, -3, 4, ..., and the limit is below the mean of the sum.
  void linearAtMost(const Problem& problem) {
    IntArgs weights;
    int total = 0;
    for (int i = 0; i < problem.length; i++) {
      weights << (i % 2 == 0 ? i + 2 : -i - 2);
      total += weights[i];
    }
    const int limit = total * (problem.values - 1) / 2 - problem.length;
    if (problem.variant == Variant::builtin) linear(*this, weights, entries, IRT_LQ, limit, IPL_BND);
    if (problem.variant == Variant::generated) idx::LINEAR_LEQ_bounds(*this, weights, entries, limit);
  }

  // One order alone is soon entailed, so the four rows of a matrix of bits are put in order.
  void lexicographic(const Problem& problem) {
    const int rows = 4, width = problem.length - 1;
    entries = IntVarArray(*this, rows * width, 0, 1);
    for (int row = 1; row < rows; row++) {
      IntVarArgs above = entries.slice((row - 1) * width, 1, width), below = entries.slice(row * width, 1, width);
      if (problem.variant == Variant::builtin) rel(*this, above, IRT_LQ, below);
      if (problem.variant == Variant::generated) idx::LEX_LEQ_bounds(*this, above, below);
    }
  }

public:
  Model(const Problem& problem, const Heuristic& heuristic) : entries(*this, problem.length, 0, problem.values - 1) {
    static const std::map<std::string, void (Model::*)(const Problem&)> posts = {
        {"MAXIMUM", &Model::maximum}, {"SUM", &Model::sum},
        {"EXACTLY", &Model::exactly}, {"ELEMENT", &Model::lookUp},
        {"MINIMUM", &Model::minimum}, {"LINEAR_LEQ", &Model::linearAtMost},
        {"AMONG", &Model::among},     {"LEX_LEQ", &Model::lexicographic},
    };
    (this->*posts.at(problem.constraint))(problem);
    const int last = results.size() - 1;
    if (problem.variant == Variant::dummy && last >= 0) rel(*this, results[last], IRT_EQ, 0);

    if (!heuristic.resultFirst) branch(*this, entries, heuristic.variable, heuristic.value);
    for (int i = 0; i <= last; i++) branch(*this, results[heuristic.resultFirst ? last - i : i], heuristic.value);
    if (heuristic.resultFirst) branch(*this, entries, heuristic.variable, heuristic.value);
  }

  Model(Model& other) : Space(other) {
    entries.update(*this, other.entries);
    results.update(*this, other.results);
  }

  Space* copy() override { return new Model(*this); }
};

struct Counts {
  unsigned long long solutions = 0, nodes = 0, propagations = 0;
};

extern "C" __attribute__((noinline)) void measuredSearch(Model& root, unsigned long limit, Counts& counts) {
  Search::NodeStop stop(limit);
  Search::Options options;
  if (limit > 0) options.stop = &stop;
  DFS<Model> engine(&root, options);
  while (std::unique_ptr<Model>(engine.next())) counts.solutions++;
  counts.nodes += engine.statistics().node;
  counts.propagations += engine.statistics().propagate;
}

extern "C" __attribute__((noinline)) bool measuredStep(Model& model, Counts& counts) {
  StatusStatistics statistics;
  const bool goesOn = model.status(statistics) == SS_BRANCH;
  counts.nodes++;
  counts.propagations += statistics.propagate;
  return goesOn;
}

void dive(Model& model, Counts& counts) {
  while (measuredStep(model, counts)) model.commit(*std::unique_ptr<const Choice>(model.choice()), 0);
}

int main(int argc, char** argv) {
  const std::map<std::string, Variant> variants = {{"dummy", Variant::dummy},
                                                   {"builtin", Variant::builtin},
                                                   {"generated", Variant::generated},
                                                   {"decomposition", Variant::decomposition}};
  if (argc != 7) return 2;
  const bool dives = std::string(argv[1]) == "dive";
  const Problem problem{argv[2], variants.at(argv[3]), std::stoi(argv[4]), std::stoi(argv[5])};

  Counts counts;
  std::string seconds;  // One for each heuristic.
  for (const bool resultFirst : {false, true}) {
    for (const IntVarBranch& variable : {INT_VAR_SIZE_MIN(), INT_VAR_SIZE_MAX()}) {
      for (const IntValBranch& value : {INT_VAL_MIN(), INT_VAL_SPLIT_MIN(), INT_VAL_MED()}) {
        const std::clock_t start = std::clock();
        Model root(problem, {resultFirst, variable, value});
        if (dives) dive(root, counts);
        else measuredSearch(root, std::stoul(argv[6]), counts);
        seconds += (seconds.empty() ? "" : ", ") + std::to_string(double(std::clock() - start) / CLOCKS_PER_SEC);
      }
    }
  }
  std::cout << "{ \"solutions\": " << counts.solutions << ", \"nodes\": " << counts.nodes
            << ", \"propagations\": " << counts.propagations << ", \"seconds\": [" << seconds << "] }\n";
}
