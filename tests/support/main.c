#include "support/support.h"

#include <errno.h>
#include <stdlib.h>

enum { SECONDS_PER_TEST = 300 };

km_context *km;

static void open_context(void) {
    km = km_context_new();
    ASSERT_OK(km_set(km, "threads", "1"));
}

static void close_context(void) {
    km_context_free(km);
}

int main(void) {
    TCase *tests = tcase_create("all");
    tcase_add_checked_fixture(tests, open_context, close_context);
    tcase_set_timeout(tests, SECONDS_PER_TEST);
    add_tests(tests);

    Suite *suite = suite_create(program_invocation_short_name);
    suite_add_tcase(suite, tests);
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    int failed = srunner_ntests_failed(runner);
    srunner_free(runner);
    return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
