# Instructions and declarations, shared by .idx and .rules files.

@lexer lexer

@include "expression.ne"

Block -> "{" InstructionChain:? "}" {% ([open, chain]) => ({ kind: 'block', at: open.offset, body: list(chain) }) %}
InstructionChain -> Statement {% first %} | InstructionChain Statement {% next %}

Statement ->
    Instruction {% id %}
  | Parameter Signature:? ":=" Expression ";"
      {% ([declared, parameters, , value]) => ({ kind: 'let', at: declared.at, declared, parameters, value }) %}

Instruction ->
    Reference "in" Expression ";" {% ([variable, , set]) => ({ kind: 'tell', at: variable.at, variable, set }) %}
  | "once" "(" Expression ")" Instruction {% ([op, , test, , body]) => ({ kind: 'once', at: op.offset, test, body }) %}
  | "forall" "(" Name "in" Expression ")" Instruction
      {% ([op, , index, , set, , body]) => ({ kind: 'forall', at: op.offset, index, set, body }) %}
  | "post" "(" Expression ("," PropagatorName {% nth(1) %}):? ")" ";"
      {% ([op, , constraint, propagator]) => ({ kind: 'post', at: op.offset, constraint, propagator }) %}
  | "fail" ";" {% ([op]) => ({ kind: 'fail', at: op.offset }) %}
  | Block {% id %}

PropagatorName -> Label {% id %} | %number {% ([token]) => word(token) %}

Signature -> "(" ParameterChain:? ")" {% ([, chain]) => list(chain) %}
ParameterChain -> Parameter {% first %} | ParameterChain "," Parameter {% next %}
Parameter -> Type Name {% ([type, name]) => ({ ...name, type }) %}

Type -> Scalar {% id %} | Scalar "[" "]" {% ([type]) => `${type}[]` %}
Scalar -> ("int" | "bool" | "set" | "vint" | "cstr") {% ([[token]]) => token.value %} | "ctr" {% () => 'cstr' %}
