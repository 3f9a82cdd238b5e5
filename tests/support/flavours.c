#include "support/flavours.h"

typedef struct Flavour {
    Variant variant;
    int truncate;
    bool directed, weighted;
} Flavour;

static const Flavour flavours[FLAVOURS] = {
    {VARIANT_PLAIN, 0, false, false}, {VARIANT_PLAIN, 2, false, false},
    {VARIANT_PLAIN, 0, true, false},  {VARIANT_PLAIN, 0, false, true},
    {VARIANT_PLAIN, 1, true, true},   {VARIANT_LOCAL, 0, false, false},
    {VARIANT_LOCAL, 3, true, false},  {VARIANT_EDGE, 0, false, false},
    {VARIANT_EDGE, 1, false, true},   {VARIANT_MIXED, 2, false, false},
    {VARIANT_MIXED, 0, false, true},  {VARIANT_STRONG, 0, false, false},
    {VARIANT_STRONG, 0, false, true}};

void choose_flavour(int index) {
    km->settings.variant = flavours[index].variant;
    km->settings.truncate = flavours[index].truncate;
    km->settings.directed = flavours[index].directed;
    km->settings.weighted = flavours[index].weighted;
}
