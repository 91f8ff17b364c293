# Shared by the scripts: finds or installs QGIS, and keeps clear of the user's own profile.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
BUILD=$ROOT/build
SCRATCH=$(mktemp -d)
trap 'rm -rf "$SCRATCH"' EXIT

QGIS_PACKAGES=(qgis qgis-providers python3-qgis python3-gdal python3-numpy python3-scipy
    python3-shapely python3-skimage python3-matplotlib libopenblas0-pthread)

fail() {
    echo "$*" >&2
    exit 1
}

# On Debian and its relatives, installs those of the packages that are missing.
install_packages() {
    command -v apt-get >/dev/null || return 0
    local package missing=() sudo=()
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "Installing ${missing[*]}"
    ((EUID == 0)) || sudo=(sudo)
    {
        "${sudo[@]}" apt-get update -qq &&
            "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
                apt-get install -qq -y --no-install-recommends "${missing[@]}" >/dev/null
    } || fail "Could not install them. As root, run: apt-get install ${missing[*]}"
}

# Makes the checkout importable as `implicit_domains`, whatever its folder is called.
link_plugin() {
    mkdir -p "$SCRATCH/plugins"
    ln -sfn "$ROOT" "$SCRATCH/plugins/implicit_domains"
}

use_scratch_profile() {
    link_plugin
    export QGIS_CUSTOM_CONFIG_PATH=$SCRATCH/profile QGIS_PLUGINPATH=$SCRATCH/plugins
    export XDG_CONFIG_HOME=$SCRATCH/config XDG_DATA_HOME=$SCRATCH/data XDG_RUNTIME_DIR=$SCRATCH
    export XDG_CACHE_HOME=$SCRATCH/cache QT_QPA_PLATFORM=offscreen
}

# Sets QGIS_PROCESS. Debian 12's wrapper script passes an option that the program rejects.
find_qgis_process() {
    local candidate
    for candidate in "${QGIS_PROCESS:-}" qgis_process.bin qgis_process \
        /Applications/QGIS*.app/Contents/MacOS/{,bin/}qgis_process; do
        if QGIS_PROCESS=$(command -v "$candidate"); then
            export QGIS_PROCESS
            return
        fi
    done
    fail "qgis_process was not found. Install QGIS 3.22 or later, or set QGIS_PROCESS to its path."
}

# Sets QGIS_PYTHON to a Python that can import QGIS.
find_qgis_python() {
    local candidate
    for candidate in "${QGIS_PYTHON:-}" /usr/bin/python3 python3 \
        /Applications/QGIS*.app/Contents/MacOS/bin/python3; do
        if (cd / && "$candidate" -c 'import qgis.core') 2>/dev/null; then
            QGIS_PYTHON=$candidate
            return
        fi
    done
    fail "No Python here imports qgis. Install QGIS with its Python bindings, or set QGIS_PYTHON."
}

# Sets OLDEST_PYTHON to a Python 3.9, from PATH or pyenv. Fails if there is none.
find_oldest_python() {
    local candidate
    for candidate in "${OLDEST_PYTHON:-}" python3.9 \
        "${PYENV_ROOT:-$HOME/.pyenv}"/versions/3.9*/bin/python; do
        if (cd / && "$candidate" -c 'import sys, ensurepip; sys.exit(sys.version_info[:2] != (3, 9))') \
            2>/dev/null; then
            OLDEST_PYTHON=$candidate
            return
        fi
    done
    return 1
}

# make_environment NAME PYTHON REQUIREMENTS [venv options]: a virtual environment under build/.
make_environment() {
    local folder=$BUILD/$1 python=$2 requirements=$3
    shift 3
    if ! cmp -s "$requirements" "$folder/requirements.txt"; then
        echo "Setting up $folder"
        "$python" -m venv --clear "$@" "$folder"
        "$folder/bin/python" -m pip install --quiet --prefer-binary -r "$requirements"
        cp "$requirements" "$folder/requirements.txt"
    fi
}
