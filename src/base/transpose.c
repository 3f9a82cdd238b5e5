#include "base/transpose.h"

#include "base/numbers.h"

/* Swaps the off-diagonal quarters of every square whose side is twice `half`. */
static inline void swap_quarters(Word *block, int half, Word low) {
    for (int start = 0; start < WORD_BITS; start += 2 * half)
        for (int i = start; i < start + half; i++) {
            Word differ = (block[i] >> half ^ block[i + half]) & low;
            block[i] ^= differ << half;
            block[i + half] ^= differ;
        }
}

static void transpose_block(Word *block) {
    swap_quarters(block, 32, 0x00000000ffffffffU);
    swap_quarters(block, 16, 0x0000ffff0000ffffU);
    swap_quarters(block, 8, 0x00ff00ff00ff00ffU);
    swap_quarters(block, 4, 0x0f0f0f0f0f0f0f0fU);
    swap_quarters(block, 2, 0x3333333333333333U);
    swap_quarters(block, 1, 0x5555555555555555U);
}

void bits_transpose(const Word *from, int from_stride, int rows, int columns, Word *to,
                    int to_stride) {
    for (int row = 0; row < rows; row += WORD_BITS)
        for (int column = 0; column < columns; column += WORD_BITS) {
            Word block[WORD_BITS] = {0}, any = 0;
            for (int i = 0; i < MIN(WORD_BITS, rows - row); i++)
                any |= block[i] = from[(size_t)(row + i) * from_stride + column / WORD_BITS];
            if (any)
                transpose_block(block);
            for (int i = 0; i < MIN(WORD_BITS, columns - column); i++)
                to[(size_t)(column + i) * to_stride + row / WORD_BITS] = block[i];
        }
}
