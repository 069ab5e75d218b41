/* Memory between two pages that may not be touched. */
#include "guest.h"

#ifdef _WIN32
#include <windows.h>

static size_t page(void) { return 4096; }

static char *map_between_fences(size_t size) {
    char *reserved = VirtualAlloc(NULL, size + 2 * page(), MEM_RESERVE, PAGE_NOACCESS);
    REQUIRE(reserved && VirtualAlloc(reserved + page(), size, MEM_COMMIT, PAGE_READWRITE));
    return reserved + page();
}

void unfence(fenced memory) {
    if (memory.start) REQUIRE(VirtualFree(memory.start - page(), 0, MEM_RELEASE));
}

void make_read_only(fenced memory) {
    DWORD before;
    if (memory.start) REQUIRE(VirtualProtect(memory.start, memory.end - memory.start, PAGE_READONLY, &before));
}

#else
#include <sys/mman.h>
#include <unistd.h>

static size_t page(void) { return (size_t)sysconf(_SC_PAGESIZE); }

static char *map_between_fences(size_t size) {
    char *mapped = mmap(NULL, size + 2 * page(), PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    REQUIRE(mapped != MAP_FAILED && mprotect(mapped + page(), size, PROT_READ | PROT_WRITE) == 0);
    return mapped + page();
}

void unfence(fenced memory) {
    if (memory.start) REQUIRE(munmap(memory.start - page(), memory.end - memory.start + 2 * page()) == 0);
}

void make_read_only(fenced memory) {
    if (memory.start) REQUIRE(mprotect(memory.start, memory.end - memory.start, PROT_READ) == 0);
}
#endif

fenced fence(size_t size) {
    size = (size / page() + 1) * page();
    char *start = map_between_fences(size);
    return (fenced){start, start + size};
}
