/* Stands in for glibc's allocator, to count blocks and to refuse them. */
#include "guest.h"

#include <errno.h>
#include <stdatomic.h>

void *__libc_malloc(size_t size);
void *__libc_calloc(size_t count, size_t size);
void *__libc_realloc(void *block, size_t size);
void *__libc_memalign(size_t alignment, size_t size);
void __libc_free(void *block);

static atomic_long until_failure, failures_in_a_row, refused, in_use;

void ration_heap(long count, long failures) {
    until_failure = count;
    failures_in_a_row = failures;
}

long refused_allocations(void) { return refused; }

long blocks_in_use(void) { return in_use; }

static bool refuses(void) {
    const long overdrawn = -until_failure--;
    if (overdrawn < 0 || overdrawn >= failures_in_a_row) return false;
    refused++;
    errno = ENOMEM;
    return true;
}

static void *counted(void *block) {
    in_use += block != NULL;
    return block;
}

void *malloc(size_t size) { return refuses() ? NULL : counted(__libc_malloc(size)); }

void *calloc(size_t count, size_t size) { return refuses() ? NULL : counted(__libc_calloc(count, size)); }

void *realloc(void *block, size_t size) {
    if (!block) return malloc(size);
    return refuses() ? NULL : __libc_realloc(block, size);
}

int posix_memalign(void **block, size_t alignment, size_t size) {
    *block = refuses() ? NULL : counted(__libc_memalign(alignment, size));
    return *block ? 0 : ENOMEM;
}

void free(void *block) {
    in_use -= block != NULL;
    __libc_free(block);
}
