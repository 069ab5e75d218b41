/* Never compiles: it includes a file that is named for the Rust target, and CMake reads the name in the error. */
#include <limits.h>

#if (defined __x86_64__ && !defined __ILP32__) || (defined _M_X64 && !defined _M_ARM64EC)
#define CPU x86_64
#elif defined __i386__ || defined _M_IX86
#define CPU i686
#elif (defined __aarch64__ && !defined __AARCH64EB__) || defined _M_ARM64
#define CPU aarch64
#elif defined __s390x__
#define CPU s390x
#elif defined __powerpc64__ && defined __LITTLE_ENDIAN__
#define CPU powerpc64le
#elif defined __riscv && __riscv_xlen == 64
#define CPU riscv64gc
#endif

#if defined _MSC_VER
#define SYSTEM pc_windows_msvc
#elif defined __MINGW32__
#define SYSTEM pc_windows_gnu
#elif defined __ENVIRONMENT_MAC_OS_X_VERSION_MIN_REQUIRED__
#define SYSTEM apple_darwin
#elif defined __linux__ && defined __GLIBC__
#define SYSTEM unknown_linux_gnu
#endif

#if defined CPU && defined SYSTEM
#define QUOTED(name) #name
#define EXPANDED(name) QUOTED(name)
#include EXPANDED(synhull_target.CPU.SYSTEM)
#else
#error No Rust target is known for this compiler.
#endif
