/* bcryptprimitives.dll for wine 8, which lacks it. Rust's standard library imports this, and synhull never calls it. */
__declspec(dllexport) int __stdcall ProcessPrng(void) { return 0; }
