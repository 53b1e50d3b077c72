% Right triangles with whole sides.
var 1..40: a; var 1..40: b; var 1..40: c;
constraint a <= b /\ a * a + pow(b, 2) = c * c;
solve satisfy;
