! The arguments that end every call that has options.
type(synhull_options), intent(in), optional :: options
include 'synhull/stat.inc'
