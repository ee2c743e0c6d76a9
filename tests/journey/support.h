#pragma once

#include "core/manor/analysis.h"
#include "core/manor/search/search.h"

void add_house_tests(void);
void add_planner_tests(void);
void add_rule_tests(void);
void add_search_tests(void);

/* Slopes, flat stretches and sudden peaks, from a calm start. */
DwCurve freehand_curve(int count, uint32_t seed);

DwIntent paced_intent(DwCurve curve, uint32_t seed);

/* Fails if the search does. `source` may be NULL. */
DwManor *evolve_journey(const DwIntent *intent, const DwManor *source, DwApproach approach);

/* The manor's problems as sentences, one a line. */
char *problems_of(const DwManor *manor, const DwCurve *curve);
void assert_valid_journey(const DwManor *manor, const DwCurve *curve);

double error_of(const DwManor *manor, const DwCurve *curve);
