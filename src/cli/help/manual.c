/* The man page, in roff. */
#include "cli/help/help.h"

/* From exit code 0. */
static const char *const exit_meanings[] = {
    "answered; for a yes/no question, yes",
    "the answer is no",
    "bad usage or input, or a stated limit",
    "unfinished; the best set and bounds so far were printed",
    "an internal check failed",
    NULL};

/* `line_break` stands for each '\n'. A line starts with \& so that no text passes for a request. */
static void print_roff(const char *text, const char *line_break) {
    fputs("\\&", stdout);
    for (; *text; text++) {
        if (*text == '\n')
            printf("%s\\&", line_break);
        else if (*text == '-')
            fputs("\\-", stdout);
        else if (*text == '\\')
            fputs("\\e", stdout);
        else if (*text == '\'')
            fputs("\\(aq", stdout);
        else
            putchar(*text);
    }
}

static void print_paragraphs(const char *text) {
    print_roff(text, "\n.PP\n");
    putchar('\n');
}

static void print_entry(const char *name, const char *value, const char *help) {
    fputs(".TP\n\\fB", stdout);
    print_roff(name, "");
    fputs("\\fR \\fI", stdout);
    print_roff(value ? value : "", "");
    puts("\\fR");
    print_paragraphs(help);
}

static void print_command(const Command *command) {
    printf(".SS %s\n\\fBkmetric %s\\fR ", command->name, command->name);
    print_paragraphs(command->usage);
    puts(".PP");
    print_paragraphs(command->description);
    puts(".PP\n.RS\n.EX");
    print_roff(command->example, "\n");
    puts("\n.EE\n.RE");
    const km_family *family;
    for (int i = 0; command->takes_family && (family = km_family_at(i)); i++)
        print_entry(family->name, family->arguments, family->summary);
    const Option *options[MOST_OPTIONS];
    list_options(command, options);
    for (const Option **known = options; *known; known++)
        print_entry((*known)->name, (*known)->value, (*known)->help);
}

void print_manual(Commands commands) {
    printf(".TH KMETRIC 1 \"\" \"kmetric %s\" \"User Commands\"\n.nh\n.ad l\n", KM_VERSION);
    printf(".SH NAME\nkmetric \\- %s\n", program_summary);
    puts(".SH SYNOPSIS\n.B kmetric\n.I COMMAND\n.RI [ ARGUMENT ...]\n.br\n"
         ".B kmetric\n.BR \\-\\-help \" | \" \\-\\-version\n.SH DESCRIPTION");
    print_paragraphs(program_description);
    puts(".SH COMMANDS");
    for (Commands command = commands; *command; command++)
        print_command(*command);
    puts(".SH EXIT STATUS\nWith several results, the highest code stands.");
    for (int code = 0; exit_meanings[code]; code++) {
        printf(".TP\n.B %d\n", code);
        print_paragraphs(exit_meanings[code]);
    }
    puts(".SH ENVIRONMENT\n.TP\n.B KMETRIC_KERNELS\n"
         "portable, avx2 or avx512: the vector instructions to use, in place of the best there is");
}
