# One item of an .idx file. Files are parsed an item at a time, so that an error in one does not hide the next.

@lexer lexer

Item ->
    "include" %string ";" {% ([, path]) => ({ kind: 'include', at: path.offset, path: path.value.slice(1, -1) }) %}
  | "def" Name Signature "{" SectionChain:? "}"
      {% ([op, name, parameters, , chain]) => ({ kind: 'def', at: op.offset, name, parameters, sections: list(chain) }) %}

SectionChain -> Section {% first %} | SectionChain Section {% next %}

Section ->
    ("requires" | "checker") "{" Expression "}" {% ([[op], , formula]) => ({ kind: op.value, at: op.offset, formula }) %}
  | "propagator" ("(" Label:? ")" {% nth(1) %}):? Block
      {% ([op, name, block]) => ({ kind: 'propagator', at: op.offset, name, block }) %}

@include "instruction.ne"
