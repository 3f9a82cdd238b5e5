#include "fuzz/exercise.h"
#include "support/support.h"

#include <glob.h>

/* Tests run from the root of the project. */
START_TEST(every_sample_and_past_finding_passes_the_checks_of_the_fuzzer) {
    glob_t found;
    ck_assert_int_eq(glob("tests/fuzz/samples/*/*", 0, NULL, &found), 0);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        char bytes[4096], target[32];
        FILE *file = fopen(found.gl_pathv[i], "rb");
        ck_assert_ptr_nonnull(file);
        size_t size = fread(bytes, 1, sizeof bytes, file);
        fclose(file);
        ck_assert_int_eq(sscanf(found.gl_pathv[i], "tests/fuzz/samples/%31[^/]", target), 1);
        exercise(target, (Input){bytes, size});
    }
    globfree(&found);
}

void add_tests(TCase *tests) {
    tcase_add_test(tests, every_sample_and_past_finding_passes_the_checks_of_the_fuzzer);
}
