! For the test programs that compare figures.
  subroutine equals(actual, expected, what)
    real(real64), intent(in) :: actual(:)
    integer, intent(in) :: expected(:)
    character(*), intent(in) :: what
    call check(size(actual) == size(expected), what)
    call check(all(abs(actual - expected) < 1e-14_real64), what)
  end subroutine
