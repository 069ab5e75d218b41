/* What the files of the C suite share. Each file tests one topic, in strict C89. */
#ifndef SUITE_H
#define SUITE_H

#include <synhull.h>

#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define CHECK(condition) check((condition) != 0, #condition, __FILE__, __LINE__)
/* The call gives this status, and the message holds these words. */
#define REFUSED(call, status, words) CHECK((call) == (status) && strstr(synhull_last_error(), words))
/* `expected` is the indices as text, such as "0 2 1". */
#define LISTS(indices, length, expected) CHECK(strcmp(listed(indices, length), expected) == 0)
/* The same for doubles, to 14 digits. */
#define VALUES(values, length, expected) CHECK(strcmp(printed(values, length), expected) == 0)

void check(int holds, const char *what, const char *file, int line);
const char *listed(const size_t *indices, size_t length);
const char *printed(const double *values, size_t length);
synhull_points interleaved(const double *xy, size_t count);
synhull_options with_flags(uint32_t flags);
synhull_column column_of(uint32_t measure, double *values);

void test_solving(void);
void test_layouts(void);
void test_errors(void);
void test_batches(void);
void test_merges(void);
void test_analysis(void);
void test_objects(void);
void test_measures(void);
void test_pairs(void);
void test_margins(void);
void test_fronts(void);

/* Runs every topic and returns the number of failed checks. */
int run_c_suite(void);

#endif
