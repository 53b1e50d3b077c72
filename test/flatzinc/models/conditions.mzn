% Reified comparisons, memberships and a conditional.
var 0..5: x; var 0..5: y; var -2..3: z;
constraint (x < y) + (x + 2 * y = z + 6) + (z in {-2, 0, 3}) + (x != z) + (x - y != z) = 3;
constraint if x >= 3 then y <= z + 2 else 3 * y - x > z endif;
solve :: int_search([x, y, z], most_constrained, indomain_interval) satisfy;
