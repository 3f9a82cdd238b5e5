#include "support/flavours.h"

typedef struct Flavour {
    const char *variant, *truncate, *directed, *weighted;
} Flavour;

static const Flavour flavours[FLAVOURS] = {
    {NULL, NULL, "no", "no"},     {NULL, "2", "no", "no"},      {NULL, NULL, "yes", "no"},
    {NULL, NULL, "no", "yes"},    {NULL, "1", "yes", "yes"},    {"local", NULL, "no", "no"},
    {"local", "3", "yes", "no"},  {"edge", NULL, "no", "no"},   {"edge", "1", "no", "yes"},
    {"mixed", "2", "no", "no"},   {"mixed", NULL, "no", "yes"}, {"strong", NULL, "no", "no"},
    {"strong", NULL, "no", "yes"}};

void choose_flavour(int index) {
    Flavour flavour = flavours[index];
    if (flavour.variant)
        ASSERT_OK(km_set(km, "variant", flavour.variant));
    if (flavour.truncate)
        ASSERT_OK(km_set(km, "truncate", flavour.truncate));
    ASSERT_OK(km_set(km, "directed", flavour.directed));
    ASSERT_OK(km_set(km, "weighted", flavour.weighted));
}
