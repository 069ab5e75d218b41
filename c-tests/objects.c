void test_objects(void); void test_objects(void) {}
