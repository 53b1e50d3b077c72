// Runs trials in Gecode. protocol.ts describes the input and the output.
#include <gecode/int.hh>

#include <iostream>
#include <memory>
#include <sstream>
#include <string>
#include <vector>

namespace driver {

class Model : public Gecode::Space {
public:
  Gecode::IntVarArray variables;

  Model() = default;
  Model(Model& other) : Gecode::Space(other) { variables.update(*this, other.variables); }
  Gecode::Space* copy() override { return new Model(*this); }
  std::unique_ptr<Model> child() { return std::unique_ptr<Model>(static_cast<Model*>(clone())); }
};

// Its readers are named after the parameter types of the language.
class Input {
public:
  Model model;

  explicit Input(const std::string& line);
  int readInt();
  bool readBool();
  Gecode::IntSet readSet();
  Gecode::IntVar readVint();
  Gecode::IntArgs readInts();
  Gecode::IntArgs readBools();
  Gecode::IntSetArgs readSets();
  Gecode::IntVarArgs readVints();

private:
  std::istringstream words;
};

// Generated: reads the subject's arguments and calls its post function.
void post(int subject, Input& in);

}  // namespace driver
