/* The parsers of formats that hold one graph. Each reads its text to the end. */
#ifndef FORMAT_READ_PARSERS_H
#define FORMAT_READ_PARSERS_H

#include "format/read/reading.h"

typedef km_code Parser(Reading *reading);

Parser parse_dimacs; /* and PACE */
Parser parse_matrix_market;
Parser parse_pajek;
Parser parse_epanet;
Parser parse_gml;
Parser parse_graphml;
Parser parse_gexf;
Parser parse_dot;

/* Rows of cells with no mark of their own: parse_table() finds which of the others they are. */
Parser parse_table;
Parser parse_edge_list;
Parser parse_adjacency_list;
Parser parse_matrix;
Parser parse_metis;

#endif
