! The constants and plain structs of synhull.h.
module synhull_types
  use, intrinsic :: iso_c_binding, only: c_double, c_int32_t, c_int64_t, c_size_t
  implicit none
  private :: c_double, c_int32_t, c_int64_t, c_size_t

  ! A kind of index, offset and rank that is wide enough for any array.
  integer, parameter :: synhull_index = c_size_t

  integer, parameter :: SYNHULL_VERSION_MAJOR = 0
  integer, parameter :: SYNHULL_VERSION_MINOR = 2
  integer, parameter :: SYNHULL_VERSION_PATCH = 1

  integer, parameter :: SYNHULL_F64 = 0
  integer, parameter :: SYNHULL_F32 = 1
  integer, parameter :: SYNHULL_I32 = 2
  integer, parameter :: SYNHULL_I64 = 3

  integer, parameter :: SYNHULL_CLOCKWISE = 1
  integer, parameter :: SYNHULL_KEEP_COLLINEAR = 2
  integer, parameter :: SYNHULL_UPPER = 4
  integer, parameter :: SYNHULL_LOWER = 8
  integer, parameter :: SYNHULL_MINIMIZE_X = 16
  integer, parameter :: SYNHULL_MINIMIZE_Y = 32
  integer, parameter :: SYNHULL_KEEP_DUPLICATES = 64
  integer, parameter :: SYNHULL_SKIP_NAN = 128
  integer, parameter :: SYNHULL_TRUST_INPUT = 256
  integer, parameter :: SYNHULL_CONVEX = 512
  integer, parameter :: SYNHULL_OWN_RUNS = 1024

  integer, parameter :: SYNHULL_METHOD_AUTO = 0
  integer, parameter :: SYNHULL_METHOD_SYNERGISTIC = 1
  integer, parameter :: SYNHULL_METHOD_ORDER = 2
  integer, parameter :: SYNHULL_METHOD_STRUCTURE = 3
  integer, parameter :: SYNHULL_METHOD_SORT = 4
  integer, parameter :: SYNHULL_METHOD_LEFT_TO_RIGHT = 5

  integer, parameter :: SYNHULL_AREA = 0
  integer, parameter :: SYNHULL_PERIMETER = 1
  integer, parameter :: SYNHULL_CENTROID = 2
  integer, parameter :: SYNHULL_DIAMETER = 3
  integer, parameter :: SYNHULL_WIDTH = 4
  integer, parameter :: SYNHULL_WIDTH_DIRECTION = 5
  integer, parameter :: SYNHULL_RECTANGLE = 6
  integer, parameter :: SYNHULL_RECTANGLE_AREA = 7
  integer, parameter :: SYNHULL_RECTANGLE_SIDES = 8
  integer, parameter :: SYNHULL_RECTANGLE_ANGLE = 9
  integer, parameter :: SYNHULL_CIRCLE_CENTER = 10
  integer, parameter :: SYNHULL_CIRCLE_RADIUS = 11
  integer, parameter :: SYNHULL_SECOND_MOMENTS = 12
  integer, parameter :: SYNHULL_INTERSECTS = 13
  integer, parameter :: SYNHULL_OVERLAP_AREA = 14
  integer, parameter :: SYNHULL_GAP = 15
  integer, parameter :: SYNHULL_GAP_DIRECTION = 16

  integer, parameter :: SYNHULL_ARGUMENT_DOMINATED = 0
  integer, parameter :: SYNHULL_ARGUMENT_COLUMN = 1
  integer, parameter :: SYNHULL_ARGUMENT_UNDER = 2
  integer, parameter :: SYNHULL_ARGUMENT_RIGHTMOST = 3

  integer, parameter :: SYNHULL_OUTSIDE = 0
  integer, parameter :: SYNHULL_BOUNDARY = 1
  integer, parameter :: SYNHULL_INSIDE = 2

  integer, parameter :: SYNHULL_OK = 0
  integer, parameter :: SYNHULL_ERROR_ARGUMENT = 1
  integer, parameter :: SYNHULL_ERROR_COORDINATE = 2
  integer, parameter :: SYNHULL_ERROR_CAPACITY = 3
  integer, parameter :: SYNHULL_ERROR_SEQUENCE = 4
  integer, parameter :: SYNHULL_ERROR_MEMORY = 5
  integer, parameter :: SYNHULL_ERROR_INTERNAL = 6
  integer, parameter :: SYNHULL_ERROR_CERTIFICATE = 7

  type, bind(c) :: synhull_options
    integer(c_int32_t), private :: size = 16
    integer(c_int32_t) :: flags = 0, method = 0, threads = 0
  end type

  type, bind(c) :: synhull_defect
    integer(c_size_t) :: start, end, deepest
    real(c_double) :: depth
  end type

  type, bind(c) :: synhull_block
    integer(c_size_t) :: part, start, length
  end type

  type, bind(c) :: synhull_witness
    integer(c_size_t) :: part, index
  end type

  type, bind(c) :: synhull_argument
    integer(c_int32_t) :: kind, half
    type(synhull_block) :: range
    type(synhull_witness) :: first, second
    integer(c_size_t) :: peak
  end type

  type, bind(c) :: synhull_analysis
    integer(c_size_t) :: points, output, runs, beta, delta
    integer(c_int64_t) :: comparisons
    real(c_double) :: entropy
  end type

  type, bind(c) :: synhull_measures
    real(c_double) :: area, perimeter, diameter, width, rectangle_area, rectangle(2, 4)
    integer(c_size_t) :: diameter_ends(2)
  end type
end module
