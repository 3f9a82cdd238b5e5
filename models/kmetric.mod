# The k-metric dimension as an integer program, in GNU MathProg.
#
#     kmetric export GRAPH -k K --to gmpl -o graph.dat
#     glpsol --model kmetric.mod --data graph.dat
#
# With --full there is one row for each pair x, y, and it holds D(x,y), the vertices whose
# distances to x and y differ. Otherwise rows that others imply are left out, some vertices are
# taken in advance, and each row needs only what those leave.

set VERTICES;
param name{VERTICES} symbolic;
param cost{VERTICES} >= 0;
set TAKEN within VERTICES;
set FORBIDDEN within VERTICES;

param k integer >= 1;
param rows integer >= 0;
param need{1..rows} integer default k;
set D{1..rows} within VERTICES;

var x{VERTICES} binary;

minimize total: sum{v in VERTICES} cost[v] * x[v];

subject to apart{r in 1..rows}: sum{v in D[r]} x[v] >= need[r];
subject to taken{v in TAKEN}: x[v] = 1;
subject to forbidden{v in FORBIDDEN}: x[v] = 0;

solve;

printf "total %.15g\n", sum{v in VERTICES} cost[v] * x[v];
printf{v in VERTICES: x[v] > 0.5} "chosen %s\n", name[v];

end;
