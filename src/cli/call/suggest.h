/* Finds what a mistyped word was meant to be. */
#ifndef CLI_CALL_SUGGEST_H
#define CLI_CALL_SUGGEST_H

/* Starts as {.typed = word}. */
typedef struct Suggestion {
    const char *typed;
    const char *best; /* NULL while nothing is near */
    int distance;
} Suggestion;

void consider(Suggestion *suggestion, const char *word);

#endif
