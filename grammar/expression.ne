# Expressions, shared by .idx and .rules files. They build the nodes of src/syntax/ast.ts.
# There is one rule per precedence level, loosest first, so that every input has at most one parse.
# Only %keyword tokens are reserved: any other word, such as "once" or "sum", is also a %name.

@lexer lexer

@{%
// The parser is fed tokens from src/syntax/lexer.ts.
const lexer = { has: () => true };

const nth = (position) => (parts) => parts[position];
const word = (token) => ({ at: token.offset, name: token.value });
const prefix = ([op, operand]) => ({ kind: 'prefix', at: op.offset, op: op.value, operand });
const infix = ([left, [op], right]) => ({ kind: 'infix', at: left.at, op: op.value, opAt: op.offset, left, right });
const call = ([callee, , args]) => ({ kind: 'call', at: callee.at, callee, args });

// Lists grow as chains: copying an array for each new item would take quadratic time.
const first = ([item]) => ({ item });
const next = (parts) => ({ before: parts[0], item: parts[parts.length - 1] });
function list(chain) {
  const items = [];
  for (let link = chain; link; link = link.before) items.push(link.item);
  return items.reverse();
}
%}

Expression ->
    "if" Expression "then" Expression "else" Expression
      {% ([op, test, , yes, , no]) => ({ kind: 'if', at: op.offset, test, yes, no }) %}
  | Implication {% id %}

Implication -> Disjunction ("implies") Implication {% infix %} | Disjunction {% id %}
Disjunction -> Disjunction ("or") Conjunction {% infix %} | Conjunction {% id %}
Conjunction -> Conjunction ("and") Negation {% infix %} | Negation {% id %}
Negation -> "not" Negation {% prefix %} | Comparison {% id %}
Comparison ->
    Union ("=" | "!=" | "<" | "<=" | ">" | ">=" | "memberOf" | "subseteq") Union {% infix %}
  | Union {% id %}
Union -> Union ("union" | "minus") Intersection {% infix %} | Intersection {% id %}
Intersection -> Intersection ("inter") Range {% infix %} | Range {% id %}
Range -> Sum ("..") Sum {% infix %} | Sum {% id %}
Sum -> Sum ("+" | "-") Product {% infix %} | Product {% id %}
Product -> Product ("*" | "/" | "mod") Unary {% infix %} | Unary {% id %}
Unary -> "-" Unary {% prefix %} | Primary {% id %}

Primary ->
    %number {% ([token]) => ({ kind: 'number', at: token.offset, digits: token.value }) %}
  | Reference {% id %}
  | "(" Expression ")" {% ([open, inner]) => ({ kind: 'group', at: open.offset, inner }) %}
  | "{" Arguments "}" {% ([open, items]) => ({ kind: 'set', at: open.offset, items }) %}
  | "{" Name "in" Expression ":" Expression "}"
      {% ([open, index, , set, , body]) => ({ kind: 'filter', at: open.offset, index, set, body }) %}
  | ("sum" | "min" | "max" | "and" | "or" | "union" | "inter") "(" Name "in" Expression ")" "(" Expression ")"
      {% ([[op], , index, , set, , , body]) => ({ kind: 'aggregate', at: op.offset, op: op.value, index, set, body }) %}

Reference ->
    Variable {% id %}
  | Variable "(" Arguments ")" {% call %}
  | Entry {% id %}
  | Entry "(" Arguments ")" {% call %}
Variable -> %name {% ([token]) => ({ kind: 'name', ...word(token) }) %}
Entry -> Reference "[" Expression "]" {% ([array, , index]) => ({ kind: 'index', at: array.at, array, index }) %}

Arguments -> null {% () => [] %} | ArgumentChain {% ([chain]) => list(chain) %}
ArgumentChain -> Expression {% first %} | ArgumentChain "," Expression {% next %}

Name -> %name {% ([token]) => word(token) %}
# Where nothing else can stand, a reserved word will do as well.
Label -> (%name | %keyword) {% ([[token]]) => word(token) %}
