% Variables without domains, which only the constraints confine.
var int: a; var int: b; var int: area;
var -6..20: lead;
constraint area = a * b /\ a + b = 14 /\ 2 * a - lead = 14;
solve maximize area - 3 * a;
