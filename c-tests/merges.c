#include "suite.h"

static const double triangle[] = {0, 0, 4, 0, 0, 4}, spike[] = {1, 1, 5, 5};
static const double steep[] = {0, 9, 1, 8, 2, 3}, flat[] = {3, 7, 4, 6};

static void hulls(void) {
    synhull_points parts[2];
    synhull_options options = with_flags(SYNHULL_CLOCKWISE);
    synhull_block blocks[5];
    size_t length;
    parts[0] = interleaved(triangle, 3);
    parts[1] = interleaved(spike, 2);
    CHECK(synhull_merge_hulls(parts, 2, NULL, blocks, 5, &length) == SYNHULL_OK);
    LISTS((const size_t *)blocks, 3 * length, "0 0 2 1 1 1 0 2 1");
    CHECK(synhull_merge_hulls(parts, 2, NULL, NULL, 0, &length) == SYNHULL_ERROR_CAPACITY && length == 3);
    CHECK(synhull_merge_hulls(NULL, 0, NULL, NULL, 0, &length) == SYNHULL_OK && length == 0);
    REFUSED(synhull_merge_hulls(parts, 2, &options, blocks, 5, &length), SYNHULL_ERROR_SEQUENCE, "part 0");
    options = with_flags(SYNHULL_KEEP_COLLINEAR);
    REFUSED(synhull_merge_hulls(parts, 2, &options, blocks, 5, &length), SYNHULL_ERROR_ARGUMENT, "collinear");
    options = with_flags(0), options.method = SYNHULL_METHOD_LEFT_TO_RIGHT;
    REFUSED(synhull_merge_hulls(parts, 2, &options, blocks, 5, &length), SYNHULL_ERROR_ARGUMENT, "method");
    parts[1].scalar = SYNHULL_F32;
    REFUSED(synhull_merge_hulls(parts, 2, NULL, blocks, 5, &length), SYNHULL_ERROR_ARGUMENT, "scalar");
}

static void certified_fronts(void) {
    synhull_points parts[2];
    synhull_options options = with_flags(SYNHULL_TRUST_INPUT);
    synhull_certificate *proof;
    synhull_argument forged;
    synhull_block blocks[5];
    size_t length;
    parts[0] = interleaved(steep, 3);
    parts[1] = interleaved(flat, 2);
    options.method = SYNHULL_METHOD_LEFT_TO_RIGHT;
    CHECK(synhull_merge_maxima(parts, 2, &options, blocks, 5, &length) == SYNHULL_OK);
    LISTS((const size_t *)blocks, 3 * length, "0 0 2 1 0 2");

    CHECK(synhull_certify_maxima(parts, 2, &options, &proof) == SYNHULL_OK);
    CHECK(proof->block_count == 2 && proof->argument_count == 1 && proof->beta == 3 && proof->delta == 4);
    CHECK(proof->comparisons > 0 && proof->depth == 1);
    forged = proof->arguments[0];
    CHECK(forged.kind == SYNHULL_ARGUMENT_DOMINATED && forged.range.start == 2 && forged.first.part == 1);
    CHECK(synhull_check_maxima(parts, 2, NULL, proof->blocks, 2, &forged, 1) == SYNHULL_OK);
    forged.first.part = 0;
    REFUSED(synhull_check_maxima(parts, 2, NULL, blocks, 2, &forged, 1), SYNHULL_ERROR_CERTIFICATE, "argument 0");
    forged.kind = 99;
    REFUSED(synhull_check_maxima(parts, 2, NULL, blocks, 2, &forged, 1), SYNHULL_ERROR_CERTIFICATE, "unknown");
    synhull_certificate_free(proof);
    CHECK(synhull_certify_maxima(NULL, 2, NULL, &proof) == SYNHULL_ERROR_ARGUMENT && proof == NULL);
    synhull_certificate_free(proof);
}

static void certified_hulls(void) {
    synhull_points parts[2];
    synhull_certificate *proof;
    parts[0] = interleaved(triangle, 3);
    parts[1] = interleaved(spike, 2);
    CHECK(synhull_certify_hulls(parts, 2, NULL, &proof) == SYNHULL_OK);
    CHECK(synhull_check_hulls(parts, 2, NULL, proof->blocks, 3, proof->arguments, proof->argument_count) == SYNHULL_OK);
    CHECK(synhull_check_hulls(parts, 2, NULL, proof->blocks, 2, proof->arguments, proof->argument_count) ==
          SYNHULL_ERROR_CERTIFICATE);
    synhull_certificate_free(proof);
}

void test_merges(void) {
    hulls();
    certified_fronts();
    certified_hulls();
}
