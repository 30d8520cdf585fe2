#ifndef LASAL_BENCH_CELLS_H
#define LASAL_BENCH_CELLS_H

/* The application module of the benchmarks has the servers "Busy<object>.V<server>", which change at every
 * read, and likewise "Still0.V<server>", which change when they are written.
 *
 * Busy server number n gives n, and then CELLS_STEP more each time. So a reader can tell a value that was
 * lost, repeated or mixed up. */
enum { CELLS_BUSY = 15000, CELLS_PER_OBJECT = 100, CELLS_STEP = 1 << 14 };

#endif
