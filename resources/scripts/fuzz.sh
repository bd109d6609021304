#!/usr/bin/env bash
# fuzz.sh [SECONDS]: builds the targets in tests/fuzz with libFuzzer and the address and undefined-behaviour
# sanitizers, and runs them all at once, by default for ten minutes. Logs and findings go to build/fuzz.
set -euo pipefail
# shellcheck source=resources/scripts/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

seconds=${1:-600}
install_packages app fuzz
configure -DPOPPUSH_BUILD_APP=ON
compile --target poppush_core
mkdir -p "$build/fuzz"
cd "$build/fuzz"

read -ra qt_flags <<<"$(pkg-config --cflags Qt6Core)"
read -ra qt_libraries <<<"$(pkg-config --libs Qt6Core)"
clang=(clang++-16 -std=c++20 -O1 -gline-tables-only -fPIC -D_GLIBCXX_ASSERTIONS -fno-sanitize-recover=all
    "-fsanitize=fuzzer,address,undefined" -I"$root" -I"$root/core/include" "${qt_flags[@]}")

# The readers and the model's rules are instrumented, as one unit to save time. The solvers are only linked.
printf '#include "%s"\n' "$root"/app/files/*/*.cpp "$root"/app/files/*/*/*.cpp "$root"/core/model/*.cpp >readers.cpp
"${clang[@]}" -c readers.cpp
names=()
for source in "$root"/tests/fuzz/*_fuzz.cpp; do
    name=$(basename "$source" _fuzz.cpp)
    names+=("$name")
    # The library has the model again, in one unit with the searches. The first definition counts.
    "${clang[@]}" "$source" readers.o "$build/core/libpoppush_core.a" "${qt_libraries[@]}" \
        -Wl,--allow-multiple-definition -o "$name"
done

runs=()
for name in "${names[@]}"; do
    mkdir -p "$name-corpus"
    "./$name" "$name-corpus" "$root/tests/data" -dict="$root/tests/fuzz/words.dict" -max_total_time="$seconds" \
        -timeout=10 -rss_limit_mb=1024 -print_final_stats=1 -artifact_prefix="$name-" >"$name.log" 2>&1 &
    runs+=($!)
done
status=0
for index in "${!names[@]}"; do
    verdict="nothing found"
    wait "${runs[index]}" || { verdict="FAILED, see $PWD/${names[index]}.log" && status=1; }
    echo "${names[index]}: $(awk '/number_of_executed_units/ {print $2}' "${names[index]}.log") inputs, $verdict"
done
exit $status
