! What the test programs share. Each declares `stat` and `message`.
  subroutine check(holds, what)
    logical, intent(in) :: holds
    character(*), intent(in) :: what
    if (.not. holds) error stop what
  end subroutine

  subroutine lists(actual, expected, what)
    integer(synhull_index), intent(in) :: actual(:)
    integer, intent(in) :: expected(:)
    character(*), intent(in) :: what
    call check(size(actual) == size(expected), what)
    call check(all(actual == expected), what)
  end subroutine

  subroutine refused(status, text)
    integer, intent(in) :: status
    character(*), intent(in) :: text
    call check(stat == status .and. index(message, text) > 0, 'a failure that says ' // text)
    message = ''
  end subroutine
