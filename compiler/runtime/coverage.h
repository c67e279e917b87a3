/* Counts for `lisc coverage`. A program that is built with -coverage calls these, and writes the counts as it ends. */
#ifndef LI_COVERAGE_H
#define LI_COVERAGE_H

/* The program defines it. */
extern unsigned long long li_cover_counts[];

#define LI_COVER(counter) li_cover_counts[counter]++
/* A decision of one condition has two counters: for FALSE, then for TRUE. */
#define LI_COVER_OUTCOME(counter, value) li_cover_counts[(counter) + ((value) ? 1 : 0)]++

/* The map says what the counters count. The program holds its text, to write it again if its file is gone. */
void li_cover_start(const char *folder, const char *map, const char *map_name, const char *map_text, int counter_count);

/* One evaluation of a decision of several conditions. Evaluations nest, since a condition can call anything. */
void li_cover_begin(void);
void li_cover_condition(int index, int value);
void li_cover_end(int decision, int outcome);
void li_cover_abandon(void);

#endif
