#include "cli/help/help.h"

#include <string.h>

enum { WIDTH = 80, HELP_COLUMN = 24 };

const char program_summary[] = "the exact k-metric dimension of graphs";

const char program_description[] =
    "A set of vertices is a k-metric generator when every two vertices lie at different distances "
    "from at least k of its members. A smallest one is a basis, and its size is dim_k.\n"
    "GRAPH is a file in any common format, which is found from its content, or - for standard "
    "input. Options go before or after the files.";

/* Continues a line that already holds `indent` characters, and ends the last. */
static void print_wrapped(FILE *file, const char *text, int indent) {
    for (int column = indent; *text;) {
        int length = (int)strcspn(text, " \n");
        if (column > indent && column + 1 + length > WIDTH)
            column = fprintf(file, "\n%*s", indent, "") - 1;
        column += fprintf(file, "%s%.*s", column > indent ? " " : "", length, text);
        text += length;
        if (*text == '\n')
            column = fprintf(file, "\n\n%*s", indent, "") - 2;
        text += *text != '\0';
    }
    fputc('\n', file);
}

void print_overview(FILE *file, Commands commands) {
    fprintf(file, "kmetric: %s\n\nUsage: kmetric COMMAND [ARGUMENT...]\n\n", program_summary);
    print_wrapped(file, program_description, 0);
    fputs("\nCommands:\n", file);
    for (Commands command = commands; *command; command++)
        print_wrapped(file, (*command)->summary, fprintf(file, "  %-12s", (*command)->name));
    fputs("\nExample:\n"
          "  kmetric generate petersen | kmetric solve - -k all\n\n"
          "Also:\n"
          "  kmetric COMMAND --help    a command's options, and an example\n"
          "  kmetric --version         library versions and vector instructions\n"
          "  kmetric --manual          the source of the man page\n"
          "  kmetric --completion      the bash completion script\n",
          file);
}

static void print_entry(const char *name, const char *value, const char *help) {
    int column = printf("  %s", name);
    if (value)
        column += printf(" %s", value);
    if (column + 2 > HELP_COLUMN) {
        putchar('\n');
        column = 0;
    }
    printf("%*s", HELP_COLUMN - column, "");
    print_wrapped(stdout, help, HELP_COLUMN);
}

void print_help(const Command *command) {
    printf("Usage: kmetric %s %s\n\n", command->name, command->usage);
    print_wrapped(stdout, command->description, 0);
    if (command->takes_family) {
        puts("\nFamilies:");
        const km_family *family;
        for (int i = 0; (family = km_family_at(i)); i++)
            print_entry(family->name, family->arguments, family->summary);
    }
    puts("\nOptions:");
    const Option *options[MOST_OPTIONS];
    list_options(command, options);
    for (const Option **known = options; *known; known++)
        print_entry((*known)->name, (*known)->value, (*known)->help);
    fputs("\nExample:\n  ", stdout);
    for (const char *letter = command->example; *letter; letter++)
        printf("%c%s", *letter, *letter == '\n' ? "  " : "");
    putchar('\n');
}
