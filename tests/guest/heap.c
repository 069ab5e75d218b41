/* Stands in for the allocator of glibc or of Windows, to count blocks and to refuse them. */
#include "guest.h"

#include <errno.h>
#include <stdatomic.h>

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

#ifdef _WIN32
#include <windows.h>

static __typeof__(HeapAlloc) *heap_alloc;
static __typeof__(HeapReAlloc) *heap_realloc;
static __typeof__(HeapFree) *heap_free;
static __typeof__(calloc) *c_calloc;
static __typeof__(free) *c_free;

static void *WINAPI watched_alloc(HANDLE heap, DWORD flags, SIZE_T size) {
    return refuses() ? NULL : counted(heap_alloc(heap, flags, size));
}

static void *WINAPI watched_realloc(HANDLE heap, DWORD flags, void *block, SIZE_T size) {
    return refuses() ? NULL : heap_realloc(heap, flags, block, size);
}

static BOOL WINAPI watched_free(HANDLE heap, DWORD flags, void *block) {
    in_use -= block != NULL;
    return heap_free(heap, flags, block);
}

static void *watched_calloc(size_t count, size_t size) { return refuses() ? NULL : counted(c_calloc(count, size)); }

static void watched_c_free(void *block) {
    in_use -= block != NULL;
    c_free(block);
}

#define WATCH(dll, name, original, replacement) \
    (original = (__typeof__(original))system_function(dll, #name), redirect_import(#name, (any_function *)replacement))

void watch_heap(void) {
    WATCH("kernel32", HeapAlloc, heap_alloc, watched_alloc);
    WATCH("kernel32", HeapReAlloc, heap_realloc, watched_realloc);
    WATCH("kernel32", HeapFree, heap_free, watched_free);
    WATCH("msvcrt", calloc, c_calloc, watched_calloc);
    WATCH("msvcrt", free, c_free, watched_c_free);
}

#else
void *__libc_malloc(size_t size);
void *__libc_calloc(size_t count, size_t size);
void *__libc_realloc(void *block, size_t size);
void *__libc_memalign(size_t alignment, size_t size);
void __libc_free(void *block);

void watch_heap(void) {}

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
#endif
