# Sourced by each suite. Leaves it in an empty directory outside the checkout, with synhull in $prefix.
cd "$(dirname "$0")/../.." || exit
. tests/install/helpers.sh
prefix=$work/prefix
in_checkout install PREFIX="$prefix"
export PKG_CONFIG_PATH="$prefix/lib/pkgconfig"
