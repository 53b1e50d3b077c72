% The most valuable load within a weight and a volume.
array[1..7] of var 0..3: crates;
constraint sum(i in 1..7)([12, 7, 11, 8, 9, 14, 5][i] * crates[i]) <= 61;
constraint sum(i in 1..7)([3, 6, 2, 5, 4, 1, 7][i] * crates[i]) <= 23;
solve :: int_search(crates, largest, indomain_max)
  maximize sum(i in 1..7)([24, 13, 23, 15, 16, 25, 11][i] * crates[i]);
