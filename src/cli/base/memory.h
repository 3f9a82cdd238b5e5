/* The limit on the program's memory. */
#ifndef CLI_BASE_MEMORY_H
#define CLI_BASE_MEMORY_H

/* Caps the heap at what the machine and the control group can give, so that too large a job sees
 * an allocation fail where the kernel would otherwise kill it. A lower limit stays. */
void limit_memory(void);

#endif
