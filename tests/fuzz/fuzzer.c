/* The libFuzzer target. The variable FUZZ_TARGET names what is fuzzed. */
#include "fuzz/exercise.h"

/* A short header can ask for a hundred million vertices. Refusing large blocks keeps each run
 * quick, and exercises the paths that run out of memory. */
enum { LARGEST_BLOCK = 1 << 20 };

// NOLINTBEGIN(bugprone-reserved-identifier): the linker and the sanitizer choose these names
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *block, size_t size);
void *__wrap_calloc(size_t count, size_t size);
void *__wrap_realloc(void *block, size_t size);

void *__wrap_calloc(size_t count, size_t size) {
    return count * size > LARGEST_BLOCK ? NULL : __real_calloc(count, size);
}

void *__wrap_realloc(void *block, size_t size) {
    return size > LARGEST_BLOCK ? NULL : __real_realloc(block, size);
}

/* Recording a long stack at every allocation would take most of the time. */
const char *__asan_default_options(void);
const char *__asan_default_options(void) {
    return "malloc_context_size=2:quarantine_size_mb=16";
}
// NOLINTEND(bugprone-reserved-identifier)

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    const char *target = getenv("FUZZ_TARGET");
    exercise(target ? target : "", (Input){bytes, size});
    return 0;
}
