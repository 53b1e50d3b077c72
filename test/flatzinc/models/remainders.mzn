% Division, remainder, absolute value and extremes, across zero.
var -9..9: a; var -4..4: b; var {-3, -1, 0, 2, 5}: c;
constraint a div b + a mod b = c;
constraint max(abs(a), b * c) - min(a, c) < 9;
solve :: int_search([a, b, c], occurrence, indomain_middle) satisfy;
