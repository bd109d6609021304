# shellcheck shell=bash
# The set-up that app/run, tests/run and .ci/run share. They source this file.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
build=$root/build

is_debian() {
    command -v dpkg-query >/dev/null && command -v apt-get >/dev/null
}

is_installed() {
    dpkg-query --show --showformat='${db:Status-Status}\n' "$1" 2>/dev/null | grep -x installed >/dev/null
}

apt_get() {
    local as_root=()
    ((EUID == 0)) || as_root=(sudo)
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -q -o DPkg::Lock::Timeout=120 "$@" >&2
}

# install_packages LIST...: installs what is missing of each packages-LIST.txt.
install_packages() {
    local list package missing=()
    for list in "$@"; do
        while read -r package _; do
            if [[ -n $package && $package != \#* ]] && ! { is_debian && is_installed "$package"; }; then
                missing+=("$package")
            fi
        done <"$root/resources/scripts/packages-$list.txt"
    done
    if ((${#missing[@]} == 0)); then
        return
    elif ! is_debian; then
        echo "This is not Debian. The build needs your system's equivalents of: ${missing[*]}" >&2
    elif ((EUID != 0)) && ! command -v sudo >/dev/null; then
        echo "Packages are missing and there is no sudo. As root, run: apt-get install ${missing[*]}" >&2
        exit 1
    else
        echo "Installing Debian packages: ${missing[*]}" >&2
        # One unreachable third-party source fails the update, yet the packages may still be there.
        apt_get update || echo "Not every package list could be updated." >&2
        apt_get install -y --no-install-recommends "${missing[@]}"
    fi
}

# configure [CMAKE_OPTION...]
configure() {
    # The variable, unlike -G, leaves a build folder that was made with another generator usable.
    if command -v ninja >/dev/null; then
        export CMAKE_GENERATOR=${CMAKE_GENERATOR:-Ninja}
    fi
    cmake -S "$root" -B "$build" --log-level=WARNING "$@" >&2
}

job_count() {
    echo "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)}"
}

# compile [CMAKE_BUILD_OPTION...]
compile() {
    cmake --build "$build" --parallel "$(job_count)" "$@" >&2
}

# run_tests [CTEST_OPTION...]
run_tests() {
    ctest --test-dir "$build" --parallel "$(job_count)" --output-on-failure --no-tests=error "$@"
}
