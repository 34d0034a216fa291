// Included in every file of a Linux prebuild. A linker binds to the newest version of each symbol, which would shut out
// systems that Node.js itself still runs on.
#pragma once

// std::condition_variable::wait. Its later version differs only in letting a thread be cancelled.
#define ONECYCLE_WAIT "_ZNSt18condition_variable4waitERSt11unique_lockISt5mutexE"
__asm__(".symver " ONECYCLE_WAIT "," ONECYCLE_WAIT "@GLIBCXX_3.4.11");

#if defined(__x86_64__)
__asm__(".symver pow,pow@GLIBC_2.2.5");
#elif defined(__aarch64__)
__asm__(".symver pow,pow@GLIBC_2.17");
#endif
