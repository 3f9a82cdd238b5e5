/* One line on a terminal's standard error that is redrawn with a running clock. */
#ifndef CLI_BASE_TICKER_H
#define CLI_BASE_TICKER_H

/* Shows the text from now on, beside the seconds since `started`. Any thread may call it. */
void set_ticker(double started, const char *text);

/* Both wipe the line. After stop_ticker() it stays away until it is next set. */
void wipe_ticker(void);
void stop_ticker(void);

#endif
