#include "driver.hh"

using namespace Gecode;

namespace driver {

Input::Input(const std::string& line) : words(line) {}

int Input::readInt() {
  int value = 0;
  words >> value;
  return value;
}

bool Input::readBool() { return readInt() != 0; }

IntSet Input::readSet() {
  const int count = readInt();
  if (count == 0) return IntSet::empty;
  const auto ranges = std::make_unique<int[][2]>(count);
  for (int i = 0; i < count; i++) {
    ranges[i][0] = readInt();
    ranges[i][1] = readInt();
  }
  return IntSet(static_cast<const int(*)[2]>(ranges.get()), count);
}

IntVar Input::readVint() { return model.variables[readInt()]; }

IntArgs Input::readInts() {
  IntArgs entries(readInt());
  for (int& entry : entries) entry = readInt();
  return entries;
}

IntArgs Input::readBools() { return readInts(); }

IntSetArgs Input::readSets() {
  IntSetArgs entries(readInt());
  for (IntSet& entry : entries) entry = readSet();
  return entries;
}

IntVarArgs Input::readVints() {
  IntVarArgs entries(readInt());
  for (IntVar& entry : entries) entry = readVint();
  return entries;
}

const IntRelType RELATIONS[] = {IRT_LQ, IRT_GQ, IRT_NQ, IRT_EQ};

// Prints the domains at the fixpoint, and says whether there are any.
bool printStage(Model& model) {
  if (model.status() == SS_FAILED) {
    std::cout << "null";
    return false;
  }
  std::cout << '[';
  for (int i = 0; i < model.variables.size(); i++) {
    std::cout << (i > 0 ? ",[" : "[");
    for (IntVarRanges range(model.variables[i]); range(); ++range) {
      const bool isFirst = range.min() == model.variables[i].min();
      std::cout << (isFirst ? "[" : ",[") << range.min() << ',' << range.max() << ']';
    }
    std::cout << ']';
  }
  std::cout << ']';
  return true;
}

// Each step runs in a fresh clone whose parent is then deleted, which shows what a propagator forgot to copy.
void printStages(Input& in) {
  std::unique_ptr<Model> node = printStage(in.model) ? in.model.child() : nullptr;
  for (int steps = in.readInt(); steps > 0; steps--) {
    const int variable = in.readInt();
    const IntRelType relation = RELATIONS[in.readInt()];
    const int value = in.readInt();
    if (!node) continue;
    rel(*node, node->variables[variable], relation, value);
    std::cout << ',';
    node = printStage(*node) ? node->child() : nullptr;
  }
}

int countSolutions(Model& model, int turn) {
  if (model.status() == SS_FAILED) return 0;
  std::vector<int> open;
  for (int i = 0; i < model.variables.size(); i++) {
    if (!model.variables[i].assigned()) open.push_back(i);
  }
  if (open.empty()) return 1;

  const int chosen = open[turn % open.size()];
  const IntVar variable = model.variables[chosen];
  const bool splits = turn % 3 == 0;
  const int value = splits ? variable.min() + (variable.max() - variable.min()) / 2 : variable.med();
  int count = 0;
  for (const IntRelType relation : {splits ? IRT_LQ : IRT_EQ, splits ? IRT_GR : IRT_NQ}) {
    const auto child = model.child();
    rel(*child, child->variables[chosen], relation, value);
    count += countSolutions(*child, turn + 1);
  }
  return count;
}

void run(Input& in) {
  const int subject = in.readInt();
  const int seed = in.readInt();
  IntVarArgs variables(in.readInt());
  for (IntVar& variable : variables) variable = IntVar(in.model, in.readSet());
  in.model.variables = IntVarArray(in.model, variables);
  try {
    post(subject, in);
  } catch (const Int::OutOfLimits&) {
    std::cout << R"({"error":"overflow"})";
    return;
  } catch (const Exception&) {
    std::cout << R"({"error":"requires"})";
    return;
  }
  std::cout << R"({"stages":[)";
  printStages(in);
  std::cout << ']';
  if (in.readBool()) std::cout << R"(,"solutions":)" << countSolutions(in.model, seed);
  std::cout << '}';
}

}  // namespace driver

int main() {
  for (std::string line; std::getline(std::cin, line);) {
    {
      driver::Input in(line);
      driver::run(in);
    }
    std::cout << std::endl;
  }
}
