// The FlatZinc executable: Gecode's own interpreter, with the generated propagators in its registry.
import type { ParameterType } from '../../../ir/types.js';
import type { Program } from '../../lowered.js';
import { identifier } from '../../names.js';
import type { Unit } from '../../target.js';
import { flatName } from './predicates.js';

export const EXECUTABLE = 'fzn-solver';

const READERS: Partial<Record<ParameterType, (node: string) => string>> = {
  vint: (node) => `space.arg2IntVar(${node})`,
  'vint[]': (node) => `space.arg2intvarargs(${node})`,
  int: (node) => `${node}->getInt()`,
  'int[]': (node) => `space.arg2intargs(${node})`,
  bool: (node) => `${node}->getBool()`,
  'bool[]': (node) => `space.arg2boolargs(${node})`,
  set: (node) => `space.arg2intset(${node})`,
  'set[]': (node) => `space.arg2intsetargs(${node})`,
};

/** `postName` gives a program's post function in the Gecode header. */
export function registrationText(unit: Unit, header: string, postName: (program: Program) => string): string {
  const namespace = `idx_${identifier(unit.stem)}`;
  const registrations = unit.programs.map((program) => {
    const args = program.definition.parameters.map(({ type }, position) => READERS[type]!(`call[${position}]`));
    return `    registry().add("${flatName(unit, program)}", [](FlatZincSpace& space, const ConExpr& call, AST::Node*) {
      ${namespace}::${postName(program)}(${['space', ...args].join(', ')});
    });`;
  });
  return `${unit.header.map((line) => `// ${line}`).join('\n')}

#include <gecode/flatzinc.hh>
#include <gecode/flatzinc/registry.hh>

// All inputs are linked into one program, and two of them may define the same name.
#define idx ${namespace}
#include "${header}"
#undef idx

namespace {

using namespace Gecode::FlatZinc;

struct Registration {
  Registration() {
${registrations.join('\n')}
  }
} registration;

}  // namespace
`;
}

export const MAIN = `// Gecode's FlatZinc interpreter. The files in propagators/ add their constraints to it.
#include <iostream>
#include <memory>

#include <gecode/flatzinc.hh>

int main(int argc, char** argv) {
  using namespace Gecode;
  Support::Timer timer;
  timer.start();
  FlatZinc::FlatZincOptions options("${EXECUTABLE}");
  options.parse(argc, argv);
  if (argc != 2) {
    std::cerr << "usage: " << argv[0] << " [options] MODEL.fzn" << std::endl;
    return 2;
  }

  try {
    FlatZinc::Printer printer;
    Rnd random(static_cast<unsigned int>(options.seed()));
    std::unique_ptr<FlatZinc::FlatZincSpace> space(FlatZinc::parse(argv[1], printer, std::cerr, nullptr, random));
    if (!space) return 2;
    space->createBranchers(printer, space->solveAnnotations(), options, false, std::cerr);
    space->shrinkArrays(printer);
    space->run(std::cout, printer, options, timer);
    return 0;
  } catch (const FlatZinc::Error& error) {
    std::cerr << "error: " << error.toString() << std::endl;
  } catch (const std::exception& error) {
    std::cerr << "error: " << error.what() << std::endl;
  }
  return 2;
}
`;

export const BUILD_SCRIPT = `#!/bin/sh
# Builds the solver that the .msc files in this folder name. CXX, CXXFLAGS and LDFLAGS have their usual meaning.
set -e
cd -- "$(dirname -- "$0")"
\${CXX:-g++} -std=c++17 -O2 -DNDEBUG $CXXFLAGS main.cpp propagators/*.cpp -o ${EXECUTABLE} $LDFLAGS \\
  -lgecodeflatzinc -lgecodedriver -lgecodeminimodel -lgecodesearch -lgecodeset -lgecodefloat -lgecodeint \\
  -lgecodekernel -lgecodesupport
`;
