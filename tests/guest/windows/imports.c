/* Windows has no interposing of symbols, so a host stands in for a function by editing the library's imports. */
#include "../guest.h"

#include <windows.h>

void redirect_import(const char *name, any_function *replacement) {
    char *base = (char *)(GetModuleHandleA("synhull.dll") ?: GetModuleHandleA(NULL));
    const IMAGE_NT_HEADERS *headers = (void *)(base + ((IMAGE_DOS_HEADER *)base)->e_lfanew);
    const DWORD imports = headers->OptionalHeader.DataDirectory[IMAGE_DIRECTORY_ENTRY_IMPORT].VirtualAddress;
    int found = 0;
    for (const IMAGE_IMPORT_DESCRIPTOR *from = (void *)(base + imports); from->Name; from++) {
        const IMAGE_THUNK_DATA *names = (void *)(base + from->OriginalFirstThunk);
        any_function **slots = (void *)(base + from->FirstThunk);
        for (size_t at = 0; names[at].u1.AddressOfData; at++) {
            const IMAGE_IMPORT_BY_NAME *import = (void *)(base + names[at].u1.AddressOfData);
            DWORD access;
            if (IMAGE_SNAP_BY_ORDINAL(names[at].u1.Ordinal) || strcmp((const char *)import->Name, name) != 0) continue;
            REQUIRE(VirtualProtect(&slots[at], sizeof *slots, PAGE_READWRITE, &access));
            slots[at] = replacement;
            found++;
        }
    }
    REQUIRE(found > 0);
}

any_function *system_function(const char *dll, const char *name) {
    return (any_function *)GetProcAddress(GetModuleHandleA(dll), name);
}
