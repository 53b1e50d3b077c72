# One rule of a .rules file.

@lexer lexer

Item -> "rule" Label ("(" Variables ")" {% nth(1) %}):? ":" Expression "=>" Expression Condition:? ";"
  {% ([op, name, variables, , left, , right, condition]) =>
       ({ kind: 'rule', at: op.offset, name, variables: variables ?? [], left, right, condition }) %}

Condition -> "when" Expression {% nth(1) %}

Variables -> VariableChain:? {% ([chain]) => list(chain) %}
VariableChain -> PatternVariable {% first %} | VariableChain "," PatternVariable {% next %}
PatternVariable -> (Type {% id %} | "instr" {% () => 'instr' %}) Name Arity:?
  {% ([type, name, arity]) => ({ ...name, type, arity: arity ?? 0 }) %}
Arity -> "(" "int" ("," "int"):* ")" {% ([, , more]) => 1 + more.length %}

@include "instruction.ne"

# In a rule, instructions are values: `do { ... }` is an expression, and an expression of type instr is an instruction.
Primary -> "do" Block {% ([op, block]) => ({ kind: 'do', at: op.offset, block }) %}
Instruction -> Reference ";"
  {% ([value], _, reject) =>
       value.name === 'fail' || value.callee?.name === 'post' ? reject : { kind: 'splice', at: value.at, value } %}

# A term on its own, where instructions need no `do`. A lone `{ }` is the empty set.
Term -> Expression {% id %} | InstructionChain
  {% ([chain], _, reject) =>
       !chain.before && chain.item.body?.length === 0
         ? reject
         : { kind: 'do', at: 0, block: { kind: 'block', at: 0, body: list(chain) } } %}
